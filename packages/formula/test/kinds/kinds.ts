// Small versions of the kinds of term that families of models bring, written against the package's entry alone.
import { askQuantiles, severalColumns, type VariableKind } from "../../src/internal.ts";
import { bindArguments, literalOf } from "../../src/design/call-arguments.ts";
import { type Block } from "../../src/design/block.ts";
import { type BlockKind, type TermKinds } from "../../src/design/term-kind.ts";

const Surv: VariableKind = {
  role: "response",
  *resolve(call, scope) {
    const [time, event] = bindArguments(call, ["time", "event"], 2, scope.formula);
    return severalColumns([yield* scope.number(time!), yield* scope.number(event!)]);
  },
};

const strata: BlockKind = {
  role: "block",
  *resolve(call, scope) {
    const variables = [];
    for (const { value } of call.args) variables.push(yield* scope.variable(value));
    return function* (coder) {
      return [yield* coder.groups(variables)];
    };
  },
};

/** Linear B-splines with `k` knots at quantiles, and a penalty on their differences. */
const s: BlockKind = {
  role: "block",
  *resolve(call, scope) {
    const [argument, size] = bindArguments(call, ["x", "k"], 2, scope.formula);
    const k = Number(literalOf(size!, scope.formula));
    const x = yield* scope.variable(argument!);
    return function* (coder) {
      const probabilities = Array.from({ length: k }, (_, i) => i / (k - 1));
      const knots = yield* askQuantiles(x.value, probabilities, coder.required);
      const hat = (value: number, j: number) => {
        const neighbour = knots[value < knots[j]! ? j - 1 : j + 1] ?? Infinity;
        return Math.max(0, 1 - (value - knots[j]!) / (neighbour - knots[j]!)) || 0;
      };
      const penalty = knots.map((_, i) =>
        knots.map((_, j) => (i === j ? (i % (k - 1) === 0 ? 1 : 2) : Math.abs(i - j) === 1 ? -1 : 0)),
      );
      return [
        {
          kind: "basis",
          label: `s(${x.label})`,
          inputs: [yield* coder.predictor(x)],
          basis: ([values]) => knots.map((_, j) => values!.map((value) => hat(value, j))),
          penalties: [penalty],
        },
      ];
    };
  },
};

/** `(x | a / b)` gives a block for each term of groups, and `||` one for each column too. */
const bars: TermKinds["bars"] = {
  role: "block",
  *resolve({ left, operator, right }, scope) {
    const [effects, grouping] = [yield* scope.terms(left), yield* scope.terms(right)];
    return function* (coder) {
      const columns = yield* coder.columns(effects);
      const sets = operator === "|" ? [columns] : columns.map((column) => [column]);
      const blocks: Block[] = [];
      for (const { variables } of grouping.terms) {
        const groups = yield* coder.groups(variables);
        blocks.push(...sets.map((columns) => ({ ...groups, columns })));
      }
      return blocks;
    };
  },
};

/** `| firm + year` gives groups, and `| price ~ cost` two sets of columns. */
const parts: TermKinds["parts"] = {
  role: "block",
  *resolve({ left, right }, scope) {
    const [endogenous, others] = [left && (yield* scope.terms(left)), yield* scope.terms(right)];
    return function* (coder) {
      const blocks: Block[] = [];
      if (!endogenous) for (const { variables } of others.terms) blocks.push(yield* coder.groups(variables));
      else {
        for (const [label, terms] of Object.entries({ endogenous, instruments: others })) {
          blocks.push({ kind: "columns", label, columns: yield* coder.columns(terms, { absorbed: true }) });
        }
      }
      return blocks;
    };
  },
};

export const survival = { kinds: { calls: { Surv, strata } }, absorbsIntercept: true };
export const additive = { kinds: { calls: { s } } };
export const multilevel = { kinds: { bars } };
export const panel = { kinds: { parts }, absorbsIntercept: true };
