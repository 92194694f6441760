import type { ExprNode } from "@ogive/data-frame/internal";
import {
  apply,
  askDistinct,
  askStatistic,
  type Asking,
  bindArguments,
  type BlockKind,
  labelOf,
  literalOf,
  severalColumns,
  type Syntax,
  type VariableKind,
} from "@ogive/formula/internal";
import { quoted } from "@ogive/numeric/internal";
import { eventIndicators } from "@ogive/stats/internal";

type Scope = Parameters<VariableKind["resolve"]>[1];

/** R's names for the kinds of `Surv`. */
export type SurvType = "right" | "counting" | "left" | "interval2";

/** Reads the last argument of `Surv` as a number for each row. */
export type EventReader = (syntax: Syntax, scope: Scope) => Asking<ExprNode>;

const USAGES: Record<SurvType, string> = {
  right: "Surv(time, event)",
  counting: "Surv(start, stop, event)",
  left: 'Surv(time, event, type = "left")',
  interval2: 'Surv(lower, upper, type = "interval2")',
};

export function usageOf(types: readonly SurvType[]): string {
  return types.map((type) => USAGES[type]).join(" or ");
}

/**
 * The response. Its parts are the times and then the event; or for `interval2` both ends, each standing in for the other
 * if that is open, and then whether each is open.
 */
export function surv(
  types: readonly SurvType[],
  readEvent: EventReader,
  onType: (type: SurvType) => void,
): VariableKind {
  return {
    role: "response",
    *resolve(call, scope) {
      const [time, time2, event, named] = bindArguments(call, ["time", "time2", "event", "type"], 1, scope.formula);
      const type = (named ? literalOf(named, scope.formula) : time2 && event ? "counting" : "right") as SurvType;
      const isWhole = type === "interval2" ? time2 && !event : (type === "counting") === Boolean(time2 && event);
      if (!types.includes(type) || !isWhole) scope.fail(`This model takes ${usageOf(types)}`, call);
      onType(type);
      const first = yield* scope.number(time!);
      if (type === "interval2") return severalColumns(intervalParts(first, yield* scope.number(time2!)));
      const times = type === "counting" ? [first, yield* scope.number(time2!)] : [first];
      const status = event ?? time2;
      return severalColumns([...times, status ? yield* readEvent(status, scope) : apply("eq", first, first)]);
    },
  };
}

function intervalParts(lower: ExprNode, upper: ExprNode): ExprNode[] {
  const isOpen = (end: ExprNode, limit: number) => apply("or", apply("isMissing", end), apply("eq", end, limit));
  const [below, above] = [isOpen(lower, -Infinity), isOpen(upper, Infinity)];
  const [from, to] = [apply("when", below, null, lower), apply("when", above, null, upper)];
  return [apply("when", below, to, from), apply("when", above, from, to), below, above];
}

/** The coding is judged from the whole column, whichever rows are used. */
export function* readIndicator(syntax: Syntax, scope: Scope): Asking<ExprNode> {
  const { value, type, categories } = yield* scope.quantity(syntax);
  const label = labelOf(syntax, scope.formula);
  if (type === "text" || categories)
    scope.fail(`The event ${label} is categorical. Say which value is an event, as in ${label} == "died"`, syntax);
  if (type === "boolean") return value;
  const indicator = (yield* askStatistic("max", value)) === 2 ? apply("sub", value, 1) : value;
  // Listing the codes would sort them, so that waits until one is known to be wrong.
  const isWrong = yield* askStatistic("max", apply("abs", apply("mul", indicator, apply("sub", indicator, 1))));
  if (isWrong)
    eventIndicators(Float64Array.from(yield* askDistinct(value, [value]), Number), `The event ${quoted(label)}`);
  return indicator;
}

export const strata: BlockKind = {
  role: "block",
  *resolve(call, scope) {
    if (call.args.length === 0 || call.args.some(({ name }) => name !== undefined))
      scope.fail("strata() takes the variables that make the strata", call);
    const variables = [yield* scope.variable(call.args[0]!.value)];
    for (const { value } of call.args.slice(1)) variables.push(yield* scope.variable(value));
    return function* (coder) {
      return [{ ...(yield* coder.groups(variables)), heading: "Strata" }];
    };
  },
};

/** R's way to ask for clustered errors gets an error that shows Ogive's. */
export const cluster: VariableKind = {
  role: "predictor",
  resolve: (call, scope) => scope.fail('Clusters are an option here, as in { vcov: { cluster: "id" } }', call),
};
