import { describeSource } from "@ogive/dfio/internal";
import { addFiles, readBytes } from "../files.ts";
import type { FileDescription } from "../messages.ts";
import { openFile } from "../platform/sqldf.ts";

const SQLITE = "SQLite format 3\0";

async function databaseTables(file: File): Promise<string[]> {
  addFiles([file]);
  const database = await openFile({ path: file.name, mode: "read" });
  const names: string[] = [];
  try {
    const from = "sqlite_schema where type in ('table', 'view') and name not glob 'sqlite_*'";
    database.select({ columns: ["name"], from }, ([name]) => names.push(String(name)));
  } finally {
    database.close();
  }
  return names;
}

/** Never rejects: what is wrong with a file is for the program that reads it to say. */
export async function describeFile(file: File): Promise<FileDescription> {
  let isDatabase = false;
  try {
    isDatabase = new TextDecoder().decode(await readBytes(file, 0, SQLITE.length)) === SQLITE;
    if (isDatabase) return { isDatabase, options: [], tables: { option: "table", names: await databaseTables(file) } };
    return { isDatabase, ...(await describeSource(file)) };
  } catch {
    return { isDatabase, options: [] };
  }
}
