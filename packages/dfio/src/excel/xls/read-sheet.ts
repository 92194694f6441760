import type { ByteCursor } from "../../binary/byte-cursor.ts";
import { ensure } from "../../binary/damage.ts";
import type { CellRange } from "../cell-range.ts";
import type { NumberKind } from "../serial-dates.ts";
import { Fault, Sheet, type Cell } from "../sheet.ts";
import type { BiffRecord } from "./records.ts";
import type { TextReader } from "./text.ts";

/** What a workbook's sheets share. */
export interface Shared {
  readonly strings: readonly string[];
  /** What each cell style makes of a number. */
  readonly kinds: readonly NumberKind[];
  readonly is1904: boolean;
  readonly text: TextReader;
}

const [NUMBER, RK, MULTIPLE_RK, SHARED_TEXT, TEXT, RICH_TEXT] = [0x203, 0x27e, 0xbd, 0xfd, 0x204, 0xd6];
const [BOOLEAN_OR_ERROR, FORMULA, FORMULA_TEXT] = [0x205, 0x06, 0x207];
const CELL_RECORDS = new Set([NUMBER, RK, MULTIPLE_RK, SHARED_TEXT, TEXT, RICH_TEXT, BOOLEAN_OR_ERROR, FORMULA]);

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

const doubleBits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** A number in 30 bits: an integer or the start of a double, perhaps in hundredths ([MS-XLS], 2.5.217). */
function shortNumber(bits: number): number {
  doubleBits.setInt32(0, bits & ~3);
  const number = bits & 2 ? bits >> 2 : doubleBits.getFloat64(0);
  return bits & 1 ? number / 100 : number;
}

function booleanOrError(value: number, isError: boolean): Cell {
  return isError ? new Fault(ERRORS[value] ?? "an error") : value !== 0;
}

/** Reads the cells that lie within `range` from a sheet's records ([MS-XLS], 2.4). */
export function readSheet(records: Iterable<BiffRecord>, shared: Shared, range: CellRange): Sheet {
  const { strings, kinds, is1904, text } = shared;
  const sheet = new Sheet(range, { is1904 });
  /** A formula whose text is in a later record. */
  let awaited: [row: number, column: number] | undefined;

  function formulaCell(body: ByteCursor, row: number, column: number, kind: NumberKind): Cell | undefined {
    const stored = body.take(8);
    if (stored[6] !== 0xff || stored[7] !== 0xff)
      return sheet.numberCell(body.seek(body.position - 8).float64(), kind, column);
    if (stored[0] === 0) awaited = [row, column];
    return stored[0] === 1 || stored[0] === 2 ? booleanOrError(stored[2]!, stored[0] === 2) : undefined;
  }

  function cellOf(record: BiffRecord, row: number, column: number): Cell | undefined {
    const { type, body } = record;
    const kind = kinds[body.uint16()] ?? "number";
    if (type === NUMBER) return sheet.numberCell(body.float64(), kind, column);
    if (type === RK || type === MULTIPLE_RK) return sheet.numberCell(shortNumber(body.int32()), kind, column);
    if (type === BOOLEAN_OR_ERROR) return booleanOrError(body.uint8(), body.uint8() !== 0);
    if (type === FORMULA) return formulaCell(body, row, column, kind);
    if (type !== SHARED_TEXT) return text(record, body.uint16());
    const string = strings[body.uint32()];
    ensure(string !== undefined, "a cell's text is missing");
    return string;
  }

  for (const record of records) {
    const { type, body } = record;
    if (type === FORMULA_TEXT && awaited) {
      sheet.put(...awaited, text(record, body.uint16()));
      awaited = undefined;
    }
    if (!CELL_RECORDS.has(type)) continue;
    ensure(!awaited, "a formula's text is missing");
    const [row, first] = [body.uint16(), body.uint16()];
    const end = first + (type === MULTIPLE_RK ? Math.floor(body.remaining / 6) : 1);
    for (let column = first; column < end; column++) sheet.put(row, column, cellOf(record, row, column));
  }
  return sheet;
}
