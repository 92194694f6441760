import { checkChoice } from "./checks.ts";
import { showValue } from "./show-value.ts";

type Entry = number | boolean | null | undefined;

/**
 * A column whose type is known only at run time. `holds` is compared strictly here, being a property and not a method,
 * so a column that is known to hold something else does not fit.
 */
export interface UncheckedColumn {
  readonly length: number;
  readonly missingCount: number;
  readonly holds?: (value: unknown) => void;
  toArray(): unknown[];
}

/** A sample: an array, a typed array, a column or a one-dimensional ndarray. Booleans count as 0 and 1. */
export type Numbers =
  | ArrayLike<Entry>
  | { toArray(): ArrayLike<Entry> }
  | UncheckedColumn
  | { readonly shape: readonly number[]; readonly stride: readonly number[]; get(...indices: number[]): Entry };

/** What to do with `null`, `undefined` and `NaN`. */
export type MissingPolicy = "skip" | "propagate" | "error";

/** The option of every function that summarises a sample. */
export interface MissingOptions {
  /** Leave missing values out (`"skip"`, the default), give `NaN` (`"propagate"`), or throw (`"error"`). */
  missing?: MissingPolicy;
}

function entriesOf(values: unknown, name: string): ArrayLike<unknown> {
  if (Array.isArray(values)) return values;
  if (typeof values === "object" && values !== null) {
    if (ArrayBuffer.isView(values) && "length" in values) return values as Float64Array;
    if ("toArray" in values && typeof values.toArray === "function") return values.toArray() as unknown[];
    if ("shape" in values && "stride" in values) {
      const vector = values as { shape: number[]; stride: number[]; get(index: number): unknown };
      if (vector.shape.length === 1) return Array.from({ length: vector.shape[0]! }, (_, i) => vector.get(i));
      throw new RangeError(`${name} must be a vector, but has the shape [${vector.shape.join(", ")}].`);
    }
  }
  throw new TypeError(`${name} must be an array of numbers, not ${showValue(values)}.`);
}

function asNumber(entry: unknown, index: number, name: string): number {
  if (entry === null || entry === undefined) return NaN;
  if (typeof entry === "boolean" || typeof entry === "bigint") return Number(entry);
  throw new TypeError(`${name} must hold numbers, but has ${showValue(entry)} at index ${index}.`);
}

/** Integers past 2^53 are rounded, unless that would make two of them equal or leave under six digits of their range. */
function checkRounding(entries: ArrayLike<unknown>, name: string): void {
  const sorted = Array.from(entries)
    .filter((entry) => typeof entry === "bigint")
    .sort((a, b) => (a < b ? -1 : 1));
  const range = Number(sorted.at(-1)! - sorted[0]!);
  const blurred = sorted.find((value, i) => {
    const rounded = Number(value);
    if (i > 0 && value !== sorted[i - 1] && rounded === Number(sorted[i - 1])) return true;
    return range > 0 && Number.isFinite(rounded) && 1e6 * Math.abs(Number(value - BigInt(rounded))) > range;
  });
  if (blurred === undefined) return;
  throw new RangeError(
    `${name} has integers too large and too close together for a double, such as ${blurred}. ` +
      "Subtract an offset first, or convert them to numbers to accept the rounding.",
  );
}

/** A sample as doubles, with NaN for missing. A `Float64Array` is returned as it is: copy before writing. */
export function toFloat64(values: Numbers, name = "values"): Float64Array {
  if (values instanceof Float64Array) return values;
  const entries = entriesOf(values, name);
  if (typeof entries[0] === "number" && ArrayBuffer.isView(entries))
    return new Float64Array(entries as ArrayLike<number>);
  const result = new Float64Array(entries.length);
  let rounds = false;
  for (let i = 0; i < result.length; i++) {
    const entry = entries[i];
    if (typeof entry === "number") result[i] = entry;
    else if (Math.abs((result[i] = asNumber(entry, i, name))) > Number.MAX_SAFE_INTEGER) rounds = true;
  }
  if (rounds) checkRounding(entries, name);
  return result;
}

/** The index of the first NaN, or -1. */
export function firstNaN(values: Float64Array): number {
  let i = 0;
  // Four values whose sum is a number are passed over at once.
  while (i < values.length - 3 && !Number.isNaN(values[i]! + values[i + 1]! + (values[i + 2]! + values[i + 3]!)))
    i += 4;
  for (; i < values.length; i++) if (values[i] !== values[i]) return i;
  return -1;
}

/** A fresh copy of the values that are not NaN. */
export function withoutNaN(values: Float64Array): Float64Array {
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value === value) kept[count++] = value;
  }
  return kept.subarray(0, count);
}

/** Checks a `missing` option, and under `"error"` that `values` has no NaN. */
export function missingPolicy(values: Float64Array, options: MissingOptions, name = "values"): MissingPolicy {
  const policy = checkChoice(options.missing ?? "skip", ["skip", "propagate", "error"], "missing");
  const index = policy === "error" ? firstNaN(values) : -1;
  if (index >= 0) throw new RangeError(`${name} has a missing value at index ${index}.`);
  return policy;
}

/** A sample after the `missing` option: NaN remains only under `"propagate"`. May be the input itself. */
export function observed(values: Numbers, options: MissingOptions, name = "values"): Float64Array {
  const numbers = toFloat64(values, name);
  return missingPolicy(numbers, options, name) === "skip" && firstNaN(numbers) >= 0 ? withoutNaN(numbers) : numbers;
}
