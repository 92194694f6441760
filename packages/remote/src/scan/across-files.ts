import {
  castDescription,
  checkSameCoding,
  type ColumnNote,
  type ColumnType,
  type Description,
  inColumn,
  mergedDescription,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Driver, RunLimits } from "../drivers/driver.ts";
import { type Relation, selectFrom } from "../query/relation.ts";
import type { Value } from "../query/value.ts";

export function unitOf(name: string, notes: readonly Description[]): string | undefined {
  const [unit, other] = new Set(notes.flatMap((note) => note.unit ?? []));
  if (other === undefined) return unit;
  throw new RangeError(`Column ${quoted(name)} is in ${unit} in one file and in ${other} in another. Scan them apart.`);
}

/** The metadata of a column that is read as `type` from several files. They must not contradict each other. */
export function descriptionAcross(name: string, notes: readonly ColumnNote[], type: ColumnType): Description {
  const parts = notes.map((note) => castDescription(note, note.type, type));
  inColumn(name, () => checkSameCoding(parts, "scan"));
  return { ...mergedDescription(parts), unit: unitOf(name, notes) };
}

/** The notes' levels, then any other values: another program may have changed the data, or written some of the files. */
export async function levelsOf(
  driver: Driver,
  relation: Relation,
  { sql }: Value,
  notes: readonly ColumnNote[],
  limits: RunLimits,
): Promise<Pick<Value, "levels" | "ordered">> {
  const list = [`DISTINCT '.' || ${sql}`];
  const [found] = await driver.run(selectFrom(relation, list, `WHERE ${sql} IS NOT NULL ORDER BY 1 ASC`), limits);
  const values = (found!.cells as string[]).map((text) => text.slice(1));
  const levels = [...new Set([...notes.flatMap((note) => note.levels ?? []), ...values])];
  const listsAll = (note: ColumnNote) => note.ordered && JSON.stringify(note.levels) === JSON.stringify(levels);
  return { levels, ordered: notes.length > 0 && notes.every(listsAll) };
}
