import { counted } from "@ogive/display/internal";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import { tooManyColumns } from "../reading/plan-columns.ts";
import type { GatheredColumns } from "./gathered-columns.ts";
import { END, type JsonCursor } from "./json-cursor.ts";
import { OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "./value-scanner.ts";

/** The ways in which JSON holds a table: a list of records, an object of columns, or a record on each line. */
export type JsonLayout = "records" | "columns" | "lines";

/** Room for what lies beside a table, such as a title or a page number. */
const OTHER_MEMBERS = 1000;

/** A search for the table in a document. */
export interface Search {
  cursor: JsonCursor;
  table: GatheredColumns;
  layout: JsonLayout | undefined;
  limit: number;
  warn(message: string): void;
}

/** A member of an object, looked over but not yet read. */
export interface Member {
  key: string;
  start: number;
  /** The first byte of its value, and of that value's first item if it is an array. */
  first: number;
  firstOfItem: number | undefined;
  length: number;
}

/** Looks over the object that comes next, and moves past it. Members that are no objects can only be columns. */
export async function membersOf(cursor: JsonCursor, maxColumns: number = Infinity): Promise<Member[]> {
  const members: Member[] = [];
  let columns = 0;
  await cursor.eachMemberInTurns((key) => {
    const first = cursor.peek();
    const member: Member = { key, start: cursor.position, first, firstOfItem: undefined, length: 0 };
    members.push(member);
    if (first !== OPEN_OBJECT && ++columns > maxColumns + OTHER_MEMBERS)
      throw tooManyColumns(maxColumns, cursor.placeAt(member.start));
    if (first !== OPEN_ARRAY) return first === OPEN_OBJECT ? cursor.skipLong() : void cursor.skip();
    return cursor.eachItemInTurns(() => {
      member.firstOfItem ??= cursor.peek();
      member.length++;
      cursor.skip();
    });
  });
  return members;
}

/** Moves the cursor to the value that `path` names. */
export async function descend(cursor: JsonCursor, path: readonly string[]): Promise<void> {
  for (const key of path) {
    const start = cursor.position;
    const members = cursor.peek() === OPEN_OBJECT ? await membersOf(cursor) : [];
    const found = members.find((member) => member.key === key);
    const hint = didYouMean(
      key,
      members.map((member) => member.key),
    );
    if (!found) throw cursor.error(`There is no member ${quoted(key)}, which path names.${hint}`, start);
    cursor.position = found.start;
  }
}

export async function readLines({ cursor, table, limit }: Search): Promise<void> {
  while (table.nrow < limit && cursor.peek() !== END) {
    table.readRow();
    const pause = cursor.pause();
    if (pause) await pause;
  }
}

export async function readRows({ cursor, table, limit }: Search): Promise<void> {
  await cursor.eachItemInTurns(() => table.nrow < limit && table.readRow());
}

/** Reads the table that an object holds, whose `members` begin at `start`. */
export async function readObject(search: Search, members: Member[], start: number): Promise<void> {
  const { cursor, table, layout } = search;
  const arrays = members.filter(({ first }) => first === OPEN_ARRAY);
  const lists = arrays.filter(({ firstOfItem }) => firstOfItem === OPEN_OBJECT);
  const isRectangle = arrays.length === members.length && arrays.every(({ length }) => length === arrays[0]!.length);
  const [names, data, index] = ["columns", "data", "index"].map((key) => arrays.find((member) => member.key === key));
  const isSplit = names?.firstOfItem === QUOTE && data && (data.firstOfItem ?? OPEN_ARRAY) === OPEN_ARRAY;

  if (isSplit && layout !== "columns") return readSplit(search, names, data, index);
  if (isRectangle && (layout === "columns" || lists.length < arrays.length || members.length === 0))
    return readColumns(search, members);
  if (members.every(({ first }) => first === OPEN_OBJECT)) return readKeyed(search, members);
  if (lists.length === 1 && layout !== "columns" && (arrays.length < members.length || arrays.length === 1)) {
    if (members.length > 1)
      search.warn(
        `The table is the list ${quoted(lists[0]!.key)}; what lies beside it was left out. Set path to choose.`,
      );
    cursor.position = lists[0]!.start;
    return readRows(search);
  }
  if (lists.length > 1 && layout !== "columns") {
    throw cursor.error(
      `There are several tables: ${lists.map(({ key }) => quoted(key)).join(", ")}. Name one in path.`,
      start,
    );
  }
  if (arrays.length === members.length || layout === "columns") {
    const odd = members.find(({ first, length }) => first !== OPEN_ARRAY || length !== members[0]!.length)!;
    const fault =
      odd.first === OPEN_ARRAY
        ? `has ${counted(odd.length, "value")}, but ${quoted(members[0]!.key)} has ${members[0]!.length}`
        : "is not a list";
    throw cursor.error(`Column ${quoted(odd.key)} ${fault}.`, odd.start);
  }
  if (members.some(({ first }) => first === OPEN_ARRAY || first === OPEN_OBJECT)) {
    search.warn("The JSON is one object, which was read as one row. If a table lies inside it, name that in path.");
  }
  cursor.position = start;
  table.readRow();
}

async function readColumns({ cursor, table }: Search, members: Member[]): Promise<void> {
  for (const { key, start, length } of members) {
    const column = table.addColumn(key);
    cursor.position = start;
    await cursor.eachItemInTurns(() => table.readInto(column, column.length));
    table.nrow = length;
  }
}

/** The "split" layout of pandas: the names in one list, and the rows in another. */
async function readSplit(search: Search, names: Member, data: Member, index: Member | undefined): Promise<void> {
  const { cursor, table } = search;
  const given = cursor.valueAt(names.start) as unknown[];
  for (const name of given) table.addColumn(String(name));
  cursor.position = data.start;
  await readRows(search);
  if (table.nrow > 0 && !table.columns.every(({ name, length }) => name !== null && length > 0))
    throw cursor.error(`The rows do not have the ${given.length} values that "columns" names.`, data.start);
  const labels = index?.length === data.length ? (cursor.valueAt(index.start) as unknown[]) : [];
  if (labels.every((label, row) => label === row)) return;
  table.addColumn("key").given = labels;
  table.columns.unshift(table.columns.pop()!);
}

/** All the keys of the members. Unless `anyKeys`, undefined if some member's are not 0, 1, and so on. */
async function rowKeysOf(cursor: JsonCursor, members: Member[], anyKeys: boolean): Promise<string[] | undefined> {
  const keys = new Set<string>();
  for (const { start } of members) {
    cursor.position = start;
    const own = await membersOf(cursor);
    if (!anyKeys && own.some(({ key }, i) => key !== String(i))) return undefined;
    for (const { key } of own) keys.add(key);
  }
  return [...keys];
}

/** An object of objects: columns keyed by row number, as pandas writes them, or else records keyed by a name. */
async function readKeyed(search: Search, members: Member[]): Promise<void> {
  const { cursor, table } = search;
  const keys = search.layout === "records" ? undefined : await rowKeysOf(cursor, members, search.layout === "columns");
  const byColumn = keys !== undefined;
  const labels = keys ?? members.map(({ key }) => key);
  if (labels.some((label, row) => label !== String(row))) table.addColumn("key").given = labels;
  if (!search.layout && !byColumn)
    search.warn('Each member was read as a row, named in "key". If they are columns, set layout to "columns".');
  const rows = new Map(labels.map((label, row) => [label, row]));
  for (const { key, start } of members) {
    cursor.position = start;
    if (!byColumn) table.readRow();
    else {
      const column = table.addColumn(key);
      await cursor.eachMemberInTurns((label) => table.readInto(column, rows.get(label)!));
    }
    await cursor.pause();
  }
  table.nrow = labels.length;
}
