import { counted } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { findFoot } from "../../shape/find-foot.ts";
import { isBlank } from "../../shape/row.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";
import type { Cursor } from "./dialect.ts";
import { rowOf, TextRecordReader } from "./text-rows.ts";

/** A last row that is labelled as a total. */
export interface TotalRow extends Cursor {
  readonly cells: readonly (string | null)[];
  readonly label: string;
  /** Whether quotes mark it as data, whatever its numbers. */
  readonly guarded: boolean;
}

export interface Footer {
  /** Where the notes start, and so the rows end. */
  readonly end: number;
  readonly total: TotalRow | undefined;
}

/** Looks for notes and a total in the last records of a file, which start at the cursor. */
export function readFooter(bytes: Uint8Array, { offset, line }: Cursor, layout: Layout, job: Job): Footer {
  const none = { end: bytes.length, total: undefined };
  if (job.options.footer === false) return none;
  const { records, fault } = new TextRecordReader(bytes.subarray(offset), true, job).read(
    layout.dialect,
    line,
    Infinity,
  );
  // The rows meet the same fault in their turn, unless a limit stops them first.
  if (fault) return none;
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
    total: record && { ...total, cells: rows[total.index]!.cells, offset: offset + record.offset, line: record.line },
  };
}

/** Tells the user of the verdict on a total, and says whether the row is data. */
export function settleTotal({ label, guarded, line }: TotalRow, statesSums: boolean, job: Job): boolean {
  const row = `the last row, ${quoted(label)},`;
  if (statesSums && !guarded)
    job.warn("skipped-total", `Left out ${row} which holds the column sums. Pass footer: false to keep it.`, line);
  else if (statesSums) job.warn("kept-total", `Kept ${row} which holds the column sums, as its label is quoted.`, line);
  else if (!guarded) job.warn("kept-total", `Kept ${row} as its numbers are not the column sums.`, line);
  return guarded || !statesSums;
}
