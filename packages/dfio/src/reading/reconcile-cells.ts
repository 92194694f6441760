import {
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
import { quoted } from "@ogive/numeric/internal";
import { surveyAmounts } from "../infer-types/amounts.ts";
import { dateColumn, timeVector } from "../infer-types/date-column.ts";
import { isCodeText } from "../infer-types/number-text.ts";
import { firstMisfit, type TextCells, type Typing } from "../infer-types/text-cells.ts";
import { CLOCK, TOO_FINE } from "../infer-types/traits.ts";
import { surveyColumn, typeColumn } from "../infer-types/type-column.ts";
import type { LooseOptions } from "./loose-options.ts";
import type { PlannedColumn } from "./plan-columns.ts";
import { asType } from "./requested-type.ts";
import type { LooseColumn } from "./loose-column.ts";

const WIDER: Partial<Record<ColumnType, ColumnType>> = { integer: "float64", date: "datetime" };

/**
 * The type that the cells share. Text is taken at its word, unless it is all dates, or stands among typed cells and
 * spells what they are. Any other mixture is text, with a warning.
 */
export function reconciled(loose: LooseColumn, column: PlannedColumn, typing: Typing, options: LooseOptions): Vector {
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
