import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DataFrame } from "@ogive/data-frame";
import { claimOfName, csvTableOptions } from "@ogive/dfio/internal";
import type { DuckDbConnection, ScanOptions } from "@ogive/remote";
import type { Summary } from "@ogive/stats";
import { Option, type Command } from "commander";
import { asCount } from "./flag-values.ts";
import { writeWarning } from "./output.ts";
import { readerOptions } from "./reader-flags.ts";

/** The flags that move a command's work into DuckDB. */
export type EngineFlags = { engine?: "memory" | "duckdb"; memoryLimit?: string; maxRows?: number };

/** Gives a command `--engine` and `--memory-limit`, and `--max-rows` if its result is rows. */
export function withEngineFlags(command: Command, ...more: "maxRows"[]): Command {
  command
    .addOption(new Option("--engine <name>", "duckdb works on files larger than memory").choices(["memory", "duckdb"]))
    .option("--memory-limit <size>", "the most memory that DuckDB may use, such as 2GB");
  if (more.length > 0)
    command.option("--max-rows <count>", "the most rows to take from DuckDB (default: 1000000)", asCount);
  return command.hook("preAction", () => {
    const { engine, memoryLimit, maxRows } = command.opts<EngineFlags>();
    if (engine !== "duckdb" && (memoryLimit ?? maxRows) !== undefined)
      throw new TypeError(`${memoryLimit === undefined ? "--max-rows" : "--memory-limit"} needs --engine duckdb.`);
  });
}

function scanOptions(file: string, given: Record<string, unknown>): ScanOptions {
  if (file === "-") throw new TypeError("--engine duckdb reads files, not standard input.");
  const other = Object.keys(given).find((name) => !csvTableOptions().some((taken) => taken === name));
  if (other) throw new TypeError(`--engine duckdb does not take --${other.replace(/[A-Z]/g, "-$&").toLowerCase()}.`);
  return { ...given, onWarning: writeWarning };
}

/** What does not fit in memory goes to a temporary folder, which is removed even after Ctrl-C. */
async function onDuckDb<T>(
  { memoryLimit }: EngineFlags,
  work: (db: DuckDbConnection, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const { duckdb } = await import("@ogive/remote");
  const folder = mkdtempSync(join(tmpdir(), "ogive-"));
  const controller = new AbortController();
  const interrupt = () => controller.abort(new Error("Interrupted."));
  process.once("SIGINT", interrupt);
  let db: DuckDbConnection | undefined;
  try {
    db = await duckdb(":memory:", {
      settings: { temp_directory: folder, ...(memoryLimit && { memory_limit: memoryLimit }) },
    });
    return await work(db, controller.signal);
  } finally {
    await db?.close();
    process.off("SIGINT", interrupt);
    rmSync(folder, { recursive: true, force: true });
  }
}

export function summaryOnDuckDb(file: string, flags: EngineFlags & { by?: string[] }): Promise<Summary> {
  const { columns, limit, ...rest } = readerOptions(flags);
  const options = scanOptions(file, rest);
  return onDuckDb(flags, async (db, signal) => {
    let table = await db.scan(file, { ...options, signal });
    if (columns) table = table.select(...(columns as string[]));
    if (limit !== undefined) table = table.head(limit as number);
    // A summary reads each column several times, which only Parquet makes cheap.
    if (claimOfName(file)?.format.name !== "parquet") {
      await db.query(`CREATE TABLE parsed AS ${table.toSql()}`, { signal });
      table = await db.table("parsed");
    }
    return table.summary({ by: flags.by, signal });
  });
}

export function queryOnDuckDb(query: string, files: Map<string, string>, flags: EngineFlags): Promise<DataFrame> {
  return onDuckDb(flags, async (db, signal) => {
    for (const [view, file] of files) await db.scan(file, { ...scanOptions(file, readerOptions(flags)), view, signal });
    return db.query(query, { maxRows: flags.maxRows, signal }).catch((error: Error) => {
      throw error instanceof RangeError ? new RangeError(error.message.replace("maxRows", "--max-rows")) : error;
    });
  });
}
