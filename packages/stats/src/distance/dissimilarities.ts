import { formatCount } from "@ogive/display/internal";
import type { FillRow, Metric } from "./metrics.ts";

/** The distances among some points, which are worked out or read a row at a time. */
export interface Dissimilarities {
  /** The number of points that take part. */
  readonly size: number;
  /** The number in the input, with those that were left out. */
  readonly length: number;
  /** Where each point stands in the input; undefined if none was left out. */
  readonly kept: Int32Array | undefined;
  /** One for each point of the input. */
  readonly labels: string[] | undefined;
  /** Null for distances from elsewhere. */
  readonly metric: Metric | null;
  readonly fill: FillRow;
}

/** 4 GiB of doubles. */
const MOST_CELLS = 2 ** 29;

/** Refuses work on `size` points that holds `cells` doubles at once. */
export function checkRoom(caller: string, size: number, cells: number, advice: string): void {
  if (cells <= MOST_CELLS) return;
  const need = `${formatCount(Math.ceil((8 * cells) / 2 ** 30))} GiB of memory`;
  throw new RangeError(
    `${caller} of ${formatCount(size)} points is too large: it needs ${need}, and may take 4. ${advice}`,
  );
}

/** Like `fill`, for a caller that needs every distance. */
export function fillKnown({ fill, kept, size }: Dissimilarities, point: number, target: Float64Array): void {
  fill(point, target);
  for (let at = 0; at < size - point - 1; at++) {
    if (target[at]! < Infinity) continue;
    const [a, b] = [point, point + at + 1].map((i) => kept?.[i] ?? i);
    throw new RangeError(`The distance between points ${a} and ${b} is ${target[at]! > 0 ? "infinite" : "missing"}.`);
  }
}

/** A power of two to divide distances by, so that their squares neither overflow nor underflow. */
export function safeUnit(distances: Float64Array): number {
  let most = 0;
  for (let at = 0; at < distances.length; at++) if (distances[at]! > most) most = distances[at]!;
  return most === 0 || (most > 1e-50 && most < 1e50) ? 1 : 2 ** Math.floor(Math.log2(most) - 1e-9);
}
