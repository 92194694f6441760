import type { ColumnType } from "@ogive/data-frame";
import type { Arrays } from "./arrays.ts";

/** How a value is held inside a query. Times are doubles, in milliseconds since 1970, just as they are in memory. */
export type Kind = "double" | "int" | "text" | "boolean";

/** Functions of one double. Callers keep the argument within the function's domain. */
// prettier-ignore
export type MathFunction =
  | "exp" | "log" | "log2" | "log10" | "sqrt"
  | "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "sinh" | "cosh" | "tanh" | "asinh" | "acosh" | "atanh";

/** All that differs between engines in the text of a query. Arguments are short SQL, and may be written twice. */
export interface Dialect {
  /** As messages name it. */
  readonly name: string;
  readonly hasWindows: boolean;
  /** The longest expression to repeat as text. A longer one is given a name in a subquery. */
  readonly inlineLimit: number;

  /** A clause that stops the planner from writing each name out again, which can take exponential time and memory. */
  readonly fence?: string;

  identifier(name: string): string;
  text(value: string): string;
  double(value: number): string;
  boolean(value: boolean): string;
  missing(kind: Kind): string;
  /** Between numbers, from a boolean to a number, and from an int to text. */
  convert(sql: string, from: Kind, to: Kind): string;
  toFloat32(x: string): string;
  /** From text that is known to spell a number, or is missing. */
  parseNumber(text: string, kind: "double" | "int"): string;
  /** The engine's own date or timestamp. */
  nativeTime(ms: string, type: ColumnType): string;
  /** The number that the text spells. The query fails, quoting the text, if it spells none. */
  parseOrFail(text: string): string;
  /** The value with a type that can be missing. */
  nullable(sql: string): string;

  isNaN(x: string): string;
  withoutNaN(x: string): string;
  divide(a: string, b: string): string;
  power(a: string, b: string): string;
  math(name: MathFunction, x: string): string | undefined;
  atan2(y: string, x: string): string;
  not(condition: string): string;
  /** Three-valued. */
  logic(op: "AND" | "OR", a: string, b: string): string;
  /** Whether 64-bit integers wrap around where other engines fail. */
  readonly wrapsIntegers: boolean;

  byCodePoint(text: string): string;
  changeCase(text: string, to: "lower" | "upper"): string;
  length(text: string): string;
  /** `start` counts from 1. */
  substring(text: string, start: string, length: string): string | undefined;
  textTest(test: "contains" | "startsWith" | "endsWith", text: string, part: string): string;
  concat(parts: readonly string[]): string;
  trim(text: string, characters: string): string;
  matches(text: string, pattern: string): string;
  /** The pattern's one group; empty or missing if there is no match. */
  capture(text: string, pattern: string): string;
  /** How many times the pattern matches. It is one group, and matches no empty text. */
  countMatches(text: string, pattern: string): string;
  /** Whether a pattern takes the longest match, as POSIX has it, and not the first that is found. */
  readonly prefersLongestMatch?: boolean;
  replace(text: string, from: string, to: string): string;

  /** The seconds by which the zone's clocks are ahead of UTC. */
  zoneOffset(seconds: string, zone: string): string;
  /** The seconds since 1970 between which `zoneOffset` is right, if it has limits. */
  readonly zoneRange?: readonly [number, number];

  readonly aggregates: {
    readonly sampleVariance: string;
    /** Whether the sample variance of one value is NULL by itself. */
    readonly missingForOne: boolean;
    readonly populationVariance: string;
    readonly correlation: string;
  };
  /** Whether arithmetic fails where a double overflows or underflows, instead of giving infinity or 0. */
  readonly failsOutOfRange?: boolean;
  /** Whether it pays to try aggregates without the test for NaN first. */
  readonly takesShortcuts?: boolean;
  /** Whether shards cannot be trusted to merge this aggregate call, so that its rows must be gathered first. */
  needsGathering?(call: string): boolean;
  readonly arrays: Arrays;
  countDistinct(x: string): string;
  /** An aggregate that multiplies doubles, if the engine has one. */
  product?(x: string): string;
  /** The texts that are present, joined. `aggregate` names the result of a call; `order` is left out if its rows are in order. */
  joinText(aggregate: (call: string) => string, text: string, separator: string, order?: string): string;
  /** The furthest that a window can reach by the values of its order, if there is a limit. */
  readonly maxRange?: number;
  /** An aggregate for the type 7 quantile, if the engine has an exact one. */
  quantile?(x: string, p: string): string;
  /** An aggregate that gives a sorted array, for an engine that does better with that than with a window. */
  sortedArray?(x: string): string;
  /** A clause that keeps the first rows of each group without a window. */
  limitBy?(n: number, keys: readonly string[]): string;
  /** What to write for a join in which each row meets all of its matches. */
  join(side: "INNER" | "LEFT" | "RIGHT" | "FULL"): string;
  /** The rest of a FROM clause that keeps the left rows with a match, or with none. */
  filteringJoin(how: "SEMI" | "ANTI", right: string, condition: string): string;
  /** Whether ON takes any condition, and not only equalities. */
  readonly joinsOnConditions: boolean;
  /** Whether join keys must be of a type that cannot be missing. */
  readonly needsPresentKeys: boolean;
}

/** The error for what an engine cannot do exactly as it is done in memory. */
export function unsupported(dialect: Dialect, what: string, advice = "Collect the rows first."): TypeError {
  return new TypeError(`${what} cannot run on ${dialect.name}. ${advice}`);
}
