import { fstatSync, statSync } from "node:fs";
import { writeData } from "@ogive/dfio";
import { claimOfName } from "@ogive/dfio/internal";
import type { Command } from "commander";
import { isSqlitePath, tableNameOf } from "../file-names.ts";
import { asRenamings } from "../flag-values.ts";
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
    .option("--rename <old=new,…>", "change the names of some columns", asRenamings)
    .option("--clean-names", "put every name in snake case, which SPSS and Stata take")
    .option("--overwrite", "replace a workbook although it has other sheets");
  withReaderFlags(command).action(async (from: string, to: string, flags: Flags) => {
    if (to !== "-" && !isSqlitePath(to) && isSameFile(from, to))
      throw new RangeError(`${to} is the input, and would be lost. Give the output another name.`);
    const namesOutputTable = isSqlitePath(to) && !isSqlitePath(from);
    let frame = await readInput(from, namesOutputTable ? { ...flags, table: undefined } : flags);
    if (flags.rename) frame = frame.rename(flags.rename as Record<string, string>);
    if (flags.cleanNames) frame = frame.cleanNames();
    if (to === "-") return writeFrame(frame, { format: "csv" });
    const takesOverwrite = "overwrite" in (claimOfName(to)?.format.options.write ?? {});
    if (!isSqlitePath(to))
      return writeData(frame, to, takesOverwrite && flags.overwrite ? { overwrite: true } : {}).catch(inTermsOfFlags);
    const { writeSqlite } = await import("@ogive/sqldf");
    await writeSqlite(frame, to, (flags.table as string | undefined) ?? tableNameOf(from)).catch(inTermsOfFlags);
  });
}

/** Throws a writer's error, with advice that can be followed on the command line. */
function inTermsOfFlags(error: Error): never {
  const message = error.message
    .replace(/Set ifExists .*$/, "Write to another table or file.")
    .replace(/with rename(?=\.$|, or all names with cleanNames\.$)/, "with --rename old=new")
    .replace(/with cleanNames\.$/, "with --clean-names.");
  throw message === error.message ? error : Object.assign(error, { message });
}
