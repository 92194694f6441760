import { checkInteger, checkOptions, type MissingOptions, missingPolicy, runningSums } from "@ogive/numeric/internal";
import { subtract } from "../arithmetic/binary.ts";
import type { NumberOf } from "../arithmetic/elementwise.ts";
import { toAxis } from "../input/positions.ts";
import { toView } from "../input/to-view.ts";
import { joinPlanes } from "../storage/planes.ts";
import { sliceAxis } from "../storage/restride.ts";
import type { NdArray, NumericInput } from "../storage/types.ts";
import { wrap } from "../storage/wrap.ts";
import { lanesAlong, transformLanes } from "./lanes.ts";
import { observedPlanes } from "./moments.ts";

/** The options of `cumsum`. */
export interface CumsumOptions extends MissingOptions {
  /** The axis to sum along. By default all elements, in row-major order, make one vector. */
  axis?: number;
}

/**
 * Compensated running sums. A missing value stays in its place, and the sum goes on past it.
 *
 * @example
 * aops.cumsum([[1, 2], [3, 4]], { axis: 0 }); // => [[1, 2], [4, 6]]
 */
export function cumsum<A extends NumericInput>(a: A, options: CumsumOptions = {}): NdArray<NumberOf<A>> {
  checkOptions(options, ["axis", "missing"], "cumsum");
  const view = toView(a);
  const { lanes, shape } = lanesAlong(view.shape, options.axis);
  const planes = observedPlanes(view).map((values) => {
    const skip = missingPolicy(values, options, "The array") === "skip";
    return transformLanes(values, lanes, (lane, result) => runningSums(lane, skip, result));
  });
  return wrap(joinPlanes(planes, shape));
}

/** The options of `diff`. */
export interface DiffOptions {
  /** Default -1, the last axis. */
  axis?: number;
  /** How far apart the two terms of each difference are. Default 1. */
  lag?: number;
  /** How many times to take differences. Default 1. */
  differences?: number;
}

/**
 * Each element minus the one before it along an axis, which becomes shorter by `lag`.
 *
 * @example
 * aops.diff([1, 3, 6, 10]); // => [2, 3, 4]
 */
export function diff<A extends NumericInput>(a: A, options: DiffOptions = {}): NdArray<NumberOf<A>> {
  checkOptions(options, ["axis", "lag", "differences"], "diff");
  const lag = checkInteger(options.lag ?? 1, "lag", { min: 1 });
  let rounds = checkInteger(options.differences ?? 1, "differences", { min: 1 });
  let view = toView(a);
  const axis = toAxis(options.axis ?? -1, view.shape);
  do {
    const length = view.shape[axis]!;
    const kept = Math.max(0, length - lag);
    view = toView(subtract(wrap(sliceAxis(view, axis, length - kept, length)), wrap(sliceAxis(view, axis, 0, kept))));
  } while (--rounds > 0 && view.shape[axis]! > 0);
  return wrap(view);
}
