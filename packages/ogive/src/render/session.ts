import { inspect } from "node:util";
import { CellError, type Loader, placeOfError, provide, runCell } from "@ogive/cells";
import { nodeLoader } from "@ogive/cells/node";
import { escapeTerminal } from "@ogive/display/internal";
import { errorAt, type Place, placeText } from "@ogive/document/internal";
import { localPlaces } from "../local-places.ts";
import { captureConsole, type Printed, printedValue } from "./printed.ts";

/** A cell is named by the line at which it starts. */
const lineOf = ({ cell, line }: CellError["place"]): number => Number(cell) + line - 1;

/** What was thrown, as the REPL words it. */
export function thrownText(thrown: unknown): string {
  const cause = thrown instanceof CellError ? thrown.cause : thrown;
  if (!(cause instanceof Error)) return `Thrown: ${inspect(cause)}`;
  return cause.name === "Error" ? cause.message : `${cause.name}: ${cause.message}`;
}

function inFile(thrown: unknown): string {
  const [place] = localPlaces(thrown);
  return place ? ` (in ${place})` : "";
}

/** What was thrown outside any block, as from a timer, with its line if it tells one, or else that of `last`. */
export function strayText(thrown: unknown, last: Place): string {
  const place = placeOfError(thrown);
  const where = placeText(place ? { ...last, line: lineOf(place) } : last);
  const origin = `It came from code that nothing awaited${place ? "" : ", here or above"}.`;
  return `${where}: ${thrownText(thrown)}${inFile(thrown)} (${origin})`;
}

/** The variables of one document. They are globals, so a process has one session. */
export class Session {
  /** The code that is running, or that ran last. */
  place: Place | undefined;
  readonly #load: Loader;
  readonly #names: () => Promise<object>;
  #isOpen = false;

  constructor(folder: string, params: object) {
    this.#load = nodeLoader({ folder, home: import.meta.url });
    this.#names = async () => ({ ...(await import("../index.ts")), params });
  }

  /** Runs code whose first line is at `start`, and gives its last value. `take` gets all that it shows. */
  async run(code: string, start: Required<Place>, take?: (printed: Printed) => void): Promise<unknown> {
    if (!this.#isOpen) provide(await this.#names());
    this.#isOpen = true;
    // A line of the document is found in the stack, however deep the call.
    Error.stackTraceLimit = 100;
    this.place = start;
    const restore = captureConsole((printed) => {
      if ("text" in printed && (printed.isWarning || !take)) {
        const text = escapeTerminal(printed.text.replace(/^Warning: /, "").trim());
        const caller = placeOfError(new Error());
        const place = placeText(caller ? { ...start, line: lineOf(caller) } : start);
        process.stderr.write(`${printed.isWarning ? "warning: " : ""}${place}: ${text}\n`);
      }
      take?.(printed);
    });
    try {
      const onValue = take && ((value: unknown): void => printedValue(value).forEach(take));
      return await runCell(code, { name: String(start.line), load: this.#load, onValue });
    } finally {
      restore();
    }
  }
}

/** A failure of code that begins at `start`, with its line in the document. */
export function failureAt(error: unknown, start: Required<Place>): Error {
  if (!(error instanceof CellError)) return errorAt(start, error);

  const [line, innermost] = [lineOf(error.place), lineOf(error.trace[0] ?? error.place)];
  const within = inFile(error.cause) || (innermost === line ? "" : ` (in a function, at line ${innermost})`);
  return Object.assign(errorAt({ ...start, line }, thrownText(error) + within), { cause: error.cause });
}
