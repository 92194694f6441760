import { isBracketed, isKnownUnit, withoutBrackets } from "../typing/unit-text.ts";
import { isTyped, type Kind, type Kinds } from "./kinds.ts";
import type { Row } from "./row.ts";

/** What a row of units may say of a column that has none. */
const NO_UNIT =
  /^(?:[-–—.]*|units?|einheit|text|string|name|id|date|time|utc|local|none|n\/?a|[ymdhs]{2,4}(?:[-/.: T][ymdhs]{2,4})+)$/i;

/** Each column's unit, if `row`, under `header`, is a row of units for columns of these kinds. */
export function unitsOf(row: Row, header: Row, columns: readonly Kind[], kinds: Kinds): (string | null)[] | undefined {
  const own = kinds.ofRow(row);
  // A unit needs a name above it, and without one the row is more likely the names.
  const unnamed = own.some((kind, column) => column > 0 && kind === "text" && header.cells[column] == null);
  if (unnamed || own.some(isTyped)) return undefined;
  const isUnit = (cell: string): boolean => isBracketed(cell) || isKnownUnit(cell);
  const texts = own.flatMap((kind, column) =>
    kind === "text" ? [{ cell: row.cells[column]!, kind: columns[column] }] : [],
  );
  const overNumbers = texts.filter(({ kind }) => kind === "number");
  const known = overNumbers.filter(({ cell }) => isUnit(cell)).length;
  const others = texts.filter(({ kind }) => kind !== "number");

  const plain =
    known > 0 && known === overNumbers.length && others.every(({ cell }) => NO_UNIT.test(cell) || isUnit(cell));
  const mostly = known >= 2 && 2 * known >= overNumbers.length;
  // Unknown words count when they stand over all the numbers and nothing else.
  const placed =
    overNumbers.length >= 2 &&
    columns.includes("text") &&
    others.every(({ cell }) => NO_UNIT.test(cell)) &&
    overNumbers.length === columns.filter((kind) => kind === "number").length &&
    overNumbers.every(({ cell }) => cell.length <= 20);
  const dashes =
    row.cells.includes(null) &&
    row.cells.every((cell, i) => cell === null || (cell === "-" && columns[i] === "number"));
  if (!plain && !mostly && !placed && !dashes) return undefined;
  return row.cells.map((cell, column) => {
    const unit = withoutBrackets(cell ?? "");
    // Columns too far right to have been weighed take their cell as it is.
    const numeric = (columns[column] ?? "number") === "number";
    return (NO_UNIT.test(unit) && !(numeric && isKnownUnit(unit))) || !(numeric || isKnownUnit(unit)) ? null : unit;
  });
}
