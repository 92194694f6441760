import { NOTES_KEY, readNotes } from "@ogive/dfio/internal";
import type { WarningOptions } from "@ogive/numeric";
import type { Driver, RunLimits } from "../drivers/driver.ts";
import type { Relation } from "../query/relation.ts";
import type { Value } from "../query/value.ts";
import { descriptionAcross, levelsOf } from "./across-files.ts";

/** Gives the columns of Parquet files the levels and metadata that `writeParquet` stored beside them. */
export async function withParquetNotes(
  driver: Driver,
  relation: Relation,
  list: string,
  options: WarningOptions,
  limits: RunLimits,
): Promise<Relation> {
  const { text } = driver.dialect;
  const [files, texts] = await driver.run(
    `SELECT min(file_name), decode(value) FROM parquet_kv_metadata(${list})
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
    const described = { ...value, ...descriptionAcross(name, notes, value.type) };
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
