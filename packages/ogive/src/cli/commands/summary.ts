import type { Command } from "commander";
import { asList } from "../flag-values.ts";
import { readInput } from "../input.ts";
import { withOutputFlags, writeResult, type OutputFlags } from "../output.ts";
import { withReaderFlags } from "../reader-flags.ts";

export function addSummary(program: Command): void {
  const command = program
    .command("summary")
    .description("summarise each column")
    .argument("<file>")
    .option("--by <columns>", "summarise each group of rows", asList);
  withReaderFlags(withOutputFlags(command)).action(async (file: string, flags: OutputFlags & { by?: string[] }) => {
    const frame = await readInput(file, flags);
    const { summary } = await import("@ogive/stats");
    writeResult(summary(frame, flags.by ? { by: flags.by } : {}), flags);
  });
}
