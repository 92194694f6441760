import type { MissingOptions } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkInteger, checkNumber, checkOptions } from "@ogive/numeric/internal";
import type { RollingStatistic } from "../../kernels/rolling.ts";
import type { RankTies } from "../../kernels/windows.ts";
import { checkTimeSpan, type TimeSpan } from "../../time/time-span.ts";
import { checkTimeZone, type TimeZoneOptions } from "../../time/time-zone.ts";
import { ExprBase, type ExprOf, type Operand } from "../expr-base.ts";
import type { Operation } from "../node.ts";
import { missingOption } from "./aggregates.ts";

/** The options of `lag` and `lead`. */
export interface ShiftOptions<B> {
  /** The value where the row would be outside the group. Default: missing. */
  readonly fill?: Operand<B>;
}

/** The options of `rank`. */
export interface RankOptions {
  /** What tied values get. Default `"average"`, as in R. */
  readonly ties?: RankTies | undefined;
  /** Whether the greatest value has rank 1. Default false. */
  readonly descending?: boolean | undefined;
}

/** The options of `rolling`. */
export interface RollingOptions {
  /** Whether the window is centred on its row instead of ending there. An even one reaches further ahead. Default false. */
  readonly center?: boolean | undefined;
  /** How many values must be present in the window for a result. Default: all of them. */
  readonly minCount?: number | undefined;
}

/** The options of `rolling` over a span of time. */
export interface TimeWindowOptions extends TimeZoneOptions {
  /** The time of each row. */
  readonly time: ExprOf<Date | null>;
  /** How many values must be present in the window for a result. Default 1. */
  readonly minCount?: number | undefined;
}

/** The options of `ewm`. */
export interface EwmOptions extends MissingOptions {
  /** The weight of the newest value, above 0 and at most 1. */
  readonly alpha: number;
  /** Whether the first value weighs no more than its age allows, as is the default in pandas and Polars. Default false. */
  readonly adjust?: boolean | undefined;
}

/** The operation, followed by its fill if it has one. */
export function shiftOperation(
  method: "lag" | "lead",
  n: number,
  options: ShiftOptions<unknown>,
): [Operation, fill?: unknown] {
  checkOptions(options, ["fill"], method);
  checkInteger(n, "n", { min: 0 });
  const operation = { op: "lag", offset: method === "lag" ? n : 0 - n } as const;
  return options.fill == null ? [operation] : [operation, options.fill];
}

export function rankOperation(options: RankOptions): Operation {
  checkOptions(options, ["ties", "descending"], "rank");
  const ties = checkChoice(options.ties ?? "average", ["average", "min", "max", "first", "dense"], "ties");
  return { op: "rank", ties, descending: checkBoolean(options.descending ?? false, "descending") };
}

export function ewmOperation(options: EwmOptions): Operation {
  const missing = missingOption(options, "ewm", ["alpha", "adjust"]);
  const alpha = checkNumber(options.alpha, "alpha", { above: 0, max: 1 });
  return { op: "ewm", alpha, adjust: checkBoolean(options.adjust ?? false, "adjust"), missing };
}

/** For each statistic the operation, followed by the times if the window is a span of them. */
export function rollingOperation(
  size: number | TimeSpan,
  options: RollingOptions & Partial<TimeWindowOptions>,
): (statistic: RollingStatistic) => [Operation, time?: unknown] {
  if (typeof size === "string") {
    checkOptions(options, ["time", "minCount", "timeZone"], "rolling over a span of time");
    const span = checkTimeSpan(size, "rolling");
    if (!(options.time instanceof ExprBase))
      throw new TypeError(
        `rolling needs each row's time as an expression, as in rolling("${size}", { time: c.date }).`,
      );
    const minCount = checkInteger(options.minCount ?? 1, "minCount", { min: 1 });
    const timeZone = checkTimeZone(options);
    return (statistic) => [{ op: "rollingTime", statistic, ...span, minCount, timeZone }, options.time];
  }
  checkOptions(options, ["center", "minCount"], "rolling");
  checkInteger(size, "n", { min: 1 });
  const minCount = checkInteger(options.minCount ?? size, "minCount", { min: 1, max: size });
  const after = checkBoolean(options.center ?? false, "center") ? Math.floor(size / 2) : 0;
  return (statistic) => [{ op: "rolling", statistic, before: size - 1 - after, after, minCount }];
}
