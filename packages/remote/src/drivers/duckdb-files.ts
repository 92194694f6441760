import type { ColumnType } from "@ogive/data-frame";
import { checkColumnType, entriesOf, noSuchColumn } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkInteger, checkString, quoted } from "@ogive/numeric/internal";
import type { Relation } from "../query/relation.ts";
import type { RunLimits } from "./driver.ts";
import { storedType } from "./duckdb-types.ts";
import type { DuckDbDriver } from "./duckdb.ts";
import { withParquetNotes } from "./parquet-notes.ts";

/** How DuckDB is to read files. All but `format` are for delimited text, and are detected unless given. */
export interface FileOptions {
  /** By default, from the extension; `"csv"` for one that is not known. */
  format?: "parquet" | "csv" | "json" | undefined;
  delimiter?: string | undefined;
  quote?: string | undefined;
  header?: boolean | undefined;
  names?: readonly string[] | undefined;
  /** Lines to pass over first. */
  skip?: number | undefined;
  comment?: string | undefined;
  decimal?: string | undefined;
  /** The texts that mean missing. By default the same as for `readCsv`. */
  missing?: string | readonly string[] | undefined;
  /** Overrides the guessed types of some columns. */
  types?: Readonly<Record<string, ColumnType>> | undefined;
}

export const FILE_OPTIONS: readonly string[] =
  "format delimiter quote header names skip comment decimal missing types".split(" ");

const MISSING = ["", "NA", "N/A", "NaN", "null", "NULL", "#N/A"];

function formatOf(path: string): string {
  return /\.(parquet|parq|pq)$/i.test(path) ? "parquet" : /\.(json|jsonl|ndjson)(\.\w+)?$/i.test(path) ? "json" : "csv";
}

function csvArguments({ dialect: { text } }: DuckDbDriver, options: FileOptions): string[] {
  const list = (values: readonly string[], name: string) =>
    `[${values.map((value) => text(checkString(value, name))).join(", ")}]`;
  const { header, names, skip, missing = MISSING } = options;
  const marks = { delimiter: "delim", quote: "quote", comment: "comment", decimal: "decimal_separator" } as const;
  return [
    `nullstr = ${list([missing].flat(), "missing")}`,
    ...Object.entries(marks).flatMap(([option, name]) => {
      const value = options[option as keyof typeof marks];
      return value === undefined ? [] : [`${name} = ${text(checkString(value, option))}`];
    }),
    ...(header === undefined ? [] : [`header = ${checkBoolean(header, "header")}`]),
    ...(names === undefined ? [] : [`names = ${list(names, "names")}`]),
    ...(skip === undefined ? [] : [`skip = ${checkInteger(skip, "skip", { min: 0 })}`]),
  ];
}

/** A table function that reads the files, and the columns that give the order of its rows. */
async function reader(
  driver: DuckDbDriver,
  paths: readonly string[],
  options: FileOptions,
  limits: RunLimits,
): Promise<[string, string[]]> {
  const { text } = driver.dialect;
  const files = `[${paths.map(text).join(", ")}], union_by_name = true`;
  const [found] = await driver.run(`SELECT file FROM glob([${paths.map(text).join(", ")}]) LIMIT 1`, limits);
  if (found!.cells.length === 0) throw new RangeError(`No file matches ${paths.map(quoted).join(" or ")}.`);
  const format = checkChoice(
    options.format ?? formatOf(found!.cells[0] as string),
    ["parquet", "csv", "json"],
    "format",
  );
  const misplaced = FILE_OPTIONS.slice(1).find((name) => options[name as "skip"] !== undefined);
  if (format !== "csv" && misplaced)
    throw new TypeError(`${misplaced} is an option for delimited text, not for ${format}.`);
  if (format === "parquet") return [`read_parquet(${files})`, ["file_index", "file_row_number"]];

  // From a sample DuckDB might take a column for whole numbers, and then round the fractions that come later. So
  // the types are settled once, from every row.
  const given = [files, ...(format === "csv" ? csvArguments(driver, options) : [])].join(", ");
  const described = await driver.run(
    `DESCRIBE SELECT * FROM read_${format}(${given}, sample_size = -1, hive_partitioning = false)`,
    limits,
  );
  const types = new Map(described[0]!.cells.map((name, i) => [name as string, described[1]!.cells[i] as string]));
  for (const [name, type] of entriesOf<ColumnType>(options.types ?? {}, "types")) {
    if (!types.has(name)) throw noSuchColumn(name, types.keys());
    types.set(name, storedType(checkColumnType(type)));
  }
  const fixed = Array.from(types, ([name, type]) => `${text(name)}: ${text(type)}`).join(", ");
  return [`read_${format}(${given}, ${format === "csv" ? "types" : "columns"} = {${fixed}})`, []];
}

export async function scanFiles(
  driver: DuckDbDriver,
  paths: readonly string[],
  options: FileOptions & WarningOptions & { view?: string | undefined },
  limits: RunLimits,
): Promise<Relation> {
  const [from, positions] = await reader(driver, paths, options, limits);
  if (options.view !== undefined)
    await driver.run(
      `CREATE TEMPORARY VIEW ${driver.dialect.identifier(checkString(options.view, "view"))} AS FROM ${from}`,
      limits,
    );
  const relation = await driver.relation(from, positions, limits);
  return from.startsWith("read_parquet") ? withParquetNotes(driver, relation, paths, options, limits) : relation;
}
