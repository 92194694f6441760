import { quoted } from "@ogive/numeric/internal";
import { parseRange, splitReference, type CellRange } from "./cell-range.ts";
import type { NamedRange } from "./workbook.ts";

/** The cells that `range` means, seen from `sheet`. As in a formula, a sheet's own name comes before the workbook's. */
export function resolveRange(range: string, sheet: string | undefined, names: readonly NamedRange[]): CellRange {
  const { sheet: from = sheet, rest } = splitReference(range);
  const candidates = names.filter(({ name }) => name === rest.toLowerCase());
  if (candidates.length === 0) return parseRange(range);
  const found =
    candidates.find(({ scope }) => scope !== undefined && scope.toLowerCase() === from?.toLowerCase()) ??
    candidates.find(({ scope }) => scope === undefined) ??
    (from === undefined && candidates.length === 1 ? candidates[0] : undefined);
  if (!found) {
    const sheets = candidates.map(({ scope }) => quoted(scope!)).join(", ");
    throw new RangeError(`The name ${quoted(rest)} belongs to the sheets ${sheets}. Set sheet to one of them.`);
  }
  // Outside the quotes around sheets' names, these mark a formula or several areas.
  if (/[,(#]/.test(found.reference.replace(/'[^']*'/g, "")))
    throw new RangeError(
      `The name ${quoted(rest)} is ${found.reference}, and not one block of cells. Give those in range.`,
    );
  const cells = parseRange(found.reference);
  // One cell is a corner only when the caller types it.
  return splitReference(found.reference).rest.includes(":")
    ? cells
    : { ...cells, bottom: cells.top, right: cells.left };
}
