import { checkBoolean, checkOptions, type MissingOptions } from "@ogive/numeric/internal";
import { otherAxes, toAxes, toAxis } from "../input/positions.ts";
import { toView } from "../input/to-view.ts";
import { pickAxes } from "../storage/restride.ts";
import type { NdArray } from "../storage/types.ts";
import { sizeOf, type View } from "../storage/view.ts";
import { wrap, wrapOrElement } from "../storage/wrap.ts";

/** The options of every reduction. */
export interface ReduceOptions extends MissingOptions {
  /** The axis or axes to reduce away; a negative one counts from the last. By default all, which gives one value. */
  axis?: number | readonly number[];
  /** Keep each reduced axis with length 1, so that the result broadcasts against the array. Default false. */
  keepDims?: boolean;
}

/** What a reduction gives under options `O`: an array if they name an axis or keep the axes, and otherwise one value. */
export type Reduced<T, O> = O extends { axis: number | readonly number[] } | { keepDims: true }
  ? NdArray<T>
  : O extends { axis?: undefined; keepDims?: false; [option: string]: unknown }
    ? T
    : T | NdArray<T>;

/**
 * Row-major elements seen as `blocks` matrices of `length` rows and `width` columns. Each column is a lane: the
 * elements that are reduced, sorted or summed up together. Lanes are numbered in row-major order too.
 */
export interface Lanes {
  readonly blocks: number;
  readonly length: number;
  readonly width: number;
}

/** The lanes that span the axes from `first` up to `end`. */
function lanesOver(shape: readonly number[], first: number, end: number): Lanes {
  return {
    blocks: sizeOf(shape.slice(0, first)),
    length: sizeOf(shape.slice(first, end)),
    width: sizeOf(shape.slice(end)),
  };
}

/** The position of a lane's first element. The rest follow `width` apart. */
export function laneStart({ length, width }: Lanes, lane: number): number {
  const column = width === 1 ? 0 : lane < width ? lane : lane % width;
  return (lane - column) * length + column;
}

/** Copies one lane into `buffer`, which is as long. */
export function gatherLane(values: Float64Array, lanes: Lanes, lane: number, buffer: Float64Array): Float64Array {
  const { width } = lanes;
  for (let i = 0, at = laneStart(lanes, lane); i < buffer.length; i++, at += width) buffer[i] = values[at]!;
  return buffer;
}

/** The lanes along one axis and the shape that they fill. Without an axis, all elements are one lane of a vector. */
export function lanesAlong(
  shape: readonly number[],
  axis: number | undefined,
): { lanes: Lanes; shape: readonly number[] } {
  if (axis === undefined) return lanesAlong([sizeOf(shape)], 0);
  const along = toAxis(axis, shape);
  return { lanes: lanesOver(shape, along, along + 1), shape };
}

/** Replaces each lane by what `transform` writes to `result` for it. */
export function transformLanes(
  values: Float64Array,
  lanes: Lanes,
  transform: (lane: Float64Array, result: Float64Array) => void,
): Float64Array {
  const { blocks, length, width } = lanes;
  const out = new Float64Array(values.length);
  if (blocks * width === 1) {
    transform(values, out);
    return out;
  }
  const buffer = new Float64Array(length);
  const result = new Float64Array(length);
  for (let lane = 0; lane < blocks * width; lane++) {
    transform(gatherLane(values, lanes, lane, buffer), result);
    for (let i = 0, at = laneStart(lanes, lane); i < length; i++, at += width) out[at] = result[i]!;
  }
  return out;
}

/** A reduction whose arguments have been checked. */
export interface Reduction {
  /** The array, with the reduced axes side by side. */
  readonly view: View;
  readonly lanes: Lanes;
  /** The shape of the result, which has an element for each lane. */
  readonly shape: readonly number[];
  /** The result as the caller gets it. */
  finish(result: View): unknown;
}

export function planReduction(a: unknown, options: ReduceOptions, caller: string, more: string[] = []): Reduction {
  checkOptions(options, ["axis", "keepDims", "missing", ...more], caller);
  const keepDims = checkBoolean(options.keepDims ?? false, "keepDims");
  const whole = toView(a);
  const reduced = toAxes(options.axis ?? [...whole.shape.keys()], whole.shape).sort((x, y) => x - y);
  const kept = otherAxes(reduced, whole.shape);
  const first = reduced[0] ?? kept.length;
  const view = pickAxes(whole, kept.toSpliced(first, 0, ...reduced));
  return {
    view,
    lanes: lanesOver(view.shape, first, first + reduced.length),
    shape: keepDims
      ? whole.shape.map((length, axis) => (reduced.includes(axis) ? 1 : length))
      : pickAxes(whole, kept).shape,
    finish: options.axis == null && !keepDims ? wrapOrElement : wrap,
  };
}
