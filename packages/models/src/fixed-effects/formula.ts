// The parts of `y ~ x | firm + year | price ~ cost`.
import { columnNode, type ExprNode } from "@ogive/data-frame/internal";
import { FormulaError } from "@ogive/formula";
import { type BlockKind, type Design, labelOf, parseFormula, type Syntax } from "@ogive/formula/internal";

type Part = ReturnType<typeof parseFormula>[0];

/** An effect has a group for each combination of the values of its keys. */
export interface EffectTerm {
  readonly label: string;
  readonly keys: readonly ExprNode[];
}

export interface LaterParts {
  /** For `modelData`. The instruments' part gives two blocks: the instrumented columns, and the instruments. */
  readonly kind: BlockKind<Part>;
  readonly hasEffects: boolean;
  /** The keys that are plain columns. They stay out of the design, whose levels would cost more than the fit. */
  readonly columns: readonly string[];
  /** These two are known once `kind` has been through the formula. */
  effects(): EffectTerm[];
  /** The instrumented terms, and the instruments. */
  sides(): Design["terms"][];
}

export function laterParts(formula: string, names: readonly string[], takesInstruments: boolean): LaterParts {
  const fail = (problem: string, { position }: { position: number }): never => {
    throw new FormulaError(problem, formula, position);
  };
  const [, ...later] = parseFormula(formula);
  later.forEach((part, i) => {
    if (part.left && !takesInstruments) fail("Only feols takes instruments", part);
    if (i > 0 && (!part.left || later[i - 1]!.left)) {
      fail('Write the effects and then the instruments, once each, as in "y ~ x | firm + year | price ~ cost"', part);
    }
  });

  const written = new Map<string, Syntax[]>();
  for (const term of later[0] && !later[0].left ? operands(later[0].right, "+") : []) {
    if (term.kind === "number" && term.value === 0) continue;
    const keys = operands(term, "^");
    const wrong = keys.find(({ kind }) => kind !== "name" && kind !== "call");
    if (wrong) fail('Fixed effects are columns joined by "+", or combined by "^" as in firm + industry^year', wrong);
    written.set(keys.map((key) => labelOf(key, formula)).join("^"), keys);
  }
  const columns: string[] = [];
  const values = new Map<Syntax, ExprNode>();
  for (const key of [...written.values()].flat()) {
    if (key.kind !== "name" || !names.includes(key.name)) continue;
    columns.push(key.name);
    values.set(key, columnNode(key.name));
  }
  const calculated = [...written.values()].flat().filter((key) => !values.has(key));

  let coded: Design["terms"][] = [];
  const kind: BlockKind<Part> = {
    role: "block",
    *resolve({ left, right }, scope) {
      for (const key of left ? [] : calculated) values.set(key, (yield* scope.variable(key)).value);
      const sides = left ? [yield* scope.terms(left), yield* scope.terms(right)] : [];
      if (sides[0]?.terms.length === 0) fail("Name the terms to instrument, as in price ~ cost", left!);
      return function* (coder) {
        const blocks = [];
        for (const [i, side] of sides.entries()) {
          const label = i === 0 ? "instrumented" : "instruments";
          blocks.push({ kind: "columns" as const, label, columns: yield* coder.columns(side, { absorbed: true }) });
        }
        const byLabel = new Map(coder.variables.map((variable) => [variable.label, variable]));
        coded = sides.map(({ terms }) =>
          terms.map(({ label, variables }) => ({
            label,
            variables: variables.map((each) => byLabel.get(each.label)!),
          })),
        );
        return blocks;
      };
    },
  };
  return {
    kind,
    hasEffects: written.size > 0,
    columns,
    effects: () => Array.from(written, ([label, keys]) => ({ label, keys: keys.map((key) => values.get(key)!) })),
    sides: () => coded,
  };
}

function operands(node: Syntax, operator: string): Syntax[] {
  if (node.kind === "group") return operands(node.inner, operator);
  const isJoin = node.kind === "binary" && node.operator === operator;
  return isJoin ? [...operands(node.left, operator), ...operands(node.right, operator)] : [node];
}

/** Terms from several parts, with one variable for each label, as the terms of one design have. */
export function sharingVariables(terms: Design["terms"]): Pick<Design, "terms" | "predictors"> {
  const byLabel = new Map(terms.flatMap(({ variables }) => variables.map((variable) => [variable.label, variable])));
  return {
    predictors: [...byLabel.values()],
    terms: terms.map((term) => ({ ...term, variables: term.variables.map(({ label }) => byLabel.get(label)!) })),
  };
}
