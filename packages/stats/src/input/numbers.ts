import type { Numbers } from "@ogive/numeric";
import { quoted, toFloat64 } from "@ogive/numeric/internal";
import { isColumn, isFrame } from "./kinds.ts";

/** Asks the column itself, since importing a function for this would bundle its class. */
function columnNumbers(column: object): Float64Array | undefined {
  return (column as Record<symbol, (() => Float64Array) | undefined>)[Symbol.for("ogive.numbers")]?.();
}

/** A sample as doubles, with NaN for missing. It may be the caller's storage: never write to it. */
export function readNumbers(sample: unknown, name = "x"): Float64Array {
  if (isFrame(sample)) throw new TypeError(`${name} must be one sample, not a frame. Pass one of its columns.`);
  if (!isColumn(sample) || sample.type === "object" || sample.type === "bigint")
    return toFloat64(sample as Numbers, name);
  if (/^(float|integer|boolean)/.test(sample.type)) return columnNumbers(sample) ?? toFloat64(sample, name);
  if (sample.missingCount === sample.length) return new Float64Array(sample.length).fill(NaN);
  throw new TypeError(`${name} must be numeric, but its type is ${sample.type}.`);
}

/** A column as messages name it. */
export function columnLabel(name: string): string {
  return `Column ${quoted(name)}`;
}

/** A short list of numbers, where a lone number stands for `repeats` of itself. */
export function readList(value: unknown, name: string, repeats = 1): number[] {
  return typeof value === "number" ? new Array<number>(repeats).fill(value) : Array.from(readNumbers(value, name));
}
