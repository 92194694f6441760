import type { Calculation, Scalar } from "./calculation.ts";

export type StatisticName = "count" | "sum" | "mean" | "sd" | "median" | "min" | "max";

/** All that the coding of a model needs to know of the data, besides the columns' types. */
export type Question =
  /** Answered by a number, taken over every row where `value` is present. */
  | { readonly kind: "statistic"; readonly name: StatisticName; readonly value: Calculation }
  /** Answered by the distinct values, in any order, over the rows where all of `required` are present. */
  | { readonly kind: "distinct"; readonly value: Calculation; readonly required: readonly Calculation[] }
  /** Answered by R's default quantiles, over the rows where `value` and all of `required` are present. */
  | {
      readonly kind: "quantiles";
      readonly value: Calculation;
      readonly probabilities: readonly number[];
      readonly required: readonly Calculation[];
    };

export type Answer = number | readonly Scalar[];

/** Work that pauses to ask about the data, so that a frame in memory and a distant server can both drive it. */
export type Asking<Result> = Generator<Question, Result, Answer>;

export function* askStatistic(name: StatisticName, value: Calculation): Asking<number> {
  return (yield { kind: "statistic", name, value }) as number;
}

export function* askDistinct(value: Calculation, required: readonly Calculation[]): Asking<readonly Scalar[]> {
  return (yield { kind: "distinct", value, required }) as readonly Scalar[];
}

export function* askQuantiles(
  value: Calculation,
  probabilities: readonly number[],
  required: readonly Calculation[] = [],
): Asking<readonly number[]> {
  return (yield { kind: "quantiles", value, probabilities, required }) as readonly number[];
}
