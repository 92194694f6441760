import type { ExprNode } from "@ogive/data-frame/internal";
import type { Scalar } from "./expressions.ts";

export type StatisticName = "count" | "sum" | "mean" | "sd" | "median" | "min" | "max";

/** All that the coding of a model needs to know of the data, besides the columns' types. */
export type Question =
  /** Answered by a number, taken over every row where `value` is present. */
  | { readonly kind: "statistic"; readonly name: StatisticName; readonly value: ExprNode }
  /** Answered by the distinct values, in any order, over the rows where all of `required` are present. */
  | { readonly kind: "distinct"; readonly value: ExprNode; readonly required: readonly ExprNode[] }
  /** Answered by R's default quantiles, over the rows where `value` and all of `required` are present. */
  | {
      readonly kind: "quantiles";
      readonly value: ExprNode;
      readonly probabilities: readonly number[];
      readonly required: readonly ExprNode[];
    };

export type Answer = number | readonly Scalar[];

/** Work that pauses to ask about the data, so that a frame in memory and a distant server can both drive it. */
export type Asking<Result> = Generator<Question, Result, Answer>;

export function* askStatistic(name: StatisticName, value: ExprNode): Asking<number> {
  return (yield { kind: "statistic", name, value }) as number;
}

export function* askDistinct(value: ExprNode, required: readonly ExprNode[]): Asking<readonly Scalar[]> {
  return (yield { kind: "distinct", value, required }) as readonly Scalar[];
}

export function* askQuantiles(
  value: ExprNode,
  probabilities: readonly number[],
  required: readonly ExprNode[] = [],
): Asking<readonly number[]> {
  return (yield { kind: "quantiles", value, probabilities, required }) as readonly number[];
}
