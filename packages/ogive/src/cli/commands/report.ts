import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { writeFile } from "@ogive/dfio/internal";
import type { Warning } from "@ogive/numeric";
import type { Command } from "commander";
import { readInput } from "../input.ts";
import { writeWarning } from "../output.ts";
import { withReaderFlags } from "../reader-flags.ts";
import { REPORT_MARK } from "../../report/report-mark.ts";

/** A page that was not named for the report is replaced only if it is an earlier report. */
function refuseOtherPage(path: string): void {
  if (!existsSync(path) || readFileSync(path, "latin1").slice(0, 1000).includes(REPORT_MARK)) return;
  throw new RangeError(`${path} is there already, and is not a report of Ogive's. Pass -o with a path to write to.`);
}

export function addReport(program: Command): void {
  const command = program
    .command("report")
    .description("write an HTML page that profiles a file")
    .argument("<file>")
    .option("-o, --output <path>", "where to write the page", "report.html");
  withReaderFlags(command).action(async (file: string, flags: { output: string }) => {
    if (!/\.html?$/i.test(flags.output))
      throw new RangeError(`The report's path must end in .html, not ${flags.output}.`);
    if (command.getOptionValueSource("output") === "default") refuseOtherPage(flags.output);
    // A report is made to be passed on, so it names no folder and no query.
    const source = file === "-" ? "Standard input" : basename(file.replace(/^(https?:[^?#]*).*/i, "$1"));
    const warnings: Warning[] = [];
    const frame = await readInput(file, flags, (warning) => {
      warnings.push({ ...warning, message: warning.message.replace(file, () => source) });
      writeWarning(warning);
    });
    const { reportPage } = await import("../../report/report-page.ts");
    await writeFile(flags.output, new TextEncoder().encode(await reportPage(frame, source, warnings)), {});
    console.error(`Wrote ${flags.output}`);
  });
}
