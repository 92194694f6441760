import { type Alignment, type Cell, formatColumn, View } from "@ogive/display/internal";
import { shortestFloat32 } from "@ogive/numeric/internal";
import { isNumericType, isTextType } from "../column/column-type.ts";
import { inLists } from "../column/list.ts";
import { valuesOf } from "../column/read.ts";
import type { ListStorage } from "../column/storage.ts";
import { valueText } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";

export interface CellOptions {
  /** Holds the `digits` and `format` that a user asked for, and `name` is the column's in those. */
  readonly view?: View;
  readonly name?: string;
  /** Significant digits of the largest float; the smallest gets at least three. Default 5. */
  readonly significant?: number;
}

/** A column's values as unescaped text, with null for missing. Floats share one notation and number of decimals. */
export function formatCells(vector: Vector, options: CellOptions = {}): readonly Cell[] {
  const { view = new View("text", {}), name = "", significant } = options;
  const { type } = vector;
  const values = valuesOf(vector);
  const floats = (numbers: (number | null)[]): readonly Cell[] =>
    view.numbers(name, numbers, () => formatColumn(numbers, significant));
  if (type === "float64") return floats(values as (number | null)[]);
  if (type === "float32")
    return floats(values.map((value) => (value === null ? null : shortestFloat32(value as number))));
  const textOf = (value: unknown): Cell => {
    if (value === null) return null;
    if (type !== "object") return valueText(value, type);
    if (typeof value === "number" && !Number.isSafeInteger(value)) return floats([value])[0] ?? null;
    return value instanceof Date ? valueText(value).replace("T00:00:00.000Z", "") : valueText(value);
  };
  return view.cells(name, values, () => {
    if (vector.storage.layout === "list") return formatLists(vector.storage, options);
    const texts = values.map(textOf);
    if (type !== "datetime") return texts;
    return withSharedFraction(texts.map((text) => text && text.replace("T", " ").slice(0, -1)));
  });
}

/** Items are written as a column of them would be, with text in quotes so that its commas are not the list's. */
function formatLists(lists: ListStorage, options: CellOptions): Cell[] {
  const quote = isTextType(lists.items.type) ? (text: string) => `"${text.replace(/["\\]/g, "\\$&")}"` : String;
  const items = formatCells(lists.items, options).map((text) =>
    text === null ? (options.view?.missing ?? "NA") : quote(text),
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

export function alignmentOf({ type, storage }: Vector): Alignment {
  const holdsNumbers = storage.layout === "object" && storage.values.some((value) => typeof value === "number");
  return isNumericType(type) || holdsNumbers ? "right" : "left";
}
