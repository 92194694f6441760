import { basename } from "node:path";
import type { Command } from "commander";
import { asCount } from "../flag-values.ts";
import { readInput } from "../input.ts";
import { withReaderFlags, type Flags } from "../reader-flags.ts";

export function addView(program: Command): void {
  const command = program
    .command("view")
    .description("browse the data in a grid, with sorting, filters and search")
    .argument("<file>")
    .option("--no-open", "print the address, and start no browser")
    .option("--port <number>", "the port on 127.0.0.1; by default any that is free", asCount)
    .option("--timeout <seconds>", "how long to wait for a tab to open; by default 300", asCount);
  withReaderFlags(command).action(
    async (file: string, flags: Flags & { open: boolean; port?: number; timeout?: number }) => {
      const { open, port, timeout } = flags;
      const frame = await readInput(file, flags);
      const { view } = await import("@ogive/grid");
      const title = file === "-" ? "Standard input" : basename(file.replace(/^(https?:[^?#]*).*/s, "$1"));
      const grid = await view(frame, { title, open, port, timeout });
      if (!(await grid.closed)) process.exitCode = 1;
    },
  );
}
