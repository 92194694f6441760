import { escapeTerminal } from "@ogive/data-frame/internal";
import { createProgram } from "./program.ts";
import { withFlagNames } from "./reader-flags.ts";

/** Runs a command line. Any failure is one line on standard error, and the exit status 1. */
export async function main(argv: string[]): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") console.error(`ogive: Can't write the output: ${error.message}`);
    process.exit(error.code === "EPIPE" ? 0 : 1);
  });
  process.stderr.on("error", () => {});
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
