import { blend, quantilePosition } from "@ogive/numeric/internal";
import { Interner } from "../column/interner.ts";
import { numbersOf } from "../column/read.ts";
import type { CodeStorage } from "../column/storage.ts";
import { takeFloat64, takeInt32 } from "../column/take.ts";
import { floatVector, textVector, type Vector } from "../column/vector.ts";
import type { Groups } from "../order/groups.ts";
import { cut, intervalLabels, type Intervals } from "./cut.ts";
import { naturalEdges } from "./natural-edges.ts";

export interface Classes extends Omit<Intervals, "edges" | "labels"> {
  readonly method: "quantiles" | "natural";
  readonly count: number;
  readonly labels: readonly string[] | undefined;
}

function quantileEdges(values: Float64Array, count: number): number[] {
  const sorted = values.toSorted();
  const edges = Array.from({ length: count + 1 }, (_, i) => {
    const { lower, upper, weight } = quantilePosition(sorted.length, i / count, 7);
    return blend(sorted[lower]!, sorted[upper]!, weight);
  });
  const repeated = edges.find((edge, i) => i > 0 && !(edge > edges[i - 1]!));
  if (repeated === undefined) return edges;
  throw new RangeError(
    `cut cannot make ${count} classes, because two of the quantiles are both ${repeated}. Ask for fewer, or use ntile, which splits ties.`,
  );
}

/** Each group has its own edges. Without labels, the levels are the intervals of one group after another. */
export function cutByData(vector: Vector, classes: Classes, groups: Groups): Vector {
  const { method, count, closed, includeEnds, ordered } = classes;
  if (ordered && !classes.labels && !groups.isWhole)
    throw new TypeError("The intervals of different groups have no order. Give cut labels, which all groups share.");
  const numbers = numbersOf(vector);
  const levels = new Interner(classes.labels ?? []);
  const codes = new Int32Array(numbers.length).fill(-1);
  groups.forEach((start, end, all) => {
    const rows = all.subarray(start, end).filter((row) => !Number.isNaN(numbers[row]));
    if (rows.length === 0) return;
    const values = takeFloat64(numbers, rows, false);
    const edges = method === "natural" ? naturalEdges(values, count, "cut") : quantileEdges(values, count);
    const labels = classes.labels ?? intervalLabels(edges, closed, includeEnds);
    if (new Set(labels).size < count) throw new RangeError("The edges of cut are too close to name. Give it labels.");
    const own = cut(floatVector(values), { ...classes, edges, labels }).storage as CodeStorage;
    const shared = Int32Array.from(labels, (label) => levels.add(label));
    takeInt32(shared, own.values).forEach((code, i) => (codes[rows[i]!] = code));
  });
  return { ...textVector(codes, levels.values, "categorical"), ordered };
}
