import type { Table, Vector } from "@ogive/data-frame/internal";

/** The times of a dated series, by position. They go on past its end. */
export interface Timeline {
  /** The name of the column that they came from. */
  readonly name: string;
  readonly spacing: string;
  /** `count` times from the position `start`, of that column's type. */
  vector(start: number, count: number): Vector;
  show(index: number): string;
  /** The position of each time in another column: NaN for one that is missing or between positions. */
  positionsOf(times: Vector): Float64Array;
  /** The frame that the series came from, and whether its rows were oldest first. */
  readonly source: { readonly table: Table; readonly isInOrder: boolean };
  /** The row of that frame at a position, or -1 in a gap. */
  rowAt(index: number): number;
}

/** The same times, numbered from the one at `offset`. */
export function shifted(timeline: Timeline, offset: number): Timeline {
  return {
    ...timeline,
    vector: (start, count) => timeline.vector(start + offset, count),
    show: (index) => timeline.show(index + offset),
    positionsOf: (times) => timeline.positionsOf(times).map((index) => index - offset),
    rowAt: (index) => timeline.rowAt(index + offset),
  };
}
