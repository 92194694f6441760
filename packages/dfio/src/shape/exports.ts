// The rows by which some programs' exports are known. Each test takes the rows with content, and a position among them.

import { isKnownUnit } from "@ogive/data-frame/internal";
import { isTyped, type Kinds } from "./kinds.ts";
import { TOTAL } from "./markers.ts";
import { extent, type Row } from "./row.ts";
import { saysTotal } from "./total-row.ts";

const ANSWER_KIND = /^(?:Response|Open-Ended [Rr]esponse)$/;
const QUALTRICS_NAME = /^(?:V1|StartDate|EndDate|RecordedDate|ResponseI[dD])$/;
/** How a logger made each value from its readings. The first four are no ordinary names of columns. */
const LOGGER_KIND = /^(?:(Avg|Smp|Tot|WVc)|Max|Min|Std|TM[xn]|SMM|Med|Hst|Cov|Mom|ETsz?|RSo|FFT)$/;

function cellsOf(row: Row | undefined): string[] {
  return row?.cells.filter((cell) => cell !== null) ?? [];
}

/** Whether the names at `index` go on in SurveyMonkey's second row, which has each question's kind or its choices. */
export function isSurveyMonkey(rows: readonly Row[], index: number, kinds: Kinds): boolean {
  const [names, second, ...body] = rows.slice(index, index + 100).map(({ cells }) => cells);
  if (!second) return false;
  const lacksId = second[0] === null && names![0] !== null;
  if (lacksId && second[1] === null && /^Respondent[ _]?ID,Collector[ _]?ID,/i.test(names!.join())) return true;
  const marked = second.flatMap((cell, column) =>
    ANSWER_KIND.test(cell ?? "") && !body.some((cells) => cells[column] === cell) ? column : [],
  );
  if (marked.length === 0) return false;
  // `Response` may be a patient's outcome. A number is a choice only under a question that has several.
  const isChoice = (column: number): boolean => names![column] === null || names![column + 1] === null;
  if (kinds.ofRow(rows[index + 1]!).some((kind, column) => isTyped(kind) && !isChoice(column))) return false;
  const columns = kinds.ofColumns(rows, index + 2);
  return lacksId || marked.some((column) => second[column] !== "Response" || (marked[1] && isTyped(columns[column])));
}

/** Qualtrics' third row, of `{"ImportId":"QID1"}`. */
export function isImportIds(row: Row | undefined): boolean {
  const cells = cellsOf(row);
  return 2 * cells.filter((cell) => /^\{\s*["']ImportId["']/.test(cell)).length > cells.length;
}

/** Whether Qualtrics' questions lie under the names at `index`. Its workbooks and older files have no third row. */
export function isQualtrics(rows: readonly Row[], index: number): boolean {
  const spellsOut = (name: string | null, column: number): boolean =>
    QUALTRICS_NAME.test(name ?? "") &&
    rows[index + 1]?.cells[column]?.replace(" ", "").toLowerCase() === name!.replace("V1", "responseid").toLowerCase();
  return isImportIds(rows[index + 2]) || rows[index]!.cells.some(spellsOut);
}

/** The line on the station that opens a file of Campbell Scientific's loggers. */
export function isStationLine(row: Row | undefined): boolean {
  return /^TOA(?:5|CI1)$/.test(row?.cells[0] ?? "");
}

/** Whether the row at `index` gives a logger's units, however odd they are. */
export function isLoggerUnits(rows: readonly Row[], index: number, kinds: Kinds): boolean {
  const row = rows[index];
  if (!row || kinds.ofRow(row).some(isTyped)) return false;
  if (rows[index - 1]!.cells[0] === "TIMESTAMP" && row.cells[0] === "TS") return true;
  if (index === 2 && isStationLine(rows[0])) return true;
  return isLoggerKinds(rows[index + 1]) && cellsOf(row).some(isKnownUnit) && !isLoggerKinds(rows[index + 2]);
}

/** Kinds such as `Min` could be names or data, except in a file that is `known` to be a logger's. */
export function isLoggerKinds(row: Row | undefined, known = false): boolean {
  const matches = cellsOf(row).map((cell) => LOGGER_KIND.exec(cell));
  return matches.every(Boolean) && matches.some((match) => known || match![1]);
}

/** Whether the row at `index` is an analytics export's total, whose label stands in a cell past the last name. */
export function isTotalUnderNames(rows: readonly Row[], index: number, names: Row, kinds: Kinds): boolean {
  const [row, width] = [rows[index], extent(names)];
  if (!row || extent(row) !== width + 1 || !TOTAL.test(row.cells[width]!)) return false;
  const own = kinds.ofRow(row).slice(0, width);
  const isNameless = !own.includes("text") || row.cells[0] === null;
  if (!saysTotal(row.cells[width]!) || !isNameless) return false;
  return own.includes("number") && rows.slice(index + 1).every((other) => other.cells[width] == null);
}

/** Whether the row at `index` holds the names of one of these exports. */
export function opensExport(rows: readonly Row[], index: number, kinds: Kinds): boolean {
  const names = rows[index]!;
  if (isStationLine(names) || kinds.ofRow(names)[0] === "number") return false;
  return (
    isStationLine(rows[index - 1]) ||
    isSurveyMonkey(rows, index, kinds) ||
    isQualtrics(rows, index) ||
    isLoggerUnits(rows, index + 1, kinds) ||
    (!kinds.ofRow(names).some(isTyped) && isTotalUnderNames(rows, index + 1, names, kinds))
  );
}
