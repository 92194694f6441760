import type { Sample } from "../input/sample.ts";
import { distinctValues } from "./distinct-values.ts";

/** With fewer values than this, only a column's name is evidence. */
const TELLING_SIZE = 10;

export function isNamedAsIdentifier(name: string): boolean {
  return /(^|[^a-z])(id|key|code|index|uuid|guid|rownames?)$|^id[^a-z]/i.test(name) || /[a-z](Id|ID)$/.test(name);
}

/** Text with no repeats. */
export function isTextIdentifier(name: string, n: number, unique: number): boolean {
  return unique === n && n >= (isNamedAsIdentifier(name) ? 2 : TELLING_SIZE);
}

/** Whole numbers with no repeats that are named so, count up by one, or are all equally many digits, 8 or more. */
export function isNumericIdentifier(name: string, { values, weights }: Sample, min: number, max: number): boolean {
  const n = values.length;
  const serial = max - min === n - 1 || (min >= 1e7 && String(min).length === String(max).length);
  if (weights || n < 2 || !(isNamedAsIdentifier(name) || (serial && n >= TELLING_SIZE))) return false;
  return max - min >= n - 1 && distinctValues(values).unique === n;
}

/** The same for integers past 2^53, whose neighbours are one double. */
export function isBigIdentifier(name: string, values: BigInt64Array, valid: Uint8Array | undefined): boolean {
  const sorted = valid ? values.filter((_, row) => valid[row]).sort() : values.toSorted();
  const distinct = sorted.every((value, i) => i === 0 || value !== sorted[i - 1]);
  return distinct && isTextIdentifier(name, sorted.length, sorted.length);
}
