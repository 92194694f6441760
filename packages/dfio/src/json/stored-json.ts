import { fromJSON } from "@ogive/data-frame";
import { makeTable, tableOf, toVector, type Table } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { ParseError, type Place } from "../parse-error.ts";
import { planColumns, tooManyColumns } from "../reading/plan-columns.ts";
import { DEFAULT_LIMITS, type ReadOptions } from "../reading/read-options.ts";
import { asRequested, firstRows } from "../reading/requested-type.ts";
import type { Member } from "./find-table.ts";
import type { JsonCursor } from "./json-cursor.ts";
import { OPEN_ARRAY, QUOTE } from "./value-scanner.ts";
import type { Turns } from "../source/turns.ts";

/** Whether an object's members are those of an `.ogive.json` file. */
export function isStoredFrame(cursor: JsonCursor, members: Member[]): boolean {
  return members.some(
    (member) => member.key === "format" && member.first === QUOTE && cursor.valueAt(member.start) === "ogive",
  );
}

/** The value of a member. A list is read an item at a time, so that the signal is heeded between columns. */
async function valueInTurns(cursor: JsonCursor, member: Member): Promise<unknown> {
  if (member.first !== OPEN_ARRAY) return cursor.valueAt(member.start);
  const items: unknown[] = [];
  cursor.position = member.start;
  await cursor.eachItemInTurns(() => items.push(cursor.value()));
  return items;
}

export async function readStoredFrame(
  cursor: JsonCursor,
  members: Member[],
  options: ReadOptions,
  place: Place,
  turns: Turns,
): Promise<Table> {
  const seen = new Set<string>();
  const repeated = members.find(({ key }) => seen.size === seen.add(key).size);
  if (repeated) throw cursor.error(`Not a stored Ogive frame: ${quoted(repeated.key)} is given twice.`, repeated.start);
  const { maxColumns = DEFAULT_LIMITS.maxColumns } = options;
  if (members.some(({ key, length }) => key === "columns" && length > maxColumns))
    throw tooManyColumns(maxColumns, place);
  const entries: [string, unknown][] = [];
  for (const member of members) entries.push([member.key, await valueInTurns(cursor, member)]);
  const { columns, nrow, title } = asTable(Object.fromEntries(entries), place);
  await turns.giveWay();
  const { limit = Infinity } = options;
  const vectors = Array.from(columns.values(), toVector);
  const names = [...columns.keys()];
  const chosen = planColumns(names, options, place);
  return makeTable(
    chosen.map((column) => [
      names[column.index]!,
      asRequested(firstRows(vectors[column.index]!, limit), column, place),
    ]),
    { nrow: Math.min(nrow, limit), title },
  );
}

function asTable(json: Record<string, unknown>, place: Place): Table {
  try {
    return tableOf(fromJSON(withBigIntegersAsText(json) as never));
  } catch (cause) {
    throw new ParseError((cause as Error).message, { ...place, cause });
  }
}

/** A person who edits the file may well write a big integer without its quotes. */
function withBigIntegersAsText(json: Record<string, unknown>): unknown {
  for (const column of Array.isArray(json.columns) ? (json.columns as { type?: unknown; values?: unknown }[]) : []) {
    if (column?.type === "object" || !Array.isArray(column?.values)) continue;
    column.values = column.values.map((value: unknown) => (typeof value === "bigint" ? String(value) : value));
  }
  return json;
}
