import { writeData } from "@ogive/dfio";
import type { Command } from "commander";
import { isSqlitePath, tableNameOf } from "../file-names.ts";
import { readInput } from "../input.ts";
import { writeFrame } from "../output.ts";
import { withReaderFlags, type Flags } from "../reader-flags.ts";

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("save a table in another format")
    .argument("<in>")
    .argument("<out>", "a path whose extension gives the format, or - for CSV on standard output");
  withReaderFlags(command).action(async (from: string, to: string, flags: Flags) => {
    const namesOutputTable = isSqlitePath(to) && !isSqlitePath(from);
    const frame = await readInput(from, namesOutputTable ? { ...flags, table: undefined } : flags);
    if (to === "-") return writeFrame(frame, { format: "csv" });
    if (!isSqlitePath(to)) return writeData(frame, to);
    const { writeSqlite } = await import("@ogive/sqldf");
    await writeSqlite(frame, to, (flags.table as string | undefined) ?? tableNameOf(from));
  });
}
