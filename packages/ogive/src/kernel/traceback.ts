import { inspect } from "node:util";
import { CellError, type Place } from "@ogive/cells";
import { displayWidth, escapeTerminal, escapeTerminalLines } from "@ogive/display/internal";
import { localPlaces } from "../local-places.ts";

const MOST_PLACES = 6;

/** An error as Jupyter shows it. */
export interface Failure {
  ename: string;
  evalue: string;
  traceback: string[];
}

function excerpt({ cell, line, column, text }: Place): string {
  const shown = (part: string): string => escapeTerminal(part.replaceAll("\t", "  ")).trimStart();
  const indent = " ".repeat(displayWidth(shown(text.slice(0, column - 1))));
  return `  at ${cell}, line ${line}, column ${column}\n    ${shown(text)}\n    ${indent}^`;
}

/** What was thrown, and each line of a local file or a cell that led to it. */
export function failureOf(thrown: unknown): Failure {
  const [error, trace] = thrown instanceof CellError ? [thrown.cause, thrown.trace] : [thrown, []];
  const [ename, evalue] = error instanceof Error ? [error.name, error.message] : ["Thrown", inspect(error)];
  const inFiles = localPlaces(error).map((place) => escapeTerminal(`  at ${place}`));
  const excerpts = [...new Set([...inFiles, ...trace.map(excerpt)])];
  if (excerpts.length > MOST_PLACES) excerpts.splice(MOST_PLACES - 1, excerpts.length - MOST_PLACES, "  ...");
  return { ename, evalue, traceback: [escapeTerminalLines(`${ename}: ${evalue}`), ...excerpts] };
}
