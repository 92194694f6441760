import {
  DEFAULT_MISSING,
  cast,
  fromValues,
  inferType,
  isAmountText,
  isNumericType,
  isTemporalType,
  isTextType,
  valuesOf,
  valueText,
  type CodeStorage,
  type ColumnType,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted, warn } from "@ogive/numeric/internal";
import { ParseError, placed, type Place } from "../parse-error.ts";
import { surveyAmounts } from "../infer-types/amounts.ts";
import { dateColumn, inZoneOfTyping, timeVector } from "../infer-types/date-column.ts";
import { namesZone } from "../infer-types/date-text.ts";
import { isCodeText } from "../infer-types/number-text.ts";
import { warnOfSerialDates } from "../infer-types/serial-dates.ts";
import { firstMisfit, type TextCells, type Typing } from "../infer-types/text-cells.ts";
import { CLOCK, TOO_FINE } from "../infer-types/traits.ts";
import { surveyColumn, typeColumn } from "../infer-types/type-column.ts";
import { onceForAllColumns, type HeldWarning } from "./column-warnings.ts";
import type { LooseOptions } from "./loose-options.ts";
import type { PlannedColumn } from "./plan-columns.ts";
import type { ReadOptions } from "./read-options.ts";
import { asDeclared } from "./as-declared.ts";
import { asType } from "./requested-type.ts";
import type { Turns } from "../source/turns.ts";

/** Cells that are all numbers, all booleans, all nested or all text, which need not be looked at one by one. */
export interface AlikeCells {
  /** In the narrowest type that holds them, unless numbers are to be wide. */
  vector(isWide: boolean): Vector;
  /** For text: its times and their traits, if it is all plainly ISO 8601. */
  times?(): { times: Float64Array; traits: number } | undefined;
}

/** A column whose cells each have a type of their own, as in JSON and in a spreadsheet. */
export interface LooseColumn {
  /** Null or undefined where a value is missing. */
  values(): readonly unknown[];
  /** The same values, where they are known to be of one kind. */
  alike?: AlikeCells | undefined;
  /** Whether the cells were written as fractions or with a time of day, even if none needed to be. */
  isWide: boolean;
  placeOf(row: number): Place;
}

const WIDER: Partial<Record<ColumnType, ColumnType>> = { integer: "float64", date: "datetime" };

/**
 * The type that the cells share. Text is taken at its word, unless it is all dates, or stands among typed cells and
 * spells what they are. Any other mixture is text, with a warning.
 */
function typeLooseColumn(loose: LooseColumn, column: PlannedColumn, typing: Typing, options: LooseOptions): Vector {
  // Dates that are text and dates that are not move to their zone together. A number counts from 1970 in UTC.
  const isLocal = (row: number, value = loose.values()[row]): boolean =>
    typeof value === "string" ? !namesZone(value) : value instanceof Date;
  const read = reconciled(loose, column, { ...typing, timeZone: undefined }, options);
  const vector = read.type === "datetime" ? inZoneOfTyping(read, typing, isLocal) : read;
  if (column.type === undefined) warnOfSerialDates(vector, typing);
  return asDeclared(vector, column, typing.error);
}

/** The vector of each planned column, with one warning of each kind for them all. */
export async function typeLooseColumns(
  columns: readonly PlannedColumn[],
  cellsOf: (column: PlannedColumn) => LooseColumn,
  options: LooseOptions & ReadOptions,
  turns: Turns,
): Promise<Vector[]> {
  const warnings: HeldWarning[] = [];
  const vectors: Vector[] = [];
  for (const column of columns) {
    const loose = cellsOf(column);
    vectors.push(typeLooseColumn(loose, column, typingOf(loose, column, options, warnings), options));
    await turns.giveWay();
  }
  for (const { code, message } of onceForAllColumns(warnings)) warn(options, code, message);
  return vectors;
}

function reconciled(loose: LooseColumn, column: PlannedColumn, typing: Typing, options: LooseOptions): Vector {
  const listed = new Set([options.missing ?? []].flat().map(String));
  const isListed = (value: unknown) => typeof value !== "object" && listed.has(String(value));
  const wanted = column.type;
  const requested = (vector: Vector) => asType(vector, column, { source: loose.placeOf(0).source });
  const alike = listed.size === 0 && typeAlike(loose, wanted, typing);
  if (alike) return requested(alike);

  const values = listed.size > 0 ? loose.values().map((value) => (isListed(value) ? null : value)) : loose.values();
  if (wanted === "object") return fromValues(values, wanted);
  if (wanted === "list") return requested(fromValues(values));
  // The levels of numbers go in their own order, and not in that of their texts.
  if (wanted === "categorical" && isNumericType(inferType(values))) return cast(fromValues(values), wanted);
  if (wanted !== undefined && isTextType(wanted)) return cast(asText(values, loose.isWide), wanted);
  if (values.some((value) => typeof value === "object" && value !== null && !(value instanceof Date))) {
    return requested(fromValues(values, "object"));
  }

  const hasText = values.some((value) => typeof value === "string");
  const typed = hasText ? values.map((value) => (typeof value === "string" ? null : value)) : values;
  const firstTyped = typed.findIndex((value) => value != null);
  const strings = hasText ? stringsAmong(values) : undefined;
  const read = strings && readTexts(strings, wanted, firstTyped >= 0, typing);
  if (strings && firstTyped < 0) return requested(read ?? strings);

  const fromText = read && valuesOf(read);
  const merged = fromText ? typed.map((value, row) => value ?? fromText[row]) : values;
  const type = sharedType(merged, typing);
  if (type) {
    const vector = requested(fromValues(merged, loose.isWide && !wanted ? (WIDER[type] ?? type) : type));
    return read?.unit ? { ...vector, unit: read.unit } : vector;
  }

  const isPresent = (value: unknown) => value != null && !typing.missing.has(value as string) && value !== "";
  const unlike = (row: number) => isPresent(merged[row]) && kindOf(merged[row]) !== kindOf(typed[firstTyped]);
  const odd = Math.max(
    0,
    values.findIndex((_, row) => unlike(row)),
  );
  const mixture = `has both ${showCell(typed[firstTyped])} and ${showCell(values[odd])}`;
  if (wanted) throw typing.error(`Column ${typing.label} can't be read as ${wanted}: it ${mixture}.`, odd);
  typing.warn(
    "mixed-types",
    `Column ${typing.label} is text: it ${mixture}. If one stands for a missing value, list it in missing.`,
    odd,
  );
  return asText(values, loose.isWide);
}

/** What `reconciled` would make of cells of one kind, unless the wanted type calls for their values. */
function typeAlike({ alike, isWide }: LooseColumn, wanted: ColumnType | undefined, typing: Typing): Vector | undefined {
  if (!alike || wanted === "object" || wanted === "list") return undefined;
  if (wanted !== undefined && isTextType(wanted)) return alike.times && alike.vector(false);
  if (!alike.times) return alike.vector(isWide && !wanted);
  const { times, traits = 0 } = (wanted ? isTemporalType(wanted) && alike.times() : alike.times()) || {};
  if (times && traits !== 0 && !(traits & (wanted === "date" ? CLOCK : TOO_FINE)))
    return timeVector(times, traits, wanted, typing);
  const strings = alike.vector(false);
  return readTexts(strings, wanted, false, typing) ?? strings;
}

function kindOf(value: unknown): string {
  return typeof value === "bigint" ? "number" : typeof value;
}

function showCell(value: unknown): string {
  return typeof value === "string" ? quoted(value) : valueText(value, inferType([value]));
}

function sharedType(values: readonly unknown[], typing: Typing): ColumnType | undefined {
  const type = inferType(values);
  if (type !== "object") return type === "string" ? undefined : type;
  if (!values.every((value) => value == null || kindOf(value) === "number")) return undefined;
  // Integers past 64 bits stay exact as objects, but among fractions they can only be rounded.
  if (values.every((value) => typeof value !== "number" || Number.isInteger(value))) return "object";
  typing.warn("lost-precision", `Column ${typing.label} has fractions and integers past 2^53, which are rounded.`);
  return "float64";
}

function asText(values: readonly unknown[], isWide: boolean): Vector {
  const textOf = (value: unknown) => (value instanceof Date && !isWide ? valueText(value, inferType([value])) : value);
  return fromValues(Array.from(values, textOf), "string");
}

function stringsAmong(values: readonly unknown[]): Vector {
  const strings = values.map((value) => (typeof value === "string" ? value : null));
  return fromValues(strings, "string");
}

/** What the strings spell, or undefined if they are plain text. */
function readTexts(
  strings: Vector,
  wanted: ColumnType | undefined,
  amongTyped: boolean,
  typing: Typing,
): Vector | undefined {
  const { values: codes, dictionary } = strings.storage as CodeStorage;
  const cells: TextCells = { codes, size: dictionary.size, textAt: (code) => dictionary.get(code) };
  if (!wanted && !amongTyped && !surveyAmounts(cells, typing)) {
    // Without a year of four digits, a date can't be told from a version or a code.
    const mayBeDates =
      typing.centuryStart !== undefined || firstMisfit(cells, typing, (text) => /\d{4}/.test(text)) < 0;
    const dates = mayBeDates ? dateColumn(cells, undefined, typing) : undefined;
    if (!dates) warnOfNumbersAsText(cells, typing);
    return dates?.vector;
  }
  if (firstMisfit(cells, typing, (text) => amongTyped && /^nan$/i.test(text)) < 0)
    return fromValues(new Array(codes.length), wanted);
  // Numbers beside the text are bare, so "30%" may be on another scale. A failure is reported once, as the mixture.
  const own: Typing = amongTyped
    ? { ...typing, typedUnit: null, warn: (code, ...rest) => code !== "mixed-types" && typing.warn(code, ...rest) }
    : typing;
  return typeColumn(cells, wanted, surveyColumn(cells, wanted, own), new Set(), own).vector;
}

function warnOfNumbersAsText(cells: TextCells, typing: Typing): void {
  const first = firstMisfit(cells, typing, () => false);
  const isAmount = (text: string) => !isCodeText(text) && isAmountText(text);
  if (first < 0 || firstMisfit(cells, typing, isAmount) >= 0) return;
  const advice = "Give it a numeric type in types to read numbers.";
  typing.warn(
    "numbers-as-text",
    `Column ${typing.label} holds numbers stored as text, such as ${quoted(cells.textAt(first))}. ${advice}`,
  );
}

function typingOf(
  { placeOf }: LooseColumn,
  { name }: PlannedColumn,
  options: LooseOptions & ReadOptions,
  warnings: HeldWarning[],
): Typing {
  const label = quoted(name);
  return {
    label,
    missing: new Set(options.missing === undefined ? DEFAULT_MISSING : []),
    decimal: options.decimal,
    thousands: undefined,
    dateOrder: options.dateOrder,
    centuryStart: options.centuryStart,
    timeZone: options.timeZone,
    amounts: options.amounts,
    delimiter: undefined,
    inherited: false,
    warn: (code, message, row) => {
      const place = row === undefined ? { source: placeOf(0).source } : placeOf(row);
      warnings.push({ code, message: placed(place, message), about: { label, line: place.line } });
    },
    error: (message, row) => new ParseError(message, placeOf(row)),
  };
}
