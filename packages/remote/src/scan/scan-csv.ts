import type { CastTarget } from "@ogive/data-frame";
import {
  cast,
  castTo,
  fromValues,
  inColumn,
  makeTable,
  missingLike,
  noteOf,
  toVector,
  type Table,
} from "@ogive/data-frame/internal";
import { checkCsvReadOptions, typeOfTarget } from "@ogive/dfio/internal";
import type { WarningOptions } from "@ogive/numeric";
import { quoted, warn } from "@ogive/numeric/internal";
import { unsupported } from "../dialects/dialect.ts";
import type { RunLimits } from "../drivers/driver.ts";
import type { DuckDbDriver } from "../drivers/duckdb.ts";
import type { Relation } from "../query/relation.ts";
import type { Value } from "../query/value.ts";
import { levelsOf } from "./across-files.ts";
import { type CsvFiles, type CsvOptions, settleFiles } from "./csv-files.ts";
import { inPlaceReader } from "./csv-in-place.ts";

/** The rows of every file, with all the columns. */
async function* batchesOf({ files, columns }: CsvFiles): AsyncGenerator<Table> {
  for (const file of files) {
    const present = new Set(file.columns.flatMap(({ name, empty }) => (empty ? [] : name)));
    for await (const { columns: own, nrow } of file.batches()) {
      const entries = columns.map(
        ({ name, type }) =>
          [
            name,
            present.has(name) ? cast(toVector(own.get(name)!), type) : missingLike(fromValues([], type), nrow),
          ] as const,
      );
      yield makeTable(entries, { nrow });
    }
  }
}

type Levels = Pick<Value, "levels" | "ordered">;

/** The levels that were declared, which must include those that were found. */
function asDeclared(name: string, found: Levels, target: CastTarget | undefined): Levels {
  if (typeof target !== "object") return found;
  const { levels, ordered } = noteOf(inColumn(name, () => castTo(fromValues(found.levels!, "string"), target)));
  return { levels, ordered };
}

async function described(
  driver: DuckDbDriver,
  stored: Relation,
  csv: CsvFiles,
  declared: ReadonlyMap<string, CastTarget>,
  limits: RunLimits,
): Promise<Relation> {
  const columns = new Map<string, Value>();
  for (const column of csv.columns) {
    const { name, type, unit, label } = column;
    const value = stored.columns.get(column.stored)!;
    const levels =
      type === "categorical"
        ? asDeclared(name, await levelsOf(driver, stored, value, [], limits), declared.get(name))
        : {};
    columns.set(name, { ...value, type, unit, label, wide: false, ...levels });
  }
  return { ...stored, columns };
}

/** Gives the SQL for the rows, and their relation. Files that DuckDB would read otherwise than `readCsv` are copied. */
export async function scanCsv(
  driver: DuckDbDriver,
  paths: readonly string[],
  options: CsvOptions & WarningOptions,
  limits: RunLimits,
): Promise<[string, Relation]> {
  checkCsvReadOptions(options, "scan");
  const declared = new Map(Object.entries(options.types ?? {}));
  for (const [name, target] of declared) {
    const type = typeOfTarget(target);
    if (type === "list" || type === "object")
      throw unsupported(driver.dialect, `The ${type} column ${quoted(name)}`, 'Read it as "string".');
  }
  const elsewhere = paths.find((path) => /^(?!https?:|file:)\w+:\/\//i.test(path));
  if (elsewhere)
    throw new RangeError(`scan can't read text from ${quoted(elsewhere)}. Download it, or use read_csv in a query.`);
  const csv = await settleFiles(paths, options);
  const inPlace = await inPlaceReader(driver, csv, options, limits);
  const types = new Map(csv.columns.map(({ stored, type }) => [stored, type]));
  const from = inPlace ?? (await driver.temporaryTable(types, batchesOf(csv), limits));
  const doubts = csv.columns.flatMap(({ doubt }) => doubt ?? []).slice(0, 1);
  for (const { code, message } of [...doubts, ...csv.files.flatMap(({ warnings }) => warnings)])
    warn(options, code, message);
  return [
    from,
    await described(driver, await driver.relation(from, inPlace ? [] : ["rowid"], limits), csv, declared, limits),
  ];
}
