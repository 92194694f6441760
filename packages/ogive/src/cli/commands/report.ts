import { basename } from "node:path";
import { writeFile } from "@ogive/dfio/internal";
import type { Warning } from "@ogive/numeric";
import type { Command } from "commander";
import { readInput } from "../input.ts";
import { writeWarning } from "../output.ts";
import { withReaderFlags } from "../reader-flags.ts";

export function addReport(program: Command): void {
  const command = program
    .command("report")
    .description("write an HTML page that profiles a file")
    .argument("<file>")
    .option("-o, --output <path>", "where to write the page", "report.html");
  withReaderFlags(command).action(async (file: string, flags: { output: string }) => {
    if (!/\.html?$/i.test(flags.output))
      throw new RangeError(`The report's path must end in .html, not ${flags.output}.`);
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
