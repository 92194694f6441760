import { floatVector, lengthOf, tableOf, valueReader, vectorNamed, type Vector } from "@ogive/data-frame/internal";
import { checkChoice } from "@ogive/numeric/internal";
import { categoryCounts } from "../distribution/category-counts.ts";
import { readVector } from "../input/categories.ts";
import { isFrame, isTabular } from "../input/kinds.ts";
import { columnLabel } from "../input/numbers.ts";
import { checkStatisticOptions, shapedLike } from "../input/per-variable.ts";
import type { Axis, ColumnOf, Frame, Observations, PerVariable, StatisticOptions, Values } from "../input/types.ts";
import { readVariables, type Variables } from "../input/variables.ts";
import { readWeights } from "../input/weights.ts";
import { extremes } from "./order-statistics.ts";

/** Like `readVariables`, but a sample or a frame's columns may be of any type. */
function readVectors(
  x: unknown,
  options: StatisticOptions,
): Pick<Variables, "kind" | "names" | "label"> & { vectors: Vector[] } {
  if (!isTabular(x)) {
    checkChoice(options.axis ?? 0, [0, -1], "The axis of one sample");
    return { kind: "sample", vectors: [readVector(x, "x")], label: () => "x" };
  }
  if (isFrame(x) && !options.axis) {
    const names = x.names.filter((name) => name !== options.weights);
    return {
      kind: "frame",
      names,
      vectors: names.map((name) => vectorNamed(tableOf(x), name)),
      label: (j) => columnLabel(names[j]!),
    };
  }
  const variables = readVariables(x, options);
  return { ...variables, vectors: variables.columns.map((values) => floatVector(values)) };
}

function mostFrequent(
  caller: string,
  x: unknown,
  options: StatisticOptions,
  pick: (modes: unknown[]) => unknown,
): unknown {
  checkStatisticOptions(options, caller);
  const missing = checkChoice(options.missing ?? "skip", ["skip", "propagate", "error"], "missing");
  const variables = readVectors(x, options);
  const results = variables.vectors.map((vector, j) => {
    const { values, counts, unknown } = categoryCounts(
      vector,
      readWeights(x, options, lengthOf(vector)),
      missing,
      variables.label(j),
    );
    if (unknown) return pick([NaN]);
    // Fractional weights that add up to the same total may differ in their last digit.
    const enough = extremes(counts)[1] * (1 - 1e-13);
    return pick([...counts.keys()].filter((id) => counts[id]! > 0 && counts[id]! >= enough).map(valueReader(values)));
  });
  return shapedLike(variables, results);
}

/**
 * The most frequent value, of any type; the least of them if several are equally frequent, and NaN if there is none.
 *
 * @example
 * mode([3, 1, 3, 1, 2]); // => 1
 * mode(["b", "a", "b"]); // => "b"
 */
export function mode<X extends Frame, A extends Axis = undefined, K extends string = string>(
  x: X,
  options?: StatisticOptions<A, ColumnOf<K, X>>,
): PerVariable<X, A, unknown>;
export function mode<X extends Observations, A extends Axis = undefined, K extends string = string>(
  x: X,
  options?: StatisticOptions<A, ColumnOf<K, X>>,
): PerVariable<X, A>;
export function mode<T>(x: Values<T>, options?: StatisticOptions): T;
export function mode(x: unknown, options: StatisticOptions = {}): unknown {
  return mostFrequent("mode", x, options, (found) => found[0] ?? NaN);
}

/**
 * Every most frequent value, in order.
 *
 * @example
 * modes([3, 1, 3, 1, 2]); // => [1, 3]
 */
export function modes<X extends Frame, A extends Axis = undefined, K extends string = string>(
  x: X,
  options?: StatisticOptions<A, ColumnOf<K, X>>,
): PerVariable<X, A, unknown[]>;
export function modes<X extends Observations, A extends Axis = undefined, K extends string = string>(
  x: X,
  options?: StatisticOptions<A, ColumnOf<K, X>>,
): PerVariable<X, A, number[]>;
export function modes<T>(x: Values<T>, options?: StatisticOptions): T[];
export function modes(x: unknown, options: StatisticOptions = {}): unknown {
  return mostFrequent("modes", x, options, (found) => found);
}
