import { counted } from "@ogive/display/internal";
import { quoted } from "@ogive/numeric/internal";
import { findFoot } from "../../shape/find-foot.ts";
import { isBlank } from "../../shape/row.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";
import type { Cursor } from "./dialect.ts";
import { hasContent, rowOf, TextRecordReader } from "./text-rows.ts";
import type { ColumnSum } from "../../shape/column-sums.ts";
import { footerRows } from "../../shape/options.ts";
import { judgeTotal, type Total } from "../../shape/total-row.ts";

export type TotalRow = Total & Cursor;

export interface Footer {
  /** Where the notes start, and so the rows end. */
  readonly end: number;
  readonly total: TotalRow | undefined;
}

/** Looks for notes and a total in the last records of a file, which start at the cursor. */
export function readFooter(bytes: Uint8Array, { offset, line }: Cursor, layout: Layout, job: Job): Footer {
  const none = { end: bytes.length, total: undefined };
  const unwanted = footerRows(job.options.footer);
  if (unwanted === 0) return none;
  const { records, fault } = new TextRecordReader(bytes.subarray(offset), true, job).read(
    layout.dialect,
    line,
    Infinity,
  );
  // The rows meet the same fault in their turn, unless a limit stops them first.
  if (fault) return none;
  if (unwanted !== undefined) {
    const first = records.filter(hasContent).at(-unwanted);
    if (first) return { end: offset + first.offset, total: undefined };
    const fault =
      line === layout.dataStart.line ? "the table has fewer rows" : "the last rows are too long to hold back";
    throw job.error(`footer is ${unwanted}, but ${fault}.`, line);
  }
  const rows = records.map((record) => rowOf(record, layout.habitualQuotes));
  const { notesStart, total } = findFoot(rows, layout.head, layout.names.length, layout.required);
  const note = records[notesStart];
  if (note) {
    const count = counted(rows.slice(notesStart).filter((row) => !isBlank(row)).length, "line");
    const first = quoted(note.texts.filter(Boolean).join(", "));
    job.warn(
      "skipped-notes",
      `Left out ${count} under the table, starting with ${first}. Pass footer: false if that is data.`,
      note.line,
    );
  }
  const record = total && records[total.index]!;
  return {
    end: note ? offset + note.offset : bytes.length,
    total: record && { ...total, offset: offset + record.offset, line: record.line },
  };
}

/** Tells the user of the verdict on a total, and says whether the row is data. */
export function keepsTotal(
  total: TotalRow,
  sums: ReadonlyMap<number, ColumnSum>,
  rowsAbove: number,
  job: Job,
): boolean {
  const { action, message } = judgeTotal(total, sums, rowsAbove);
  if (action === "refuse") throw job.error(message!, total.line);
  if (message) job.warn(action === "keep" ? "kept-total" : "skipped-total", message, total.line);
  return action === "keep";
}
