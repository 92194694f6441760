import {
  formatIsoTime,
  MS_PER_DAY,
  numbersOf,
  timeFromCivil,
  withoutUnusedCodes,
  type CodeStorage,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { ByteWriter, utf8Length } from "../binary/byte-writer.ts";
import { CodedLevels, type Code } from "./coded-levels.ts";

// What the writers for SPSS and Stata share. `program` names one of them in errors, which `inColumn` then places.

/** Why a name is refused, and whether `cleanNames` mends that. */
export type NameFault = readonly [reason: string, remedy: "cleanNames" | "rename"];

export function nameError(program: string, name: string, [reason, remedy]: NameFault): RangeError {
  const orAll = remedy === "cleanNames" ? ", or all names with cleanNames" : "";
  return new RangeError(`${program} can't hold the name ${quoted(name)}: ${reason}. Change it with rename${orAll}.`);
}

export function shortened(text: string): string {
  return quoted(text.length > 30 ? `${text.slice(0, 30)}…` : text);
}

/** The longest that a text may be, in bytes of UTF-8 or in characters. */
export type TextLimit = readonly [most: number, unit: "bytes" | "characters"];

/** `what` is the kind of text, such as "label". */
export function checkText(text: string, what: string, program: string, [most, unit]: TextLimit): string {
  if (/[\0\p{Cs}]/u.test(text))
    throw new RangeError(`${program} can't hold the ${what} ${shortened(text)}, which has a zero or half a character.`);
  if (3 * text.length <= most) return text;
  const length = unit === "bytes" ? utf8Length(text) : [...text].length;
  if (length <= most) return text;
  throw new RangeError(
    `The ${what} ${shortened(text)} has ${length} ${unit}, but ${program} holds ${most}. Shorten it.`,
  );
}

/** The values of a column of numbers or booleans as doubles, whose size must be below `bound`. */
export function numbersToWrite(vector: Vector, program: string, bound: number): Float64Array {
  const { type, storage } = vector;
  if (type === "list" || type === "object") {
    const advice = type === "list" ? "Give each item a row with explode" : "Make text of it with map";
    throw new TypeError(`${program} has no type ${type}. ${advice}, or drop the column.`);
  }
  const values = numbersOf(vector);
  const most = storage.layout === "int64" ? 2 ** 53 : bound;
  const row = values.findIndex((value) => Math.abs(value) >= most);
  if (row < 0) return values;
  if (storage.layout === "int64")
    throw new RangeError(
      `${program} can't hold ${storage.values[row]}, in row ${row}, exactly. Cast the column to string.`,
    );
  throw new RangeError(`${program} can't hold ${values[row]}, in row ${row}. Make it missing with missingIf.`);
}

/** Times as counts of `unit` milliseconds since `epoch`. They must lie from `earliest` to the year 9999. */
export function countsToWrite(
  vector: Vector,
  program: string,
  { unit, epoch, earliest }: { unit: number; epoch: number; earliest: number },
): Float64Array {
  const end = timeFromCivil(9999, 12, 31) + MS_PER_DAY;
  return numbersOf(vector).map((time, row) => {
    const isOutside = time < earliest || time >= end;
    if (!isOutside && (Number.isInteger(time) || time !== time)) return (time - epoch) / unit;
    const limit = isOutside
      ? `it knows ${formatIsoTime(earliest).slice(0, 10)} to 9999-12-31`
      : "it stops at milliseconds";
    throw new RangeError(
      `${program} can't hold ${formatIsoTime(time)}, in row ${row}: ${limit}. Cast the column to string.`,
    );
  });
}

export interface LevelCodes<C extends Code> {
  /** That of each level. */
  readonly codes: C[];
  readonly labels: Map<C, string>;
}

/** The codes that the levels had in a file, if `convert` gives one for each. */
export function formerCodes<C extends Code>(
  { dictionary }: CodeStorage,
  convert: (code: Code) => C | undefined,
): LevelCodes<C> | undefined {
  if (!(dictionary instanceof CodedLevels)) return undefined;
  const codes = dictionary.levels.map(({ code }) => convert(code));
  if (!codes.every((code) => code !== undefined)) return undefined;
  const labels = dictionary.levels.flatMap(({ label }, i) =>
    label === undefined ? [] : [[codes[i]!, label] as const],
  );
  return { codes, labels: new Map(labels) };
}

/** The levels numbered from 1. */
export function newCodes({ dictionary }: CodeStorage): LevelCodes<number> {
  const labels = new Map(dictionary.toArray().map((level, i) => [i + 1, level]));
  return { codes: [...labels.keys()], labels };
}

export function codesByRow({ values }: CodeStorage, { codes }: LevelCodes<number>): Float64Array {
  return new Float64Array(values).map((level) => (level < 0 ? NaN : codes[level]!));
}

/** A column of text as UTF-8. The text of a code is `bytes[offsets[code], offsets[code + 1])`. */
export interface EncodedTexts {
  readonly codes: Int32Array;
  readonly bytes: Uint8Array;
  readonly offsets: Float64Array;
  /** The length of the longest. */
  readonly width: number;
}

export function encodeTexts(storage: CodeStorage, check: (text: string) => string): EncodedTexts {
  const { values, dictionary } = withoutUnusedCodes(storage);
  const writer = new ByteWriter();
  const offsets = new Float64Array(dictionary.size + 1);
  let width = 0;
  for (let code = 0; code < dictionary.size; code++) {
    offsets[code + 1] = writer.text(check(dictionary.get(code))).length;
    width = Math.max(width, writer.length - offsets[code]!);
  }
  return { codes: values, bytes: writer.written(), offsets, width };
}
