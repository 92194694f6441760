import { compareText } from "@ogive/aops/internal";
import { checkOptions } from "@ogive/numeric/internal";
import { parseTaggedJson } from "../frame/tagged-json.ts";
import { groupRows } from "../order/group-rows.ts";
import { MS_PER_DAY } from "../time/calendar.ts";
import {
  checkColumnType,
  isCompoundType,
  isNumericType,
  isTemporalType,
  isTextType,
  type ColumnType,
} from "./column-type.ts";
import { readText } from "./convert-value.ts";
import { isBlank, refuseInvalid, type InvalidOptions, type InvalidPolicy } from "./invalid.ts";
import { fromValues } from "./from-values.ts";
import { Interner } from "./interner.ts";
import { mapItems } from "./list.ts";
import { castDescription } from "./metadata.ts";
import { numbersOf, valuesOf } from "./read.ts";
import type { CodeStorage } from "./storage.ts";
import { take, takeInt32, withoutUnusedCodes } from "./take.ts";
import { isMissingValue, quoted, quotedList, valueText } from "./value-text.ts";
import { describedAs, floatVector, lengthOf, textVector, type Vector } from "./vector.ts";

/** How a categorical's values are arranged. */
export interface LevelOptions<L = string | number | boolean> {
  /** The categories in order. By default, the distinct values, sorted. A value that is not among them is an error. */
  readonly levels?: readonly L[] | null | undefined;
  /** Whether levels can be compared with `lt`, `gt`, `min` and `max`. Default false. */
  readonly ordered?: boolean | undefined;
}

/** What a type leaves open. */
export interface TypeOptions extends LevelOptions {
  /** The type of a list's items. By default, the narrowest that fits them all. */
  readonly items?: CastTarget | undefined;
}

/** A column type, a categorical with its levels, or a list with the type of its items. */
export type CastTarget = ColumnType | ({ readonly type: ColumnType } & TypeOptions);

export interface CastOptions extends TypeOptions, InvalidOptions {}

export function castTo(vector: Vector, target: CastTarget, invalid?: InvalidPolicy): Vector {
  const { type, ...options } = typeof target === "string" ? { type: target } : { ...target };
  checkOptions(options, ["levels", "ordered", "items"], "cast");
  return cast(vector, type, { ...options, invalid });
}

/** The same values as another type. A number that does not fit is an error. */
export function cast(vector: Vector, type: ColumnType, options: CastOptions = {}): Vector {
  checkColumnType(type);
  const { items } = options;
  if (items !== undefined && type !== "list") throw new TypeError(`Only a list has items, but the type is ${type}.`);
  const description = castDescription(vector, vector.type, type);
  if (type === "categorical") return describedAs(toCategorical(vector, options), description);
  if (options.levels || options.ordered) throw new TypeError(`Only a categorical has levels, but the type is ${type}.`);
  const converted = type === vector.type ? vector : describedAs(convert(vector, type, options), description);
  return items === undefined ? converted : mapItems(converted, (own) => castTo(own, items, options.invalid));
}

function convert(vector: Vector, type: ColumnType, options: CastOptions): Vector {
  const { storage } = vector;
  if (type === "string") return textVector(...textOf(vector));
  if (type === "object") return fromValues(valuesOf(vector), type);
  if (storage.layout === "codes") return parseText(storage, type, options);
  if (type === "list" || vector.type === "list") return fromValues(valuesOf(vector), type);
  if (type === "date" && isNumericType(vector.type)) refuseOtherCounts(numbersOf(vector));
  if (storage.layout === "object" || storage.layout === "int64" || vector.type === "boolean")
    return fromValues(valuesOf(vector), type);
  const numbers = numbersOf(vector);
  if (type === "float64" || (type === "datetime" && vector.type === "date")) return floatVector(numbers, type);
  refuseFractions(numbers, type, vector.type);
  return fromValues(numbers, type);
}

/** Counts of days or seconds, and dates such as 20210304, are less than this. As milliseconds they all fall near 1970. */
export const LEAST_CLEAR_TIME = 1e10;

export const DATE_NUMBER_ADVICE =
  'A number is taken for milliseconds since 1970. Multiply days or seconds first, read one like 20210304 with cast("string").toDate("%Y%m%d"), or cast milliseconds to datetime first.';

function refuseOtherCounts(numbers: Float64Array): void {
  const odd = numbers.find((value) => Math.abs(value) < LEAST_CLEAR_TIME && value % MS_PER_DAY !== 0);
  if (odd !== undefined) throw new RangeError(`Cannot convert ${odd} to date. ${DATE_NUMBER_ADVICE}`);
}

function refuseFractions(values: ArrayLike<unknown>, type: ColumnType, from: ColumnType): void {
  if (type !== "integer" && type !== "bigint") return;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number" || !(value % 1)) continue;
    const advice = isTemporalType(from)
      ? 'Use truncate("millisecond") first.'
      : `Use ${isTextType(from) ? 'cast("float64") and then ' : ""}round(), floor() or ceil() first.`;
    throw new TypeError(`Cannot convert ${value} to ${type}: it is not a whole number. ${advice}`);
  }
}

function parseText(storage: CodeStorage, type: ColumnType, options: CastOptions): Vector {
  const { values, dictionary } = withoutUnusedCodes(storage);
  const unreadable: string[] = [];
  const parsed = dictionary.toArray().map((text) => {
    const value = type === "list" ? readList(text) : readText(text, type);
    if (value === null && !isBlank(text)) unreadable.push(text);
    return value;
  });
  refuseInvalid(unreadable, type, options.invalid);
  refuseFractions(parsed, type, "string");
  return take(fromValues(parsed, type), values);
}

/** The array that JSON text spells, or null if it spells none. */
export function readList(text: string): unknown[] | null {
  try {
    const value = parseTaggedJson(text);
    return Array.isArray(value) ? value : null;
  } catch {
    return null;
  }
}

/** Codes and a dictionary for any column. Values that are not text are numbered in their own sorted order. */
function textOf(vector: Vector): [Int32Array, CodeStorage["dictionary"]] {
  if (vector.storage.layout === "codes") return [vector.storage.values, vector.storage.dictionary];
  const { ids, firstRows } = groupRows([vector], lengthOf(vector));
  const distinct = valuesOf(take(vector, firstRows));
  const texts = fromValues(
    distinct.map((value) => (value === null ? null : valueText(value, vector.type))),
    "string",
  );
  const { values, dictionary } = texts.storage as CodeStorage;
  return [takeInt32(values, ids), dictionary];
}

function toCategorical(vector: Vector, { levels, ordered = vector.ordered }: LevelOptions): Vector {
  if (ordered !== undefined && typeof ordered !== "boolean") throw new TypeError("ordered must be true or false.");
  if (vector.type === "categorical" && !levels) return { ...vector, ordered };
  const [codes, entries] = textOf(vector);
  const { values, dictionary } = withoutUnusedCodes({ layout: "codes", values: codes, dictionary: entries });
  const used = dictionary.toArray();
  const sortAsText = isTextType(vector.type) || isCompoundType(vector.type);
  const known = levels ? distinctLevels(levels) : new Interner(sortAsText ? used.toSorted(compareText) : used);
  const positions = Int32Array.from(used, (text) => {
    const position = known.find(text);
    if (position < 0) throw new RangeError(`${quoted(text)} is not among the levels ${quotedList(known.values)}.`);
    return position;
  });
  return { ...textVector(takeInt32(positions, values), known.values, "categorical"), ordered };
}

function distinctLevels(levels: readonly unknown[]): Interner<string> {
  if (!Array.isArray(levels)) throw new TypeError("levels must be an array.");
  const known = new Interner<string>();
  levels.forEach((level, position) => {
    if (isMissingValue(level)) throw new RangeError("levels cannot hold a missing value.");
    if (known.add(valueText(level)) < position) throw new RangeError(`The level ${quoted(level)} is repeated.`);
  });
  return known;
}
