import type { MissingPolicy } from "@ogive/numeric";
import type { QuantileType } from "@ogive/numeric/internal";
import type { ColumnType } from "../column/column-type.ts";
import type { InvalidPolicy } from "../column/invalid.ts";
import type { TimePart, TimeUnit } from "../time/time-units.ts";

/** A single value. */
export type Scalar = number | bigint | boolean | string | Date | null;

export type ArithmeticOp = "add" | "sub" | "mul" | "div" | "pow" | "mod" | "atLeast" | "atMost";
export type MathOp = "neg" | "abs" | "sqrt" | "exp" | "log" | "log2" | "log10" | "floor" | "ceil";
export type ComparisonOp = "eq" | "ne" | "gt" | "ge" | "lt" | "le";
export type RankTies = "average" | "min" | "max" | "first" | "dense";
export type RollingStatistic = "sum" | "mean" | "sd" | "min" | "max" | "median";

/** A regular expression as data. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

/** What a node does with its `args`, which are given in each comment where there is not just the one. */
export type Operation =
  // No args.
  | { op: "column"; name: string }
  | { op: "literal"; value: Scalar; unit?: string | undefined }
  // [left, right]. `mod` takes the divisor's sign; `sub` of two times gives days; `atLeast` and `atMost` clip.
  | { op: ArithmeticOp | ComparisonOp | "and" | "or" }
  | { op: MathOp | "not" | "isMissing" | "isFinite" }
  // Halves go to the even digit.
  | { op: "round"; digits: number }
  // A missing value gives missing, unless null is among the values.
  | { op: "isIn"; values: readonly Scalar[] }
  // when: [condition, yes, no], and missing for a missing condition. coalesce: any number. missingIf: [value, condition].
  | { op: "when" | "coalesce" | "missingIf" }
  // Keys from an object are text, whatever the column's type: see `recodeKeys`.
  | { op: "recode"; from: readonly Scalar[]; to: readonly Scalar[]; otherwise?: Scalar | undefined }
  | {
      op: "cut";
      edges: readonly number[];
      labels: readonly string[];
      closed: "left" | "right";
      includeEnds: boolean;
      ordered: boolean;
      outside: InvalidPolicy;
    }
  | {
      op: "cast";
      type: ColumnType;
      levels?: readonly string[] | undefined;
      ordered?: boolean | undefined;
      invalid: InvalidPolicy;
    }
  | { op: "toUnit"; unit: string }
  | { op: "withUnit"; unit: string | null }
  | { op: "map"; fn: (value: never) => unknown; type?: ColumnType | undefined }
  // `length` and `slice` count code points. contains, startsWith, endsWith: [text, part]. concat: any number.
  | { op: "lower" | "upper" | "trim" | "length" | "contains" | "startsWith" | "endsWith" | "concat" }
  | { op: "matches"; pattern: Pattern }
  // Every occurrence of a string is replaced.
  | { op: "replace"; pattern: string | Pattern; replacement: string }
  | { op: "slice"; start: number; end?: number | undefined }
  // Formats are in strftime codes. With none, the text is an ISO 8601 date.
  | {
      op: "toDate";
      format?: string | undefined;
      timeZone?: string | undefined;
      centuryStart?: number | undefined;
      invalid: InvalidPolicy;
    }
  // A `date` has no zone, so `timeZone` applies only to a `datetime`. plus: [time, amount]. daysSince: [time, origin].
  | { op: "timePart"; part: TimePart; timeZone?: string | undefined }
  | { op: "truncate" | "plus"; unit: TimeUnit; timeZone?: string | undefined }
  | { op: "format"; format: string; timeZone?: string | undefined }
  | { op: "daysSince"; timeZone?: string | undefined }
  | Aggregate
  | Window;

/** One value for each group. `rowCount` has no args; `cor` and `weightedMean` have two, and skip incomplete pairs. */
export type Aggregate =
  | { op: "rowCount" | "count" }
  | {
      op: "sum" | "mean" | "min" | "max" | "first" | "last" | "nUnique" | "cor" | "weightedMean";
      missing: MissingPolicy;
    }
  | { op: "variance" | "sd"; ddof: number; missing: MissingPolicy }
  | { op: "quantile"; p: number; type: QuantileType; missing: MissingPolicy };

/** One value for each row, from the rows of its group in their order. */
export type Window =
  // No args. From 1.
  | { op: "rowNumber" }
  // A negative offset leads. A second arg, if there is one, stands in for rows outside the group.
  | { op: "lag"; offset: number }
  | { op: "cumsum" | "cummin" | "cummax"; missing: MissingPolicy }
  | { op: "rank"; ties: RankTies; descending: boolean }
  // Missing unless the window has `minCount` values that are present.
  | { op: "rolling"; statistic: RollingStatistic; before: number; after: number; minCount: number };

/** An expression as plain, immutable data, apart from the function in `map`. Nodes may be shared. */
export type ExprNode = Readonly<Operation> & { readonly args: readonly ExprNode[] };

/** The nodes whose `op` is among `Op`. */
export type NodeOf<Op extends ExprNode["op"]> = ExprNode & { readonly op: Op };

const AGGREGATES: readonly string[] = [
  "rowCount",
  "count",
  "sum",
  "mean",
  "min",
  "max",
  "first",
  "last",
  "nUnique",
  "cor",
  "weightedMean",
  "variance",
  "sd",
  "quantile",
];
const WINDOWS: readonly string[] = ["rowNumber", "lag", "cumsum", "cummin", "cummax", "rank", "rolling"];

export function isAggregate(node: ExprNode): node is ExprNode & Aggregate {
  return AGGREGATES.includes(node.op);
}

export function isWindow(node: ExprNode): node is ExprNode & Window {
  return WINDOWS.includes(node.op);
}

/** Each distinct node once, after its args, without recursion. The args of a node that `isLeaf` picks are left out. */
export function postOrder<N extends { readonly args: readonly N[] }>(
  roots: readonly N[],
  isLeaf: (node: N) => boolean = () => false,
): N[] {
  const done = new Set<N>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const node = stack.at(-1)!;
    const waiting = done.has(node) || isLeaf(node) ? [] : node.args.filter((arg) => !done.has(arg));
    if (waiting.length === 0) done.add(stack.pop()!);
    for (const arg of waiting.reverse()) stack.push(arg);
  }
  return [...done];
}
