import {
  innermostNote,
  makeTable,
  MAX_ROWS,
  type NamedVector,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import type { FileMetaData, RowGroup } from "hyparquet";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { ensure, reportingDamage, unpackingBudget, viewOf } from "../binary/damage.ts";
import { finishColumn } from "../binary/finish-column.ts";
import { NOTES_KEY, readNotes } from "../binary/stored-notes.ts";
import { ParseError, placed, type Place } from "../parse-error.ts";
import { planColumns } from "../reading/plan-columns.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import { inTimeZone } from "../reading/time-zone.ts";
import type { ByteSource, RandomAccess } from "../source/byte-source.ts";
import { startsWith } from "../source/origin.ts";
import { leavesOf, readColumn, type Leaf, type ParquetFile } from "./read-column.ts";
import type { Doubt } from "../binary/numbers.ts";
import { PANDAS_KEY, rangeIndexOf } from "../binary/pandas-index.ts";
import { warn } from "@ogive/numeric/internal";

/** The footer's length, then the magic number. */
const TRAILER_BYTES = 8;

export async function decodeParquet(input: ByteSource, options: ReadOptions): Promise<Table> {
  const place = { source: input.name };
  const magic = await input.peek(4);
  if (startsWith(magic, "PARE")) throw new ParseError("The Parquet file is encrypted, and can't be read.", place);
  if (!startsWith(magic, "PAR1")) throw new ParseError('This is not a Parquet file: those begin with "PAR1".', place);
  const bytes = await input.randomAccess();
  const metadata = await readFooter(bytes, place);
  const stored = (name: string) => metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
  const notes = readNotes(stored(NOTES_KEY), options, place);

  const { limit = Infinity } = options;
  const file = reportingDamage("Parquet", place, (): ParquetFile => {
    const spend = unpackingBudget(options, place);
    return { bytes, place, spend, root: parquetSchema(metadata), ...firstGroups(metadata, limit) };
  });
  const leaves = leavesOf(file.root);
  const names = file.root.children.map(({ element }) => element.name);
  const allRows = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  const index = leaves.length > 0 ? rangeIndexOf(stored(PANDAS_KEY), names, allRows) : undefined;
  const refine = await arrowRefiner(stored("ARROW:schema"), file, options);
  const columns: NamedVector[] = [];
  for (const column of planColumns(index ? [...names, index.name] : names, options, place)) {
    const [name, own] = [names[column.index], leaves[column.index]];
    const note = name === undefined ? undefined : notes.columns.get(name);
    const guessText = (note && innermostNote(note).type) !== "object" && column.type !== "object";
    const decode = async (doubt: Doubt): Promise<Vector> => {
      if (!own) return index!.first(limit);
      const vector = refine(await readColumn(file, own, guessText, doubt), own, doubt);
      return namesZone(own[0]!) ? vector : inTimeZone(vector, { timeZone: options.timeZone, type: column.type, doubt });
    };
    columns.push(await finishColumn(decode, column, [name, note], options, place));
  }
  const nrow = leaves.length > 0 ? file.nrow : (notes.rows ?? 0);
  return makeTable(columns, { nrow: Math.min(nrow, limit), title: notes.title });
}

/** The older converted types of timestamps stand for UTC. */
function namesZone({ path }: Leaf): boolean {
  const { logical_type: logical, converted_type: converted } = path.at(-1)!.element;
  return logical?.type === "TIMESTAMP" ? logical.isAdjustedToUTC : converted !== undefined;
}

/** What gives a column the type that the file's Arrow schema has for it, if there is one. */
async function arrowRefiner(
  schema: string | undefined,
  { spend, groups, place }: ParquetFile,
  options: ReadOptions,
): Promise<(vector: Vector, leaves: Leaf[], doubt: Doubt) => Vector> {
  if (!schema) return (vector) => vector;
  const { arrowFieldsOf, withArrowType } = await import("./arrow-types.ts");
  const fields = arrowFieldsOf(schema, spend);
  if (!fields) {
    const loss = "Its Arrow schema can't be read, so categories are text and durations have no unit.";
    warn(options, "damaged-metadata", placed(place, loss));
  }
  return (vector, [leaf], doubt) => {
    const field = fields?.get(leaf!.path[0]!.element.name);
    const hasDictionary = groups.every(({ columns }) =>
      columns[leaf!.index]?.meta_data?.encodings?.some((encoding) => encoding?.endsWith("_DICTIONARY")),
    );
    return field ? reportingDamage("Parquet", place, () => withArrowType(vector, field, hasDictionary, doubt)) : vector;
  };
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
