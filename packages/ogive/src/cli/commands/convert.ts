import { fstatSync, statSync } from "node:fs";
import { writeData } from "@ogive/dfio";
import { claimOfName } from "@ogive/dfio/internal";
import type { Command } from "commander";
import { isSqlitePath, tableNameOf } from "../file-names.ts";
import { readInput } from "../input.ts";
import { writeFrame } from "../output.ts";
import { withReaderFlags, type Flags } from "../reader-flags.ts";

/** Whether the output is the input under any name, standard input included. */
function isSameFile(from: string, to: string): boolean {
  const output = statSync(to, { bigint: true, throwIfNoEntry: false });
  if (!output?.isFile() || /^https?:/i.test(from)) return false;
  const path = from.startsWith("file:") ? new URL(from) : from;
  const input = from === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true, throwIfNoEntry: false });
  return input?.dev === output.dev && input.ino === output.ino;
}

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("save a table in another format")
    .argument("<in>")
    .argument("<out>", "a path whose extension gives the format, or - for CSV on standard output")
    .option("--overwrite", "replace a workbook although it has other sheets");
  withReaderFlags(command).action(async (from: string, to: string, flags: Flags) => {
    if (to !== "-" && !isSqlitePath(to) && isSameFile(from, to))
      throw new RangeError(`${to} is the input, and would be lost. Give the output another name.`);
    const namesOutputTable = isSqlitePath(to) && !isSqlitePath(from);
    const frame = await readInput(from, namesOutputTable ? { ...flags, table: undefined } : flags);
    if (to === "-") return writeFrame(frame, { format: "csv" });
    const takesOverwrite = "overwrite" in (claimOfName(to)?.format.options.write ?? {});
    if (!isSqlitePath(to)) return writeData(frame, to, takesOverwrite && flags.overwrite ? { overwrite: true } : {});
    const { writeSqlite } = await import("@ogive/sqldf");
    await writeSqlite(frame, to, (flags.table as string | undefined) ?? tableNameOf(from)).catch((error: Error) => {
      // No flag stands for that option.
      error.message = error.message.replace(/Set ifExists .*$/, "Write to another table or file.");
      throw error;
    });
  });
}
