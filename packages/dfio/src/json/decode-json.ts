import { makeTable, type Table } from "@ogive/data-frame/internal";
import { warn } from "@ogive/numeric/internal";
import { unpackingBudget } from "../binary/damage.ts";
import { StringReader } from "../binary/string-reader.ts";
import { ParseError, placed } from "../parse-error.ts";
import type { LooseColumn } from "../reading/loose-column.ts";
import { typeLooseColumns } from "../reading/loose-values.ts";
import { planColumns, type PlannedColumn } from "../reading/plan-columns.ts";
import { DEFAULT_LIMITS } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { descend, membersOf, readLines, readObject, readRows, type Search } from "./find-table.ts";
import type { GatheredColumn } from "./gathered-column.ts";
import { GatheredColumns } from "./gathered-columns.ts";
import { END, JsonCursor } from "./json-cursor.ts";
import { DEFAULT_MAX_DEPTH } from "./json-text.ts";
import { looseCells } from "./loose-cells.ts";
import type { JsonReadOptions } from "./options.ts";
import { isStoredFrame, readStoredFrame } from "./stored-json.ts";
import { utf8Of } from "./utf8-of.ts";
import { OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "./value-scanner.ts";
import { Turns } from "../source/turns.ts";

/** What a cell takes in memory. Records with few names in common make far more cells than the file has values. */
const BYTES_PER_CELL = 8;

/** `claimed` is the layout that the name of the input stands for. */
export async function decodeJson(
  input: ByteSource,
  options: JsonReadOptions,
  claimed: "ogive" | "lines" | undefined,
): Promise<Table> {
  const { maxDepth = DEFAULT_MAX_DEPTH, maxFieldBytes = DEFAULT_LIMITS.maxFieldBytes, limit = Infinity } = options;
  const place = { source: input.name };
  const turns = new Turns(options.signal);
  const cursor = new JsonCursor(await utf8Of(input, options), input.name, { maxDepth, maxFieldBytes }, turns);
  const { maxColumns = DEFAULT_LIMITS.maxColumns } = options;
  const table = new GatheredColumns(cursor, maxColumns);
  const layout = options.layout ?? (claimed === "lines" && !opensRecords(cursor) ? "lines" : undefined);
  // One more row than the limit is read, since the first may turn out to be the names.
  const search: Search = {
    cursor,
    table,
    layout,
    limit: limit + 1,
    warn: (text) => warn(options, "json-layout", placed(place, text)),
  };

  const path = typeof options.path === "string" ? options.path.split(".") : (options.path ?? []);
  await descend(cursor, path);
  const first = cursor.peek();
  const start = cursor.position;
  const mustBeStored = claimed === "ogive";
  if (layout === "lines") await readLines(search);
  else if (first === OPEN_OBJECT) {
    const members = await membersOf(cursor, maxColumns);
    const hasMore = path.length === 0 && cursor.peek() !== END;
    const isStored = mustBeStored || isStoredFrame(cursor, members);
    if (isStored && !hasMore) return readStoredFrame(cursor, members, options, place, turns);
    if (isStored) throw cursor.error("Not a stored Ogive frame: more follows its end.");
    cursor.position = start;
    if (hasMore) await readLines(search);
    else await readObject(search, members, start);
  } else if (first === OPEN_ARRAY && !mustBeStored) {
    if (layout === "columns") throw cursor.error('The JSON is a list, but layout "columns" needs an object.');
    await readRows(search);
    if (path.length === 0 && table.nrow < search.limit && cursor.peek() !== END) {
      throw cursor.error('More follows the end of the list. If each line is a row, set layout to "lines".');
    }
  } else if (first === END) throw new ParseError("There is no JSON: the input is empty.", place);
  else throw cursor.unexpected(mustBeStored ? "the object of a stored Ogive frame" : "a list or an object");

  const skipped = takeNames(table, cursor);
  const nrow = Math.min(table.nrow - skipped, limit);
  // With no rows, nothing tells the names, so those that the caller expects are taken on trust.
  const expected = table.nrow === 0 && table.columns.length === 0 ? expectedNames(options) : [];
  for (const name of expected) table.addColumn(name);
  const planned = planColumns(
    table.columns.map(({ name }) => name),
    options,
    place,
  );
  unpackingBudget(options, place)(nrow * planned.length * BYTES_PER_CELL);
  const placeOf = (row: number) =>
    row + skipped in table.rowStarts ? cursor.placeAt(table.rowStarts[row + skipped]!) : place;
  const reader = new StringReader(nrow, cursor.bytes.length, nrow * planned.length);
  const reading = { cursor, reader, firstRow: skipped, nrow };
  const cellsOf = ({ index }: PlannedColumn): LooseColumn => ({
    ...looseCells(table.columns[index]!, reading),
    placeOf,
  });
  return makeTable(
    (await typeLooseColumns(planned, cellsOf, options, turns)).map((vector, i) => [planned[i]!.name, vector]),
    { nrow },
  );
}

/** Whether a list of records comes next, as it may in a file that is wrongly named as JSON Lines. */
function opensRecords(cursor: JsonCursor): boolean {
  if (cursor.peek() !== OPEN_ARRAY) return false;
  const start = cursor.position++;
  const first = cursor.peek();
  cursor.position = start;
  return first === OPEN_OBJECT;
}

/** Rows that are arrays are named by the first, if it is all text. Gives the number of rows that this takes. */
function takeNames({ isPositional, columns }: GatheredColumns, cursor: JsonCursor): number {
  const opensWithText = ({ name, count, rows, starts }: GatheredColumn) =>
    name === null && count > 0 && rows[0] === 0 && cursor.bytes[starts[0]!] === QUOTE;
  if (!isPositional || !columns.every(opensWithText)) return 0;
  for (const column of columns) column.name = cursor.valueAt(column.starts[0]!) as string;
  return columns.length > 0 ? 1 : 0;
}

function expectedNames({ schema, columns, types }: JsonReadOptions): string[] {
  const names = [...Object.keys(schema ?? {}), ...[columns].flat(), ...Object.keys(types ?? {})];
  return [...new Set(names)].filter((name) => typeof name === "string");
}
