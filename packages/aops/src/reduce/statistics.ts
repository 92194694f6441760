import { columnMeans, columnSums, columnVariances, meanOf, sumOf, varianceOf } from "@ogive/numeric/internal";
import { gatherLane, type Lanes, laneStart } from "./lanes.ts";

/** One statistic, in the forms that suit each way in which lanes lie in memory. All propagate NaN. */
export interface Statistic {
  of(values: Float64Array): number;
  /** Each statistic has this loop to itself, so that its kernel is inlined: rows may be very short. */
  ofRows(values: Float64Array, columns: number, results: Float64Array): void;
  ofColumns(values: Float64Array, rows: number, columns: number): Float64Array;
}

export const SUM: Statistic = {
  of: sumOf,
  ofRows(values, columns, results) {
    for (let i = 0; i < results.length; i++) results[i] = sumOf(values, i * columns, (i + 1) * columns);
  },
  ofColumns: columnSums,
};

export const MEAN: Statistic = {
  of: meanOf,
  ofRows(values, columns, results) {
    for (let i = 0; i < results.length; i++) results[i] = meanOf(values, i * columns, (i + 1) * columns);
  },
  ofColumns: columnMeans,
};

function rowVariances(values: Float64Array, columns: number, results: Float64Array, ddof: number): void {
  for (let i = 0; i < results.length; i++) results[i] = varianceOf(values, ddof, i * columns, (i + 1) * columns);
}

export function varianceWith(ddof: number): Statistic {
  return {
    of: (values) => varianceOf(values, ddof),
    ofRows: (values, columns, results) => rowVariances(values, columns, results, ddof),
    ofColumns: (values, rows, columns) => columnVariances(values, rows, columns, ddof),
  };
}

/** In a matrix smaller than this, setting up the column kernel costs more than copying out each column. */
const SMALL_BLOCK = 512;

/** The statistic of each lane. */
export function reduceLanes(values: Float64Array, lanes: Lanes, statistic: Statistic): Float64Array {
  const { blocks, length, width } = lanes;
  const blockSize = length * width;
  if (blocks === 1 && width > 1) return statistic.ofColumns(values, length, width);
  const results = new Float64Array(blocks * width);
  if (width === 1) {
    statistic.ofRows(values, length, results);
  } else if (blockSize < SMALL_BLOCK) {
    const buffer = new Float64Array(length);
    for (let lane = 0; lane < results.length; lane++)
      results[lane] = statistic.of(gatherLane(values, lanes, lane, buffer));
  } else {
    for (let block = 0; block < blocks; block++) {
      const matrix = values.subarray(block * blockSize, (block + 1) * blockSize);
      results.set(statistic.ofColumns(matrix, length, width), block * width);
    }
  }
  return results;
}

/** Works out again, without their missing values, the lanes that came to NaN. Complete data never pays for this. */
export function skipMissing(results: Float64Array, values: Float64Array, lanes: Lanes, statistic: Statistic): void {
  const { length, width } = lanes;
  let buffer: Float64Array | undefined;
  for (let lane = 0; lane < results.length; lane++) {
    if (!Number.isNaN(results[lane]!)) continue;
    buffer ??= new Float64Array(length);
    let count = 0;
    for (let i = 0, at = laneStart(lanes, lane); i < length; i++, at += width) {
      if (!Number.isNaN(values[at]!)) buffer[count++] = values[at]!;
    }
    results[lane] = statistic.of(buffer.subarray(0, count));
  }
}
