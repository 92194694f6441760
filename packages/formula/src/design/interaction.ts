import { type ExprNode, operationNode } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Call } from "../syntax/syntax.ts";
import { bindArguments, flagOf, literalOf } from "./call-arguments.ts";
import { apply } from "./expressions.ts";
import { levelsOf } from "./levels.ts";
import type { Factor, Level, Quantity, Scope } from "./quantity.ts";
import { askDistinct, type Asking } from "./questions.ts";

const MOST_COMBINATIONS = 1_000_000;
/** Stands for a number that the fit never saw, in the error about a new level. */
const UNKNOWN = "?";

/** R's `interaction`: one categorical variable with a level for each combination of its arguments' values. */
export function* interaction(call: Call, scope: Scope): Asking<Quantity> {
  const named = { ...call, args: call.args.filter(({ name }) => name !== undefined) };
  const [drop, sep, lexical] = bindArguments(named, ["drop", "sep", "lex.order"], 0, scope.formula);
  const separator = sep ? literalOf(sep, scope.formula) : ".";
  if (typeof separator !== "string") scope.fail("sep must be text in quotes", sep!);
  const lastVariesFastest = lexical !== undefined && flagOf(lexical, scope.formula);

  const pieces: (ExprNode | string)[] = [];
  const factors: Factor[] = [];
  let order: string[] | undefined;
  for (const { value: syntax } of call.args.filter(({ name }) => name === undefined)) {
    const quantity = yield* scope.quantity(syntax);
    const levels = levelsOf(quantity, quantity.categories?.order ?? (yield* askDistinct(quantity.value, [])));
    if (levels.length * (order?.length ?? 1) > MOST_COMBINATIONS) {
      scope.fail(`interaction() may have at most ${MOST_COMBINATIONS} combinations`, call);
    }
    factors.push(...(quantity.crossed ?? [{ ...quantity, levels }]));
    const labels = levels.map(({ label }) => label);
    pieces.push(...(order ? [separator] : []), asText(quantity, levels));
    order = order ? crossed(order, labels, separator, lastVariesFastest) : labels;
  }
  if (!order) return scope.fail("interaction() needs at least one variable", call);
  if (new Set(order).size < order.length) {
    scope.fail(`Two combinations have the same name. Give a sep other than ${quoted(separator)}`, call);
  }
  const value = apply("concat", ...pieces);
  if (drop && flagOf(drop, scope.formula)) {
    const seen = new Set(yield* askDistinct(value, []));
    order = order.filter((label) => seen.has(label));
  }
  return { value, type: "text", categories: { order, ordered: false }, crossed: factors };
}

function crossed(first: string[], second: string[], separator: string, secondVariesFastest: boolean): string[] {
  return secondVariesFastest
    ? first.flatMap((a) => second.map((b) => a + separator + b))
    : second.flatMap((b) => first.map((a) => a + separator + b));
}

function asText({ value, type }: Quantity, levels: readonly Level[]): ExprNode {
  if (type === "text") return value;
  const from = levels.flatMap(({ values }) => values);
  const to = levels.flatMap(({ values, label }) => values.map(() => label));
  return operationNode({ op: "recode", from, to, otherwise: UNKNOWN }, value);
}
