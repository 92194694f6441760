import { isNumberText } from "@ogive/data-frame/internal";
import { isBooleanText } from "../infer-types/boolean-column.ts";
import { isDateText } from "../infer-types/date-text.ts";
import type { Row } from "./row.ts";

/** What a cell looks like. `absent` covers the empty cell, the missing words and placeholders such as `?`. */
export type Kind = "number" | "date" | "boolean" | "text" | "absent";

/** The shape of a table shows in its first columns and rows, so wide and long tables cost no more. */
const COLUMNS_WEIGHED = 256;
const ROWS_WEIGHED = 40;
const PLACEHOLDER = /^(?:[-–—?.*]*|n\.?\/?[ad]\.?|nan|null|none|nil|unknown|missing|#[A-Z/0]+[!?])$/i;

export function kindOf(cell: string | null, missing?: ReadonlySet<string>): Kind {
  const text = cell?.trim() ?? "";
  if (missing?.has(text) || PLACEHOLDER.test(text)) return "absent";
  if (isNumberText(text)) return "number";
  if (isBooleanText(text)) return "boolean";
  return isDateText(text) || /^\d\d?:\d\d(?::\d\d(?:\.\d+)?)?$/.test(text) ? "date" : "text";
}

export function isTyped(kind: Kind | undefined): boolean {
  return kind === "number" || kind === "date" || kind === "boolean";
}

/** How a row compares with the columns that hold numbers, dates or booleans. */
export interface Fit {
  /** The positions of the cells that are of their column's kind. */
  fits: number[];
  /** How many cells are of another kind. */
  misfits: number;
}

/** Tells the kinds of cells and columns, and remembers them. */
export class Kinds {
  readonly #missing: ReadonlySet<string>;
  readonly #known = new Map<Row, Kind[]>();

  constructor(missing: ReadonlySet<string>) {
    this.#missing = missing;
  }

  ofRow(row: Row): Kind[] {
    let kinds = this.#known.get(row);
    if (!kinds) {
      kinds = row.cells.slice(0, COLUMNS_WEIGHED).map((cell) => kindOf(cell, this.#missing));
      this.#known.set(row, kinds);
    }
    return kinds;
  }

  /** The kind of at least half of each column's cells, from the row at `start` on. */
  ofColumns(rows: readonly Row[], start: number): Kind[] {
    const counts: Record<Kind, number>[] = [];
    for (const row of rows.slice(start, start + ROWS_WEIGHED)) {
      this.ofRow(row).forEach(
        (kind, column) => (counts[column] ??= { number: 0, date: 0, boolean: 0, text: 0, absent: 0 })[kind]++,
      );
    }
    return counts.map((count) => {
      const present = count.number + count.date + count.boolean + count.text;
      return present === 0
        ? "absent"
        : ((["number", "date", "boolean"] as const).find((kind) => 2 * count[kind] >= present) ?? "text");
    });
  }

  fit(row: Row, columns: readonly Kind[]): Fit {
    const result: Fit = { fits: [], misfits: 0 };
    this.ofRow(row).forEach((kind, column) => {
      if (kind === "absent" || !isTyped(columns[column])) return;
      if (kind === columns[column]) result.fits.push(column);
      else result.misfits++;
    });
    return result;
  }
}
