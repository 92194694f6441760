import { floatWords, indexRange } from "@ogive/numeric/internal";
import { Interner } from "../column/interner.ts";
import { numbersOf } from "../column/read.ts";
import type { CodeStorage, Int32Storage, Int64Storage, ListStorage, Storage, Validity } from "../column/storage.ts";
import { takeInt32, withoutUnusedCodes } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { BLOCK } from "../sieve/row-tests.ts";
import { MS_PER_DAY } from "../time/calendar.ts";
import { textRanks } from "./text-order.ts";

/** A column of 32-bit integers, all from `min` up to but not including `min + span`. */
export interface Word {
  readonly values: Int32Array;
  readonly min: number;
  readonly span: number;
}

/** `any` asks only that equal values get equal words, which spares sorting a dictionary. */
export type Direction = "ascending" | "descending" | "any";

const INT32_MIN = -0x8000_0000;
const INT32_MAX = 0x7fff_ffff;

/** Words that, compared in turn, order a column's values with the missing ones last. Zero equals minus zero. */
export function keyWords(vector: Vector, direction: Direction): Word[] {
  const { storage, type } = vector;
  const flip = direction === "descending" ? -1 : 0;
  switch (storage.layout) {
    case "codes":
      return [textWord(storage, type === "categorical", direction)];
    case "list":
      return [listWord(storage)];
    case "object":
      return [objectWord(storage.values)];
    case "int64":
      return int64Words(storage, flip);
    case "int32":
      if (!storage.valid) return [flip ? measured(storage.values.map((value) => ~value)) : storedWord(storage)];
  }
  const numbers = numbersOf(vector);
  const whole = wholeNumberWord(numbers, type === "date" ? MS_PER_DAY : type === "datetime" ? 1000 : 1, flip);
  return whole ? [whole] : floatWords(numbers, flip !== 0).map(unbounded);
}

const storedWords = /* @__PURE__ */ new WeakMap<Storage, Word>();

/** Storage never changes, so its range is measured only once. */
function storedWord(storage: Int32Storage | CodeStorage): Word {
  if (!storedWords.has(storage))
    storedWords.set(storage, storage.layout === "codes" ? codeWord(storage) : measured(storage.values));
  return storedWords.get(storage)!;
}

function codeWord({ values, dictionary }: CodeStorage): Word {
  const min = values.length === 0 || values.includes(-1) ? -1 : 0;
  return { values, min, span: dictionary.size - min };
}

function measured(values: Int32Array): Word {
  const range = Int32Array.of(values[0] ?? 0, values[0] ?? 0);
  for (let start = 0; start < values.length; start += BLOCK)
    widen(range, values, start, Math.min(start + BLOCK, values.length));
  return { values, min: range[0]!, span: range[1]! - range[0]! + 1 };
}

function widen(range: Int32Array, values: Int32Array, start: number, end: number): void {
  let min = range[0]!;
  let max = range[1]!;
  for (let i = start; i < end; i++) {
    const value = values[i]!;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  range[0] = min;
  range[1] = max;
}

function unbounded(values: Int32Array): Word {
  return { values, min: INT32_MIN, span: 2 ** 32 };
}

function textWord(storage: CodeStorage, inLevelOrder: boolean, direction: Direction): Word {
  const compact = storage.dictionary.size > storage.values.length ? withoutUnusedCodes(storage) : storage;
  if (direction === "any") return storedWord(compact);
  const { values, dictionary } = compact;
  const { size } = dictionary;
  const gaps = storedWord(compact).min < 0;
  const ascending = inLevelOrder ? indexRange(0, size) : textRanks(dictionary);
  const ranks = takeInt32(
    direction === "ascending" ? ascending : ascending.map((rank) => size - 1 - rank),
    values,
    gaps,
  );
  if (gaps) for (let i = 0; i < ranks.length; i++) if (ranks[i]! < 0) ranks[i] = size;
  return { values: ranks, min: 0, span: size + 1 };
}

/** Objects have no order: they are numbered as they first appear. Dates are equal when their times are. */
function objectWord(values: readonly unknown[]): Word {
  const seen = new Interner<unknown>();
  const dates = new Map<number, Date>();
  const canonical = (date: Date) => dates.get(+date) ?? (dates.set(+date, date), date);
  const codes = Int32Array.from(values, (value) =>
    value === null ? values.length : seen.add(value instanceof Date ? canonical(value) : value),
  );
  return { values: codes, min: 0, span: values.length + 1 };
}

/** Lists have no order either. They are equal when their items are. */
function listWord({ offsets, items, valid }: ListStorage): Word {
  const words = keyWords(items, "any");
  const seen = new Interner<string>();
  const codes = new Int32Array(offsets.length - 1).map((_, row, { length }) =>
    valid && !valid[row]
      ? length
      : seen.add(words.map(({ values }) => values.subarray(offsets[row], offsets[row + 1]).join()).join(";")),
  );
  return { values: codes, min: 0, span: codes.length + 1 };
}

/** One word, if every number is a small enough multiple of `step`. */
function wholeNumberWord(numbers: Float64Array, step: number, flip: number): Word | undefined {
  if (numbers.length > 0 && numbers[0]! % step) return undefined;
  const values = new Int32Array(numbers.length);
  let max = INT32_MIN;
  let anyMissing = false;
  for (let i = 0; i < values.length; i++) {
    const value = numbers[i]! / step;
    if (value !== value) anyMissing = true;
    else if ((value | 0) * step !== numbers[i]) return undefined;
    else max = Math.max(max, (values[i] = value ^ flip));
  }
  if (anyMissing && max === INT32_MAX) return undefined;
  if (anyMissing) for (let i = 0; i < values.length; i++) if (numbers[i] !== numbers[i]) values[i] = max + 1;
  return measured(values);
}

function int64Words({ values, valid }: Int64Storage, flip: number): Word[] {
  const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const high = new Int32Array(values.length);
  const low = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    if (valid && !valid[i]) continue;
    high[i] = halves[2 * i + 1]! ^ flip;
    low[i] = halves[2 * i]! ^ INT32_MIN ^ flip;
  }
  return [...missingWord(valid), measured(high), measured(low)];
}

function missingWord(valid: Validity): Word[] {
  return valid ? [{ values: Int32Array.from(valid, (present) => 1 - present), min: 0, span: 2 }] : [];
}
