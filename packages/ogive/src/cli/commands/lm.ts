import type { Command } from "commander";
import { readInput } from "../input.ts";
import { withOutputFlags, writeResult, writeWarning, type OutputFlags } from "../output.ts";
import { withReaderFlags } from "../reader-flags.ts";

export function addLm(program: Command): void {
  const command = program
    .command("lm")
    .description("fit a linear model")
    .argument("<formula>", 'as in R, such as "mpg ~ wt + factor(cyl)"')
    .argument("<file>")
    .option("--weights <column>", "a column of precision weights");
  withReaderFlags(withOutputFlags(command)).action(
    async (formula: string, file: string, flags: OutputFlags & { weights?: string }) => {
      const frame = await readInput(file, flags);
      const { lm } = await import("@ogive/models");
      writeResult(lm(formula, frame, { weights: flags.weights, onWarning: writeWarning }), flags);
    },
  );
}
