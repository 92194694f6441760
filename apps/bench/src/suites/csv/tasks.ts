import { rmSync } from "node:fs";
import { task, type Digest, type Task } from "../../harness/types.ts";
import { outputPath, tables, type Table } from "./tables.ts";

/** One library's way with CSV files. */
export interface CsvLibrary<Frame> {
  name: string;
  read(path: string): Frame | Promise<Frame>;
  write?(frame: Frame, path: string): unknown;
  digest(frame: Frame, table: Table): Digest | Promise<Digest>;
}

/** Reading each table, and writing it if the library can. A written file is checked by reading it back. */
export function csvTasks<Frame>(size: number, library: CsvLibrary<Frame>): Record<string, Task> {
  const { read, write, digest } = library;
  const output = outputPath(library.name);
  process.on("exit", () => rmSync(output, { force: true }));
  const tasks: Record<string, Task> = {};
  for (const table of tables(size)) {
    tasks[`read ${table.name}`] = task(
      () => read(table.path),
      (frame) => digest(frame, table),
    );
    if (!write) continue;
    // The warm-up run reads the frame.
    let frame: Frame | undefined;
    tasks[`write ${table.name}`] = task(
      async () => void (await write((frame ??= await read(table.path)), output)),
      async () => digest(await read(output), table),
    );
  }
  return tasks;
}
