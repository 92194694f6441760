import { type Table, takeRows } from "@ogive/data-frame/internal";
import { unseenCombinations } from "@ogive/formula/internal";
import { indexRange } from "@ogive/numeric/internal";
import type { Predicted, Scale } from "../contract/estimation.ts";
import { addMultiple } from "../solvers/least-squares/vectors.ts";
import type { Setting } from "./setting.ts";

/** Rows are predicted this many at a time, so that no model matrix grows with the data or the grid. */
export const BATCH = 16_384;

/** A function of the parameters, at their estimates. */
export interface Quantity {
  readonly outcome: string | undefined;
  /** NaN if the fit cannot estimate it. */
  value: number;
  readonly gradient: Float64Array;
}

/** Gives no warnings: the result that a missing prediction spoils has its own. */
export function predictRows({ design, predictor }: Setting, table: Table, scale: Scale): readonly Predicted[] {
  const unseen = unseenCombinations(design, table);
  const known = () => indexRange(0, table.nrow).map((row) => (unseen.has(row) ? -1 : row));
  return predictor.at(unseen.size > 0 ? takeRows(table, known()) : table, { scale, effects: "fixed", onWarning() {} });
}

/** Rows, each with its weight in an average, whose predictions are taken less any `baseline`. */
export interface Weighted {
  readonly weights: Float64Array;
  readonly predicted: readonly Predicted[];
  readonly baseline?: readonly Predicted[];
}

/** Adds each outcome's weighted sum over the rows from `start` up to `end` to its total. */
export function addPredictions(totals: Quantity[], rows: Weighted, start = 0, end: number = rows.weights.length): void {
  const weights = rows.weights.subarray(start, end);
  rows.predicted.forEach(({ outcome, values, gradient }, i) => {
    const baseline = rows.baseline?.[i];
    const change = gradient(weights, start);
    if (baseline) addMultiple(change, -1, baseline.gradient(weights, start));
    const total = (totals[i] ??= { outcome, value: 0, gradient: new Float64Array(change.length) });
    total.value += weightedSum(weights, values.subarray(start), baseline?.values.subarray(start));
    addMultiple(total.gradient, 1, change);
  });
}

function weightedSum(weights: Float64Array, values: Float64Array, baseline: Float64Array | undefined): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i]! * (baseline ? values[i]! - baseline[i]! : values[i]!);
  return sum;
}
