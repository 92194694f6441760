import { makeTable, MAX_ROWS, type NamedVector, type Table } from "@ogive/data-frame/internal";
import type { FileMetaData, RowGroup } from "hyparquet";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { ensure, reportingDamage, unpackingBudget, viewOf } from "../binary/damage.ts";
import { finishColumn } from "../binary/finish-column.ts";
import { NOTES_KEY, readNotes } from "../binary/stored-notes.ts";
import { ParseError, type Place } from "../parse-error.ts";
import { planColumns } from "../reading/plan-columns.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { ByteSource, RandomAccess } from "../source/byte-source.ts";
import { startsWith } from "../source/origin.ts";
import { leavesOf, readColumn, type ParquetFile } from "./read-column.ts";

/** The footer's length, then the magic number. */
const TRAILER_BYTES = 8;

export async function decodeParquet(input: ByteSource, options: ReadOptions): Promise<Table> {
  const place = { source: input.name };
  const magic = await input.peek(4);
  if (startsWith(magic, "PARE")) throw new ParseError("The Parquet file is encrypted, and can't be read.", place);
  if (!startsWith(magic, "PAR1")) throw new ParseError('This is not a Parquet file: those begin with "PAR1".', place);
  const bytes = await input.randomAccess();
  const metadata = await readFooter(bytes, place);
  const notes = readNotes(metadata.key_value_metadata?.find(({ key }) => key === NOTES_KEY)?.value, options, place);

  const { limit = Infinity } = options;
  const file = reportingDamage("Parquet", place, (): ParquetFile => {
    const spend = unpackingBudget(options, place);
    return { bytes, place, spend, root: parquetSchema(metadata), ...firstGroups(metadata, limit) };
  });
  const leaves = leavesOf(file.root);
  const columns: NamedVector[] = [];
  for (const column of planColumns(
    file.root.children.map(({ element }) => element.name),
    options,
    place,
  )) {
    const note = notes.columns.get(file.root.children[column.index]!.element.name);
    const guessText = note?.type !== "object" && column.type !== "object";
    columns.push(
      await finishColumn(
        (doubt) => readColumn(file, leaves[column.index]!, guessText, doubt),
        column,
        note,
        options,
        place,
      ),
    );
  }
  const nrow = leaves.length > 0 ? file.nrow : (notes.rows ?? 0);
  return makeTable(columns, { nrow: Math.min(nrow, limit), title: notes.title });
}

async function readFooter(bytes: RandomAccess, place: Place): Promise<FileMetaData> {
  const trailer = await bytes.range(Math.max(bytes.size - TRAILER_BYTES, 0), bytes.size);
  const start = reportingDamage("Parquet", place, () => {
    ensure(bytes.size > TRAILER_BYTES && startsWith(trailer.subarray(4), "PAR1"), "its footer is missing");
    const length = viewOf(trailer).getUint32(0, true);
    ensure(length < bytes.size - TRAILER_BYTES, "its footer is longer than the file");
    return bytes.size - TRAILER_BYTES - length;
  });
  const footer = await bytes.range(start, bytes.size);
  return reportingDamage("Parquet", place, () => parquetMetadata(footer, { geoparquet: false }));
}

/** The row groups that hold the first `limit` rows. */
function firstGroups({ row_groups, num_rows }: FileMetaData, limit: number): { groups: RowGroup[]; nrow: number } {
  const total = row_groups.reduce((sum, group) => sum + group.num_rows, 0n);
  // Some writers leave the file's own count at 0.
  ensure(total === num_rows || num_rows === 0n, "its row groups don't add up to its rows");
  const groups: RowGroup[] = [];
  let nrow = 0;
  for (const group of row_groups) {
    ensure(group.num_rows >= 0n, "a count of rows is negative");
    if (nrow >= limit || group.num_rows === 0n) continue;
    groups.push(group);
    nrow += Number(group.num_rows);
  }
  ensure(nrow <= MAX_ROWS, `it declares ${nrow} rows, more than a frame holds`);
  return { groups, nrow };
}
