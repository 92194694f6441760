import type { Command } from "commander";
import { type EngineFlags, summaryOnDuckDb, withEngineFlags } from "../engine.ts";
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
  withReaderFlags(withOutputFlags(withEngineFlags(command))).action(
    async (file: string, flags: OutputFlags & EngineFlags & { by?: string[] }) => {
      if (flags.engine === "duckdb") return writeResult(await summaryOnDuckDb(file, flags), flags);
      const frame = await readInput(file, flags);
      // The main entry would also load the distributions and linear algebra.
      const { summary } = await import("@ogive/stats/internal");
      writeResult(summary(frame, flags.by ? { by: flags.by } : {}), flags);
    },
  );
}
