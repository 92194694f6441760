import { bindArguments, type BlockKind, flagOf, literalOf, type Syntax } from "@ogive/formula/internal";
import { quoted } from "@ogive/numeric/internal";

const BASES = ["tp", "cr", "cc"] as const;

/** What a call of `s` asks for. */
export interface SmoothTerm {
  /** Such as `s(x,z)`. */
  readonly label: string;
  readonly variables: readonly string[];
  readonly basis: (typeof BASES)[number];
  readonly k: number | undefined;
  /** It has no penalty. */
  readonly isFixed: boolean;
  /** A number that multiplies it, or categories that each get a smooth, but for the first of ordered ones. */
  readonly by: { label: string; levels: readonly string[] | undefined; isOrdered: boolean } | undefined;
  /** Throws an error that points at the term. */
  fail(problem: string): never;
}

/**
 * The kind of term `s`, which adds each one that it meets to `terms`. A basis depends on the rows as a whole, so the
 * block that it gives only passes on its inputs: the variables, and then any `by`.
 */
export function smoothKind(terms: SmoothTerm[]): BlockKind {
  return {
    role: "block",
    *resolve(call, scope) {
      const fail = (problem: string, at: Syntax = call) => scope.fail(problem, at);
      const [named, plain] = [true, false].map((has) => call.args.filter(({ name }) => (name !== undefined) === has));
      const [k, bs, by, fx] = bindArguments({ ...call, args: named! }, ["k", "bs", "by", "fx"], 0, scope.formula);
      const size = k && literalOf(k, scope.formula);
      if (size !== undefined && !Number.isInteger(size)) fail("k must be a whole number", k);
      const written = bs ? literalOf(bs, scope.formula) : "tp";
      const basis =
        BASES.find((name) => name === written) ?? fail(`bs must be one of ${BASES.map(quoted).join(", ")}`, bs);
      if (plain!.length === 0) fail("s() needs a variable, as in s(x)");
      if (plain!.length > 1 && basis !== "tp") fail(`A smooth with bs = ${quoted(basis)} takes one variable`);
      if (plain!.length > 3) fail("A smooth takes at most three variables");

      const variables = [];
      for (const { value } of plain!) {
        if (value.kind === "number") fail(`For the size of the basis, write k = ${value.value}`, value);
        const variable = yield* scope.variable(value);
        if (variable.type !== "number" || variable.categories) {
          const advice = `For a curve in each category, write s(x, by = ${variable.label})`;
          fail(`A smooth needs numbers, but ${variable.label} has categories. ${advice}`, value);
        }
        variables.push(variable);
      }
      const all = by ? [...variables, yield* scope.variable(by)] : variables;
      const labels = variables.map(({ label }) => label);
      const term = { label: `s(${labels.join(",")})`, variables: labels, basis, fail };
      const isFixed = fx ? flagOf(fx, scope.formula) : false;
      return function* (coder) {
        const inputs = [];
        for (const variable of all) inputs.push(yield* coder.predictor(variable));
        const { label, levels, categories } = inputs.at(-1)!;
        terms.push({
          ...term,
          // As in mgcv, -1 asks for the default.
          k: size === -1 ? undefined : (size as number | undefined),
          isFixed,
          by: by && { label, levels: levels?.map((level) => level.label), isOrdered: categories?.ordered ?? false },
        });
        return [{ kind: "basis", label: term.label, inputs, basis: (values) => [...values], penalties: [] }];
      };
    },
  };
}
