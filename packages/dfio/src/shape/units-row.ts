import { isAmountText, isKnownUnit, LONGEST_UNIT } from "@ogive/data-frame/internal";
import { isTyped, type Kind, type Kinds } from "./kinds.ts";
import type { Row } from "./row.ts";

const BRACKETED = /^\((.*)\)$|^\[(.*)\]$/;

/** Whether `text` stands in brackets, as units often do: `(kg)`, `[m]`. */
function isBracketed(text: string): boolean {
  return text.length <= LONGEST_UNIT && BRACKETED.test(text);
}

function withoutBrackets(text: string): string {
  return text.replace(BRACKETED, "$1$2").trim();
}

/** What a row of units may say of a column that has none. */
const NO_UNIT =
  /^(?:[-–—.]*|units?|einheit|text|string|name|id|date|time|utc|local|none|n\/?a|[ymdhs]{2,4}(?:[-/.: T][ymdhs]{2,4})+)$/i;
const LETTER = /^\p{L}$/u;

/** `certain`: the row can't be data. `likely`: it looks like units, but could be data. `possible`: it is all words. */
export type UnitsVerdict = "certain" | "likely" | "possible" | "data";

interface Word {
  cell: string;
  column: number;
  kind: Kind | undefined;
}

/** In brackets, a number is an amount and an unknown letter is a flag. */
function isUnit(cell: string): boolean {
  const inner = withoutBrackets(cell);
  return (
    isKnownUnit(inner) || (isBracketed(cell) && !isAmountText(cell) && !LETTER.test(inner) && !/^[<>]/.test(inner))
  );
}

/** Whether the words over the numbers could be grades or flags, as `A` and `m` could. */
function areOnlyLetters(words: readonly Word[]): boolean {
  return words.every(({ cell }) => /^\p{Lu}$/u.test(cell) || (words.length === 1 && LETTER.test(cell)));
}

/** Whether `row`, between `header` and `body`, gives the units of columns of these kinds. */
export function judgeUnits(
  [header, row, ...body]: readonly Row[],
  columns: readonly Kind[],
  kinds: Kinds,
): UnitsVerdict {
  const { cells } = row!;
  const own = kinds.ofRow(row!);
  // A unit needs a name above it, and without one the row is more likely the names.
  const unnamed = own.some((kind, column) => column > 0 && kind === "text" && header!.cells[column] == null);
  if (unnamed || own.some(isTyped)) return "data";
  const dashes = cells.every((cell, i) => cell === null || (cell === "-" && columns[i] === "number"));
  if (dashes) return cells.includes(null) ? "certain" : "data";

  const words = own.flatMap((kind, column): Word[] =>
    kind === "text" ? [{ cell: cells[column]!, column, kind: columns[column] }] : [],
  );
  const overNumbers = words.filter(({ kind }) => kind === "number");
  if (overNumbers.length === 0) return "data";
  const known = overNumbers.filter(({ cell }) => isUnit(cell));
  const others = words.filter(({ kind }) => kind !== "number" && kind !== "date");
  const unlabelled = others.every(({ cell }) => NO_UNIT.test(cell) || (isUnit(cell) && !LETTER.test(cell)));
  const recurs = words.some(({ cell, column }) => body.some((below) => below.cells[column] === cell));
  const enough = known.length === overNumbers.length || (known.length >= 2 && 2 * known.length >= overNumbers.length);
  const lacksLabel = columns.some((kind, column) => (kind === "text" || kind === "date") && cells[column] == null);
  if (enough && unlabelled && !recurs && (lacksLabel || !areOnlyLetters(known))) return "certain";

  const overAllNumbers =
    overNumbers.length >= 2 &&
    columns.includes("text") &&
    overNumbers.length === columns.filter((kind) => kind === "number").length &&
    overNumbers.every(({ cell }) => cell.length <= 20) &&
    others.every(({ cell }) => NO_UNIT.test(cell));
  return !recurs && (enough || overAllNumbers) ? "likely" : "possible";
}

/** Each column's unit, from a row of units. */
export function unitsOf({ cells }: Row, columns: readonly Kind[]): (string | null)[] {
  return cells.map((cell, column) => {
    const unit = withoutBrackets(cell ?? "");
    // Columns too far right to have been weighed take their cell as it is.
    const numeric = (columns[column] ?? "number") === "number";
    return (NO_UNIT.test(unit) && !(numeric && isKnownUnit(unit))) || !(numeric || isKnownUnit(unit)) ? null : unit;
  });
}
