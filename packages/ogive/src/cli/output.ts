import type { DataFrame } from "@ogive/data-frame";
import type { Shown } from "@ogive/display";
import { escapeTerminal, escapeTerminalLines } from "@ogive/display/internal";
import type { Warning } from "@ogive/numeric";
import { Option, type Command } from "commander";
import { asCount } from "./flag-values.ts";
import { withFlagNames } from "./reader-flags.ts";

const FORMATS = ["text", "json", "markdown", "html", "latex"] as const;

/** The flags that say how a result is written. */
export type OutputFlags = {
  json?: boolean;
  format?: (typeof FORMATS)[number] | "csv";
  digits?: number;
};

type Result = Shown<{ digits?: number }, never>;

/** Gives a command `--json`, `--format` and `--digits`. A result that is one frame can also be CSV. */
export function withOutputFlags(command: Command, ...more: "csv"[]): Command {
  return command
    .addOption(new Option("--json", "write JSON").conflicts("format"))
    .addOption(new Option("--format <format>", "how to write the result").choices([...FORMATS, ...more]))
    .option("--digits <places>", "decimal places in a Markdown, HTML or LaTeX table", asCount);
}

/** Writes text to standard output. On a terminal, no control character but the line break gets through. */
export function write(text: string): void {
  const safe = process.stdout.isTTY ? escapeTerminalLines(text) : text;
  process.stdout.write(safe.endsWith("\n") ? safe : `${safe}\n`);
}

/** Writes a summary, a fit or a frame as the flags ask. */
export function writeResult(result: Result, { json, format = json ? "json" : "text", digits }: OutputFlags): void {
  const table =
    format === "markdown" ? "toMarkdown" : format === "html" ? "toHtml" : format === "latex" ? "toLatex" : undefined;
  if (table !== undefined) return write(result[table](digits === undefined ? {} : { digits }));
  if (digits !== undefined) throw new TypeError("--digits needs --format markdown, html or latex.");
  write(format === "json" ? JSON.stringify(result) : String(result));
}

/** Writes every row of a frame as the flags ask. */
export async function writeFrame(frame: DataFrame, flags: OutputFlags): Promise<void> {
  if (flags.format === "csv") return write((await import("@ogive/dfio")).formatCsv(frame));
  if (flags.json || (flags.format ?? "text") !== "text") return writeResult(frame, flags);
  write(frame.toString({ rows: Infinity, digits: flags.digits }));
}

/** Writes a warning to standard error. */
export function writeWarning({ message }: Warning): void {
  console.error(`warning: ${escapeTerminal(withFlagNames(message))}`);
}
