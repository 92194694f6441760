import { concatVectors, lengthOf } from "@ogive/data-frame/internal";
import { checkSameLength, indexRange } from "@ogive/numeric/internal";
import { type Categories, categorize, readVector } from "../input/categories.ts";

const MAX_CELLS = 1e8;

export interface Tabulation {
  /** Row-major, with an axis for each variable. */
  counts: Float64Array;
  /** For each variable, the categories along its axis; -1 stands for missing. */
  positions: Int32Array[];
  /** How many rows were left out for a missing value or weight. */
  skipped: number;
}

interface TabulateOptions {
  weights?: Float64Array | undefined;
  /** Whether a category with no rows keeps its place. */
  keepEmpty?: boolean;
  /** Whether missing values are a category, which comes last. */
  keepMissing?: boolean;
}

/** Two samples of ratings on one scale, which is every category that either has. */
export function sharedCategories(x: unknown, y: unknown): Categories[] {
  const first = readVector(x, "x");
  const { ids, levels } = categorize(concatVectors([first, readVector(y, "y")]));
  return [ids.subarray(0, lengthOf(first)), ids.subarray(lengthOf(first))].map((part) => ({ ids: part, levels }));
}

function axisOf(
  { ids, levels }: Categories,
  counted: Uint8Array,
  { keepEmpty, keepMissing }: TabulateOptions,
): Int32Array {
  const used = new Uint8Array(lengthOf(levels)).fill(keepEmpty ? 1 : 0);
  if (!keepEmpty) for (let row = 0; row < ids.length; row++) if (counted[row]) used[ids[row]!] = 1;
  const kept = indexRange(0, used.length).filter((id) => used[id]);
  return keepMissing && ids.includes(-1) ? Int32Array.from([...kept, -1]) : kept;
}

/** Counts the rows in each combination of categories. */
export function tabulate(variables: Categories[], options: TabulateOptions = {}): Tabulation {
  const { weights, keepMissing } = options;
  const length = variables[0]!.ids.length;
  const counted = new Uint8Array(length).map((_, row) => (weights && Number.isNaN(weights[row]) ? 0 : 1));
  for (const { ids } of variables) {
    checkSameLength(length, ids.length, "x", "y");
    if (!keepMissing) for (let row = 0; row < length; row++) if (ids[row]! < 0) counted[row] = 0;
  }
  const positions = variables.map((variable) => axisOf(variable, counted, options));
  const size = positions.reduce((cells, axis) => cells * axis.length, 1);
  if (size > MAX_CELLS)
    throw new RangeError(`The table would have ${size} cells. Use fewer categories, or a frame's count.`);

  const cells = new Int32Array(length);
  variables.forEach(({ ids, levels }, axis) => {
    const places = new Int32Array(lengthOf(levels) + 1);
    const extent = positions[axis]!.length;
    positions[axis]!.forEach((id, place) => (places[id + 1] = place));
    for (let row = 0; row < length; row++) cells[row] = cells[row]! * extent + places[ids[row]! + 1]!;
  });
  const counts = new Float64Array(size);
  let skipped = 0;
  for (let row = 0; row < length; row++) {
    if (counted[row]) counts[cells[row]!]! += weights ? weights[row]! : 1;
    else skipped++;
  }
  return { counts, positions, skipped };
}
