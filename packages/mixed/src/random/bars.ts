import type { DesignOptions } from "@ogive/formula/internal";

/** `(x | a / b)` gives a block for each term of groups, and `||` one for each column too. */
export const bars: NonNullable<NonNullable<DesignOptions["kinds"]>["bars"]> = {
  role: "block",
  *resolve(term, scope) {
    const [effects, grouping] = [yield* scope.terms(term.left), yield* scope.terms(term.right)];
    if (!effects.intercept && effects.terms.length === 0) {
      scope.fail("A random effect needs something before its bar, as in (1 | g)", term);
    }
    if (grouping.terms.length === 0) scope.fail("A random effect needs groups after its bar, as in (1 | g)", term);
    return function* (coder) {
      const columns = yield* coder.columns(effects);
      const sets = term.operator === "|" ? [columns] : columns.map((column) => [column]);
      const blocks = [];
      for (const { variables } of grouping.terms) {
        const groups = yield* coder.groups(variables);
        blocks.push(...sets.map((set) => ({ ...groups, columns: set })));
      }
      return blocks;
    };
  },
};
