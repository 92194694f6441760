import type { Format } from "@ogive/dfio";
import { claimOfName, type CsvTableOptions, csvTableOptions } from "@ogive/dfio/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkString, quoted } from "@ogive/numeric/internal";
import type { RunLimits } from "../drivers/driver.ts";
import type { DuckDbDriver } from "../drivers/duckdb.ts";
import type { Relation } from "../query/relation.ts";
import { fileList, findFiles } from "./find-files.ts";
import { jsonColumns } from "./json-columns.ts";
import { withParquetNotes } from "./parquet-notes.ts";
import { checkPartitions } from "./partitions.ts";
import { scanCsv } from "./scan-csv.ts";

/** How files are to be read. All but `format` and `partitions` are for delimited text, and are those of `readCsv`. */
export interface FileOptions extends CsvTableOptions {
  /** By default, from the extension; `"csv"` for one that is not known. */
  format?: "parquet" | "csv" | "json" | undefined;
  /** Whether the folders of Parquet or JSON files, such as `year=2024`, give columns. Default false. */
  partitions?: boolean | undefined;
}

export const FILE_OPTIONS: readonly string[] = ["format", "partitions", ...csvTableOptions()];

type Options = FileOptions & WarningOptions & { view?: string | undefined };

/** The formats that can be scanned, each with the reader that it takes. */
const READERS: Partial<Record<Format, FileOptions["format"]>> = {
  csv: "csv",
  tsv: "csv",
  json: "json",
  jsonl: "json",
  parquet: "parquet",
};

function formatOf(path: string): string {
  const name = claimOfName(path)?.format.name ?? "csv";
  const reader = READERS[name];
  if (reader) return reader;
  throw new RangeError(
    `scan reads Parquet, CSV and JSON, but ${quoted(path)} is named as ${name}. Use readData and upload, or pass format.`,
  );
}

async function open(
  driver: DuckDbDriver,
  paths: readonly string[],
  { format: given, partitions = false, view: _, ...options }: Options,
  limits: RunLimits,
): Promise<[string, Relation]> {
  const format = checkChoice(given ?? formatOf(paths[0]!), ["parquet", "csv", "json"], "format");
  if (checkBoolean(partitions, "partitions") && format === "csv")
    throw new TypeError("partitions is an option for Parquet and JSON. For text, use read_csv in a query.");
  if (format === "csv") return scanCsv(driver, paths, options, limits);
  const misplaced = csvTableOptions().find((name) => options[name] !== undefined);
  if (misplaced) throw new TypeError(`${misplaced} is an option for delimited text, not for ${format}.`);

  const list = fileList(driver, paths);
  const files = `${list}, union_by_name = true`;
  const json = format === "json" ? await jsonColumns(driver, files, limits) : undefined;
  const columns = json ? `, columns = ${json.types}` : "";
  const reader = (folders: boolean) => `read_${format}(${files}${columns}, hive_partitioning = ${folders})`;
  if (partitions) await checkPartitions(driver, reader, paths, limits);
  const from = json ? `(SELECT ${json.list} FROM ${reader(partitions)})` : reader(partitions);
  if (json) return [from, await driver.relation(from, [], limits)];
  const relation = await driver.relation(from, ["file_index", "file_row_number"], limits);
  return [from, await withParquetNotes(driver, relation, list, options, limits)];
}

export async function scanFiles(
  driver: DuckDbDriver,
  paths: readonly string[],
  options: Options,
  limits: RunLimits,
): Promise<Relation> {
  const view = options.view === undefined ? undefined : driver.dialect.identifier(checkString(options.view, "view"));
  const [from, relation] = await open(driver, await findFiles(driver, paths, limits), options, limits);
  if (view) await driver.run(`CREATE TEMPORARY VIEW ${view} AS FROM ${from}`, limits);
  return relation;
}
