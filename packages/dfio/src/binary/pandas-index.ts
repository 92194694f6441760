import { wholeVector, type Vector } from "@ogive/data-frame/internal";

/** The key of pandas' own notes, in a Parquet file's metadata and in an Arrow schema's. */
export const PANDAS_KEY = "pandas";
/** What pandas calls any other index that has no name. */
const UNNAMED = "__index_level_0__";

export interface RangeIndex {
  name: string;
  /** Its first `count` values. */
  first(count: number): Vector;
}

interface StoredRange {
  kind?: unknown;
  name?: unknown;
  start: number;
  stop: number;
  step: number;
}

function storedRange(text: string): StoredRange | undefined {
  try {
    return (JSON.parse(text) as { index_columns: StoredRange[] }).index_columns.find(({ kind }) => kind === "range");
  } catch {
    return undefined;
  }
}

/**
 * pandas stores an evenly spaced index, such as years, as three numbers and not as a column. Undefined if there is none,
 * if it only counts the rows, or if another program has changed the table since.
 */
export function rangeIndexOf(
  text: string | null | undefined,
  names: readonly string[],
  nrow: number,
): RangeIndex | undefined {
  const range = text ? storedRange(text) : undefined;
  if (!range) return undefined;
  const { start, stop, step } = range;
  const name = typeof range.name === "string" || typeof range.name === "number" ? String(range.name) : UNNAMED;
  const fits = [start, stop, step].every(Number.isSafeInteger) && Math.ceil((stop - start) / step) === nrow;
  if (!fits || names.includes(name) || (name === UNNAMED && start === 0 && step === 1)) return undefined;
  return {
    name,
    first: (count) => wholeVector(new Float64Array(Math.min(count, nrow)).map((_, i) => start + i * step)),
  };
}
