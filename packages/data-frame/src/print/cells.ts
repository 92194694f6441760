import { formatNumber } from "@ogive/numeric/internal";
import { isNumericType, isTextType } from "../column/column-type.ts";
import { inLists } from "../column/list.ts";
import { valuesOf } from "../column/read.ts";
import type { ListStorage } from "../column/storage.ts";
import { shortestFloat32, valueText } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";
import type { Alignment } from "./width.ts";

export interface CellOptions {
  /** Decimal places for floats. By default they follow from `significant`. */
  readonly digits?: number | undefined;
  /** Significant digits of the largest float; the smallest gets at least three. Default 5. */
  readonly significant?: number | undefined;
}

const SMALLEST_FIXED = 1e-4;
const LARGEST_FIXED = 1e15;

/** A column's values as unescaped text, with null for missing. Floats share one number of decimals. */
export function formatCells(vector: Vector, options: CellOptions = {}): (string | null)[] {
  if (vector.storage.layout === "list") return formatLists(vector.storage, options);
  const values = valuesOf(vector);
  if (vector.type === "float64") return formatFloats(values as (number | null)[], options);
  if (vector.type === "float32") {
    return formatFloats(
      values.map((value) => (value === null ? null : shortestFloat32(value as number))),
      options,
    );
  }
  const texts = values.map((value) => (value === null ? null : cellText(value, vector, options)));
  if (vector.type !== "datetime") return texts;
  return withSharedFraction(texts.map((text) => text && text.replace("T", " ").slice(0, -1)));
}

/** Items are written as a column of them would be, with text in quotes so that its commas are not the list's. */
function formatLists(lists: ListStorage, options: CellOptions): (string | null)[] {
  const isText = isTextType(lists.items.type);
  const items = formatCells(lists.items, options).map((text) =>
    text === null ? "NA" : isText ? `"${text.replace(/["\\]/g, "\\$&")}"` : text,
  );
  return inLists(lists, items).map((texts) => texts && `[${texts.join(", ")}]`);
}

/** Times with as many digits after the second as the finest of them needs: none, three or six. */
function withSharedFraction(texts: readonly (string | null)[]): (string | null)[] {
  if (texts.every((text) => text === null || text.endsWith(".000")))
    return texts.map((text) => text && text.slice(0, -4));
  const hasMicroseconds = texts.some((text) => text?.at(-7) === ".");
  return texts.map((text) => (hasMicroseconds && text?.at(-4) === "." ? `${text}000` : text));
}

function cellText(value: unknown, { type }: Vector, options: CellOptions): string {
  if (type !== "object") return valueText(value, type);
  if (typeof value === "number" && !Number.isSafeInteger(value)) return formatFloats([value], options)[0]!;
  return value instanceof Date ? valueText(value).replace("T00:00:00.000Z", "") : valueText(value);
}

/** Numbers with a shared number of decimals. Those that would show no digit, or too many, are in scientific notation. */
export function formatFloats(values: readonly (number | null)[], options: CellOptions = {}): (string | null)[] {
  const { digits, significant = 5 } = options;
  const smallest = digits === undefined ? SMALLEST_FIXED : digits === 0 ? 0 : 0.5 * 10 ** -digits;
  const isFixed = (value: number) => value === 0 || (Math.abs(value) >= smallest && Math.abs(value) < LARGEST_FIXED);
  const decimals =
    digits ??
    sharedDecimals(
      values.filter((value): value is number => !!value && isFixed(value)),
      significant,
    );
  return values.map((value) => {
    if (value === null || Number.isNaN(value)) return null;
    if (!Number.isFinite(value)) return formatNumber(value);
    if (isFixed(value)) return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
    return value.toExponential(digits === undefined ? 2 : Math.min(digits, 2)).replace(/e([+-])(\d)$/, "e$10$2");
  });
}

function sharedDecimals(values: readonly number[], significant: number): number {
  const exponentOf = (value: number) => Math.floor(Math.log10(Math.abs(value)));
  const largest = values.reduce((most, value) => Math.max(most, exponentOf(value)), -Infinity);
  let decimals = 0;
  for (const value of values) {
    const allowed = Math.max(significant - 1 - largest, 2 - exponentOf(value), 1);
    // Twelve digits leave out the noise of rounding, so that 0.1 + 0.2 needs one decimal.
    const needed = String(Number(value.toPrecision(12))).split(".")[1]?.length ?? 0;
    decimals = Math.max(decimals, Math.min(needed, allowed));
  }
  return decimals;
}

export function alignmentOf({ type, storage }: Vector): Alignment {
  const holdsNumbers = storage.layout === "object" && storage.values.some((value) => typeof value === "number");
  return isNumericType(type) || holdsNumbers ? "right" : "left";
}
