import { booleanVector, type Vector } from "@ogive/data-frame/internal";
import { misfitError } from "./misfit-error.ts";
import { firstMisfit, validRows, type TextCells, type Typing } from "./text-cells.ts";

export function isBooleanText(text: string): boolean {
  return /^(?:true|false)$/i.test(text);
}

/** The booleans of a column, or undefined if it has other cells. A declared column takes `1`, `T` and `yes` too. */
export function booleanColumn(cells: TextCells, wanted: boolean, typing: Typing): Vector | undefined {
  const declared = wanted && !typing.inherited;
  const fits = (text: string): boolean => isBooleanText(text) || (declared && /^(?:[tfyn01]|yes|no)$/i.test(text));
  const misfit = firstMisfit(cells, typing, fits);
  if (misfit >= 0 && wanted) throw misfitError(cells, misfit, "boolean", typing);
  if (misfit >= 0) return undefined;
  const byCode = new Float64Array(cells.size).fill(NaN);
  firstMisfit(cells, typing, (text, code) => (byCode[code] = /^[ty1]/i.test(text) ? 1 : 0) >= 0);
  if (!wanted && byCode.every(Number.isNaN)) return undefined;
  const values = new Uint8Array(cells.codes.length);
  for (let row = 0; row < values.length; row++)
    values[row] = cells.codes[row]! >= 0 && byCode[cells.codes[row]!] === 1 ? 1 : 0;
  return booleanVector(values, validRows(byCode, cells.codes));
}
