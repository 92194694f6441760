import { BLOCK_ROWS, tableBounds } from "../../shape/find-tables.ts";
import type { Job } from "../job.ts";
import { startOf, type Cursor, type Dialect } from "../scan/dialect.ts";
import { RecordScanner } from "../scan/record-scanner.ts";
import { rowOf, TextRecordReader, type TextRecord } from "../scan/text-rows.ts";

function isBlankRecord({ bounds, count }: RecordScanner): boolean {
  for (let i = 0; i < 2 * count; i += 2) if (startOf(bounds[i]!) !== bounds[i + 1]) return false;
  return true;
}

/** The first records of each stretch between blank lines. */
function blocksIn(bytes: Uint8Array, line: number, dialect: Dialect, job: Job): TextRecord[][] {
  const scanner = new RecordScanner(dialect, job);
  const spans: (Cursor & { end: number })[] = [];
  let length = 0;
  for (const cursor = { offset: 0, line }; cursor.offset < bytes.length;) {
    const start = { ...cursor };
    scanner.scan(bytes, cursor, bytes.length, true);
    if (scanner.count === 0) continue;
    length = isBlankRecord(scanner) ? 0 : length + 1;
    if (length === 1) spans.push({ ...start, end: 0 });
    if (length > 0 && length <= BLOCK_ROWS) spans.at(-1)!.end = cursor.offset;
  }
  return spans.map(({ offset, line, end }) => {
    const { records } = new TextRecordReader(bytes.subarray(offset, end), true, job).read(dialect, line, BLOCK_ROWS);
    return records.map((record) => ({ ...record, offset: offset + record.offset }));
  });
}

/** Where the table that the option `table` chooses lies in a whole file, which starts on `line`. */
export function chosenTable(bytes: Uint8Array, line: number, dialect: Dialect, job: Job): Cursor & { end: number } {
  const outline = blocksIn(bytes, line, dialect, job).flatMap((records) => [...records, undefined]);
  const rows = outline.map((record) => (record ? rowOf(record, true) : { cells: [] }));
  const options = { header: job.options.header, missing: job.missing };
  const [start, end] = tableBounds(rows, job.options.table!, options, (message) => job.error(message));
  const first = outline[start] ?? { offset: 0, line };
  return { offset: first.offset, line: first.line, end: end === undefined ? bytes.length : outline[end]!.offset };
}
