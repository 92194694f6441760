import type { MissingOptions } from "@ogive/numeric";
import { checkChoice, checkNumber } from "@ogive/numeric/internal";
import type { GroupValue } from "../input/find-group.ts";
import type { Alternative, ConfidenceInterval } from "./test-fields.ts";

/** The options of a test that has a side and an interval. */
export interface TestOptions {
  /** `"two-sided"` by default. `"less"` and `"greater"` speak of the first sample, or the one that is not `reference`. */
  alternative?: Alternative | "two.sided";
  /** The confidence level of the interval; 0.95 by default. */
  level?: number;
}

/** The options that pick samples out of a frame. */
export interface GroupOptions<N extends string = string> extends MissingOptions {
  /** The frame's column that holds the values. */
  value?: N;
  /** The frame's column that says which group each value is in. Groups are taken in sorted order. */
  by?: N;
}

/** The option that says which way a comparison goes. */
export interface ReferenceOptions {
  /** The group that is subtracted from the other, or divided into it: a value of `by`, or a sample's label. */
  reference?: GroupValue;
}

/** The options of a test that can be paired. */
export interface PairOptions<N extends string = string> {
  /** Whether the values come in pairs: by position in two samples, or by `id` in a frame. */
  paired?: boolean;
  /** The frame's column that says which subject each value is from. A paired test of a frame needs it. */
  id?: N;
}

export const PAIR_OPTIONS = ["paired", "id"] as const;
export const TEST_OPTIONS = ["alternative", "level"] as const;
export const GROUP_OPTIONS = ["value", "by", "missing"] as const;
export const COMPARISON_OPTIONS = ["value", "by", "missing", "reference"] as const;

export function levelOf({ level = 0.95 }: { level?: number }): number {
  return checkNumber(level, "level", { above: 0, below: 1 });
}

export interface Side {
  alternative: Alternative;
  level: number;
}

export function sideOf(options: TestOptions): Side {
  const given = options.alternative === "two.sided" ? undefined : options.alternative;
  return {
    alternative: checkChoice(given ?? "two-sided", ["two-sided", "less", "greater"], "alternative"),
    level: levelOf(options),
  };
}

/** The p-value from the two tails of the statistic: twice the smaller for a two-sided test. */
export function sidedPValue({ alternative }: Pick<Side, "alternative">, below: number, above: number): number {
  return alternative === "less" ? below : alternative === "greater" ? above : Math.min(1, 2 * Math.min(below, above));
}

/** The chance that is left outside each finite end of the interval. */
export function tailOf({ alternative, level }: Side): number {
  return alternative === "two-sided" ? (1 - level) / 2 : 1 - level;
}

/** The interval from functions that find each end for a tail, with the open end at the limit of `range`. */
export function sidedInterval(
  side: Side,
  lower: (tail: number) => number,
  upper: (tail: number) => number,
  range: ConfidenceInterval = [-Infinity, Infinity],
): ConfidenceInterval {
  const tail = tailOf(side);
  return [
    side.alternative === "less" ? range[0] : lower(tail),
    side.alternative === "greater" ? range[1] : upper(tail),
  ];
}
