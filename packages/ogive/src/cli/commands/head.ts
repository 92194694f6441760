import type { Command } from "commander";
import { asCount } from "../flag-values.ts";
import { readInput } from "../input.ts";
import { withOutputFlags, writeFrame, type OutputFlags } from "../output.ts";
import { withReaderFlags } from "../reader-flags.ts";

/** Types are decided from this many rows: enough to settle them, and quick on a file of any size. */
const ROWS_READ = 100_000;

export function addHead(program: Command): void {
  const command = program
    .command("head")
    .description("show the first rows")
    .argument("<file>")
    .option("-n, --rows <count>", "how many rows", asCount, 6);
  withReaderFlags(withOutputFlags(command, "csv")).action(
    async (file: string, flags: OutputFlags & { rows: number }) => {
      const frame = await readInput(file, { limit: Math.max(flags.rows, ROWS_READ), ...flags });
      await writeFrame(frame.head(flags.rows), flags);
    },
  );
}
