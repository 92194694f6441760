import { escapeTerminal } from "@ogive/display/internal";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import { Command } from "commander";
import { addConvert } from "./commands/convert.ts";
import { addHead } from "./commands/head.ts";
import { addKernel } from "./commands/kernel.ts";
import { addPlot } from "./commands/plot.ts";
import { addGlm, addLm } from "./commands/regression.ts";
import { addRender } from "./commands/render.ts";
import { addReport } from "./commands/report.ts";
import { addSchema } from "./commands/schema.ts";
import { addSql } from "./commands/sql.ts";
import { addSummary } from "./commands/summary.ts";
import { addView } from "./commands/view.ts";
import { version } from "./version.ts";

const ABOUT_FILES = `
FILE is a path, a URL, - for standard input, or the name of an example data set such as mtcars.
With no command, ogive starts its REPL.`;

/** The command line. Each command loads the packages that it needs only when it runs. */
export function createProgram(): Command {
  const program = new Command("ogive")
    .description("Statistical computing for TypeScript: R's answers, with TypeScript's types.")
    .version(version())
    .addHelpText("after", ABOUT_FILES)
    .configureOutput({
      outputError: (text, write) =>
        write(
          `ogive: ${escapeTerminal(
            text
              .replace(/^error: /, "")
              .trim()
              .replaceAll("\n", " "),
          )}\n`,
        ),
    });
  for (const add of [
    addSummary,
    addHead,
    addView,
    addSchema,
    addReport,
    addRender,
    addConvert,
    addSql,
    addLm,
    addGlm,
    addPlot,
    addKernel,
  ])
    add(program);
  return program
    .helpCommand(true)
    .allowExcessArguments()
    .action(async () => {
      const [word] = program.args;
      if (word === undefined) return (await import("../repl/start.ts")).startRepl();
      const hint = didYouMean(
        word,
        program.commands.map((command) => command.name()),
      );
      throw new RangeError(`No command ${quoted(word)}.${hint || " See ogive --help."}`);
    });
}
