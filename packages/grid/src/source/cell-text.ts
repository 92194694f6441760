import type { ColumnType } from "@ogive/data-frame";
import { lengthOf, taggedJsonText, valueReader, valueText, type Vector } from "@ogive/data-frame/internal";
import { formatColumn, formatFixed, showsWhole } from "@ogive/display/internal";
import type { GridCell } from "../protocol.ts";

const SIGNIFICANT = 7;
const SAMPLE_SIZE = 100;
const MOST_DECIMALS = 7;

/** A value that is present, as text that loses nothing and that `parseValue` reads back. */
export function exactText(value: unknown, type: ColumnType): string {
  if (type === "datetime")
    return valueText(value, type)
      .replace("T", " ")
      .replace(/(\.000)?Z$/, "");
  if (type !== "object") return Object.is(value, -0) ? "-0" : valueText(value, type);
  try {
    return taggedJsonText(value);
  } catch {
    return valueText(value);
  }
}

/** A number with all its digits if they are few, and otherwise rounded. */
export function shortNumber(value: number): string {
  return formatColumn([value], SIGNIFICANT)[0] ?? "NA";
}

/** Gives floats the decimals that suit a sample of the column, unless those would misstate the value at hand. */
function floatWriter(vector: Vector): (value: number) => string {
  const [read, length] = [valueReader(vector), lengthOf(vector)];
  const size = Math.min(length, SAMPLE_SIZE);
  const sample = Array.from({ length: size }, (_, i) => read(Math.floor((i * length) / size)))
    .filter((value) => Number.isFinite(value))
    .map((value) => Number(valueText(value, vector.type)));
  const [first] = formatColumn(sample, SIGNIFICANT);
  if (!first || first.includes("e")) return shortNumber;
  const decimals = Math.min(first.split(".")[1]?.length ?? 0, MOST_DECIMALS);
  const rounds = sample.some((value) => Number(value.toFixed(decimals)) !== value);
  return (value) => {
    if (!(Math.abs(value) < 1e15)) return shortNumber(value);
    const text = formatFixed(value, decimals);
    const keepsEnough = rounds && !showsWhole(value) && Math.abs(value) >= 10 ** (2 - decimals);
    return Number(text) === value || keepsEnough ? text : shortNumber(value);
  };
}

/** Writes the values of a column, each the same wherever the grid is scrolled to. */
export function cellWriter(vector: Vector): (value: unknown) => GridCell {
  const { type, valueLabels } = vector;
  const writeFloat = type === "float64" || type === "float32" ? floatWriter(vector) : undefined;
  return (value) => {
    if (value === null) return { text: null };
    const exact = exactText(value, type);
    const text =
      writeFloat?.(Number(exact)) ?? (type === "object" && typeof value !== "string" ? valueText(value) : exact);
    const label = valueLabels?.get(typeof value === "bigint" ? Number(value) : (value as number | string));
    return { text, ...(text !== exact && { exact }), ...(label !== undefined && { label }) };
  };
}
