import { numbersOf } from "../column/read.ts";
import type { Vector } from "../column/vector.ts";
import { trueMask } from "../kernels/compare.ts";
import type { Plan } from "./plan.ts";

/**
 * 1 for each row where a condition holds. Missing then counts as false, so each part of an `and` can strike out rows
 * by itself, and the commonest part, a column against a number, needs only one pass over the column.
 */
export function conditionMask(root: Plan, nrow: number, rowValuesOf: (plan: Plan) => Vector): Uint8Array {
  const mask = new Uint8Array(nrow).fill(1);
  const parts = new Set([root]);
  for (const part of parts) {
    if (part.node.op === "and") for (const arg of part.args) parts.add(arg);
    else if (!keepCompared(mask, part)) keepMarked(mask, trueMask(rowValuesOf(part)));
  }
  return mask;
}

/** Says whether the plan was a comparison that it could apply. */
function keepCompared(mask: Uint8Array, { node: { op }, args: [x, y], step }: Plan): boolean {
  if (!step || !/^(eq|[gl][te])$/.test(op) || x!.info.extent !== "row" || y!.info.extent !== "constant") return false;
  const storage = x!.vector?.storage;
  if (!storage || !y!.vector) return false;
  const bound = numbersOf(y!.vector)[0]!;
  const least = op === "lt" || op === "le" ? -Infinity : bound;
  const most = op === "gt" || op === "ge" ? Infinity : bound;
  const except = op === "lt" || op === "gt" ? bound : NaN;
  if (storage.layout === "float64") keepFloats(mask, storage.values, least, most, except);
  else if (storage.layout !== "int32") return false;
  else {
    keepIntegers(mask, storage.values, least, most, except);
    if (storage.valid) keepMarked(mask, storage.valid);
  }
  return true;
}

function keepFloats(mask: Uint8Array, values: Float64Array, least: number, most: number, except: number): void {
  for (let row = 0; row < mask.length; row++) {
    const value = values[row]!;
    mask[row]! &= +(value >= least) & +(value <= most) & +(value !== except);
  }
}

function keepIntegers(mask: Uint8Array, values: Int32Array, least: number, most: number, except: number): void {
  for (let row = 0; row < mask.length; row++) {
    const value = values[row]!;
    mask[row]! &= +(value >= least) & +(value <= most) & +(value !== except);
  }
}

function keepMarked(mask: Uint8Array, marks: Uint8Array): void {
  for (let row = 0; row < mask.length; row++) mask[row]! &= marks[row]!;
}
