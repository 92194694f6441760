import type { ColumnType } from "@ogive/data-frame";
import type { RunLimits } from "../drivers/driver.ts";
import { storedType } from "../drivers/duckdb-types.ts";
import type { DuckDbDriver } from "../drivers/duckdb.ts";
import type { CsvFiles, CsvOptions } from "./csv-files.ts";
import { fileList } from "./find-files.ts";

const WHOLE = String.raw`[+-]?\d+`;
const DAY = String.raw`\d{4}-\d\d-\d\d`;
const MINUTE = String.raw`[T ]([01]\d|2[0-3]):\d\d`;
const UTC = String.raw`(Z|\+00|\+00:00)?`;

/** The spellings that DuckDB and `readCsv` read as the same value. */
const SHARED_SPELLINGS: Partial<Record<ColumnType, string>> = {
  integer: WHOLE,
  bigint: WHOLE,
  float64: String.raw`[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d\d?)?`,
  boolean: "(?i)true|false",
  date: DAY,
  datetime: String.raw`${DAY}(${MINUTE}(:[0-5]\d(\.\d{1,3})?${UTC})?)?|(19|20|21)\d\d-\d\d-\d\d${MINUTE}:[0-5]\d\.\d{4,6}0{0,3}${UTC}`,
};

/** SQL that is true of a cell that they might not. `readCsv` takes off padding, and the apostrophe before a formula. */
function inDoubt(cell: string, type: ColumnType, text: (value: string) => string): string {
  if (type === "string" || type === "categorical")
    return `regexp_matches(${cell}, ${text(String.raw`^[\x00-\x20']`)}) OR ${cell}[-1] <= ' ' AND ${cell} <> ''`;
  const spellings = SHARED_SPELLINGS[type];
  return spellings ? `NOT regexp_full_match(${cell}, ${text(spellings)})` : `${cell} IS NOT NULL`;
}

/** Whether one set of arguments describes every file, and each number means what it would to DuckDB. */
function areAlike({ files, columns }: CsvFiles, options: CsvOptions): boolean {
  const { regular } = files[0]!;
  if (!regular || options.thousands || regular.missing.some((word) => /^-?\d|Infinity/.test(word))) return false;
  if (options.timeZone !== undefined && columns.some(({ type }) => type === "datetime")) return false;
  return files.every(
    (file) =>
      JSON.stringify(file.regular) === JSON.stringify(regular) &&
      file.columns.length === columns.length &&
      file.columns.every(({ name, decimal }, i) => name === columns[i]!.name && decimal !== ","),
  );
}

/** The table function by which DuckDB reads the files itself, if it has shown that it gets the same rows and values. */
export async function inPlaceReader(
  driver: DuckDbDriver,
  csv: CsvFiles,
  options: CsvOptions,
  limits: RunLimits,
): Promise<string | undefined> {
  if (!areAlike(csv, options) || !(await driver.mayTry())) return undefined;
  const { text, identifier } = driver.dialect;
  const { delimiter, quote, skip, missing, quotedMissing } = csv.files[0]!.regular!;
  const reader = (typeName: (type: ColumnType) => string) =>
    `read_csv(${fileList(driver, csv.paths)}, auto_detect = false, hive_partitioning = false, header = false,
  skip = ${skip}, delim = ${text(delimiter)}, quote = ${text(quote)}, escape = ${text(quote)},
  nullstr = [${missing.map(text).join(", ")}], allow_quoted_nulls = ${quotedMissing},
  columns = {${csv.columns.map(({ stored, type }) => `${text(stored)}: ${text(typeName(type))}`).join(", ")}})`;
  const doubts = csv.columns.map(({ stored, type }) => `bool_or(${inDoubt(identifier(stored), type, text)})`);
  try {
    const found = await driver.run(`SELECT count(*), ${doubts.join(", ")} FROM ${reader(() => "VARCHAR")}`, limits);
    const [count, ...doubted] = found.map(({ cells }) => cells[0]);
    const nrow = csv.files.reduce((sum, file) => sum + file.nrow, 0);
    return count === nrow && !doubted.includes(true) ? reader(storedType) : undefined;
  } catch {
    // DuckDB refuses some text that `readCsv` takes, such as mixed line endings.
    limits.signal?.throwIfAborted();
    return undefined;
  }
}
