import { isAmountText } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { ColumnSum } from "./column-sums.ts";
import type { Kinds } from "./kinds.ts";
import { TOTAL } from "./markers.ts";
import type { Row } from "./row.ts";

/** A last row that is labelled as a total. Only the column sums can tell whether it is one. */
export interface Total {
  readonly cells: readonly (string | null)[];
  readonly label: string;
  /** Whether quotes mark it as data, whatever its numbers. */
  readonly guarded: boolean;
  /** How many rows of notes lie under it. */
  readonly notes: number;
}

export interface TotalVerdict {
  readonly action: "keep" | "leave out" | "refuse";
  /** What the user is told, if anything. */
  readonly message: string | undefined;
}

/** The row as a total, if it is labelled as one. A label that comes in the rows above too is a category. */
export function totalOf(row: Row, above: readonly Row[], kinds: Kinds): Omit<Total, "notes"> | undefined {
  const amounts = row.cells.map((cell) => cell !== null && isAmountText(cell));
  const column = kinds.ofRow(row).findIndex((kind, i) => kind === "text" && !amounts[i]);
  const label = row.cells[column];
  if (!label || !amounts.includes(true) || !TOTAL.test(label)) return undefined;
  if (above.some(({ cells }) => cells[column] === label)) return undefined;
  return { cells: row.cells, label, guarded: row.guarded?.[column] ?? false };
}

/** `Total` and `Total (n = 7)` say what their row is, whereas `Total Recall` and `All` may be data. */
export function saysTotal(label: string): boolean {
  return !/\p{L}/u.test(label.replace(TOTAL, "").replace(/\(.*\)|\[.*\]/, "")) && !isAll(label);
}

function isAll(label: string): boolean {
  return /^all:?$/i.test(label);
}

/** What becomes of the row, given the sums of the columns over the `rowsAbove` rows before it. */
export function judgeTotal(total: Total, sums: ReadonlyMap<number, ColumnSum>, rowsAbove: number): TotalVerdict {
  const { cells, label, guarded } = total;
  const stated = [...sums].filter(([column, sum]) => sum.isStatedBy(cells[column]) === true);
  const contradicted = [...sums].some(([column, sum]) => sum.isStatedBy(cells[column]) === false);
  const addsUp = stated.length > 0 && !contradicted;
  const telling = addsUp ? stated.filter(([, sum]) => !sum.isZero).length : 0;
  const row = `last row, ${quoted(label)},`;

  const certain = saysTotal(label) ? addsUp : telling >= (isAll(label) ? 2 : 1);
  if (certain && !guarded) {
    const message = `Left out the ${row} which holds the column sums. Pass footer: false to keep it.`;
    return { action: "leave out", message };
  }
  if (saysTotal(label) && !guarded && rowsAbove > 0) {
    const fault = contradicted ? "does not hold the sums of" : "can't be checked against";
    const advice = `Pass footer: ${total.notes + 1} to leave it out, or footer: false if the last rows are data.`;
    return { action: "refuse", message: `The ${row} ${fault} the rows above it. ${advice}` };
  }
  const worthSaying = telling > 0 || (!guarded && !isAll(label) && rowsAbove > 0);
  const message = `Kept the ${row} as data. Pass footer: ${total.notes + 1} if it is a total.`;
  return { action: "keep", message: worthSaying ? message : undefined };
}
