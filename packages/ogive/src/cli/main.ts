import { escapeTerminal } from "@ogive/display/internal";
import { createProgram } from "./program.ts";
import { withFlagNames } from "./reader-flags.ts";
import { guardStandardOutput } from "./standard-output.ts";

/** Runs a command line. Any failure is one line on standard error, and the exit status 1. */
export async function main(argv: string[]): Promise<void> {
  guardStandardOutput();
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    console.error(
      process.env.OGIVE_DEBUG ? error : `ogive: ${escapeTerminal(withFlagNames(message).replace(/\s*\n\s*/g, " "))}`,
    );
    process.exitCode = 1;
  }
}
