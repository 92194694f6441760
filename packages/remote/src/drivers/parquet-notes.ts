import { type ColumnNote, NOTES_KEY, readNotes } from "@ogive/dfio/internal";
import type { WarningOptions } from "@ogive/numeric";
import { quoted } from "@ogive/numeric/internal";
import { type Relation, selectFrom } from "../query/relation.ts";
import type { Value } from "../query/value.ts";
import type { Driver, RunLimits } from "./driver.ts";

function unitOf(name: string, notes: readonly ColumnNote[]): string | undefined {
  const [unit, other] = new Set(notes.flatMap((note) => note.unit ?? []));
  if (other === undefined) return unit;
  throw new RangeError(`Column ${quoted(name)} is in ${unit} in one file and in ${other} in another. Scan them apart.`);
}

/** The notes' levels, then any other values: another program may have changed the data, or written some of the files. */
async function levelsOf(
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
  return { levels, ordered: notes.every(listsAll) };
}

/** Gives the columns of Parquet files the levels, units and labels that `writeParquet` stored beside them. */
export async function withParquetNotes(
  driver: Driver,
  relation: Relation,
  paths: readonly string[],
  options: WarningOptions,
  limits: RunLimits,
): Promise<Relation> {
  const { text } = driver.dialect;
  const [files, texts] = await driver.run(
    `SELECT min(file_name), decode(value) FROM parquet_kv_metadata([${paths.map(text).join(", ")}])
     WHERE key = encode(${text(NOTES_KEY)}) GROUP BY value ORDER BY 1 ASC`,
    limits,
  );
  const stored = texts!.cells.map((notes, i) =>
    readNotes(notes as string, options, { source: files!.cells[i] as string }),
  );
  const columns = new Map<string, Value>();
  for (const [name, value] of relation.columns) {
    const notes = stored.flatMap((file) => file.columns.get(name) ?? []);
    const says = (type: string) => notes.some((note) => note.type === type);
    const described = { ...value, unit: unitOf(name, notes), label: notes.find((note) => note.label)?.label };
    if (value.type === "string" && says("categorical"))
      columns.set(name, {
        ...described,
        type: "categorical",
        ...(await levelsOf(driver, relation, value, notes, limits)),
      });
    else if (value.type === "integer" && says("bigint"))
      columns.set(name, { ...described, type: "bigint", wide: false });
    else columns.set(name, described);
  }
  return { ...relation, columns };
}
