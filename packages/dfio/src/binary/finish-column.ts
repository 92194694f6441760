import type { ColumnNote, NamedVector, Vector } from "@ogive/data-frame/internal";
import { quoted, warn } from "@ogive/numeric/internal";
import { placed, type Place } from "../parse-error.ts";
import type { PlannedColumn } from "../reading/plan-columns.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import { asRequested, firstRows } from "../reading/requested-type.ts";
import type { Doubt } from "./numbers.ts";
import { asNoted } from "./stored-notes.ts";

/** Decodes a column, reports each doubt about it once, and gives it its note and the caller's limit and type. */
export async function finishColumn(
  decode: (doubt: Doubt) => Vector | Promise<Vector>,
  column: PlannedColumn,
  [storedName, note]: [name?: string | undefined, note?: ColumnNote | undefined],
  options: ReadOptions,
  place: Place,
): Promise<NamedVector> {
  options.signal?.throwIfAborted();
  const doubts = new Map<string, string>();
  const decoded = await decode((code, predicate) => doubts.set(predicate, code));
  for (const [predicate, code] of doubts)
    warn(options, code, placed(place, `Column ${quoted(column.name)} ${predicate}.`));
  // A frame that was stored with a blank name gets it back.
  return [
    note && storedName === "" ? "" : column.name,
    asRequested(asNoted(firstRows(decoded, options.limit ?? Infinity), note), column, place),
  ];
}
