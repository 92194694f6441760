import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { getLineInfo, parse, type Position, type Program } from "acorn";
import { transform } from "sucrase";
import { CellError, type Place, placeIn } from "./cell-error.ts";

/** A cell as JavaScript, in which every line keeps its number. */
export interface ParsedCell {
  source: string;
  code: string;
  program: Program;
  /** Where a position in `code` is in `source`. */
  placeOf(position: Pick<Position, "line" | "column">): Place;
}

/** A syntax error that more lines could mend. */
class UnfinishedError extends SyntaxError {}

const STARTS_AS_OBJECT = /^\s*\{\s*(\}|\.\.\.|("[^"]*"|'[^']*'|[\p{ID_Continue}$]+)\s*[:,}])/u;

/** Parses a module that need not be strict, since `delete name` removes a variable. */
export function parseJavaScript(code: string): Program {
  const options = { allowAwaitOutsideFunction: true, allowImportExportEverywhere: true, locations: true };
  return parse(code, { ecmaVersion: "latest", ...options });
}

/** The parser's complaint, without the position that it adds to its message. */
function syntaxError(error: unknown, text: string): SyntaxError {
  const { pos = -1, message } = error as SyntaxError & { pos?: number };
  if (pos >= text.trimEnd().length || /Unterminated (template|comment)/i.test(message))
    return new UnfinishedError("The input ends in the middle of a statement.");
  return new SyntaxError(message.replace(/^Error transforming cell: | \(\d+:\d+\)$/g, ""));
}

function parseText(text: string, place: ParsedCell["placeOf"]): Omit<ParsedCell, "source"> {
  function attempt<T>(read: () => T, input: string, placeOf: ParsedCell["placeOf"]): T {
    try {
      return read();
    } catch (error) {
      const offset = Math.min((error as { pos?: number }).pos ?? 0, input.trimEnd().length);
      throw new CellError(syntaxError(error, input), placeOf(getLineInfo(input, offset)));
    }
  }
  const { code, sourceMap } = attempt(
    () =>
      transform(text, {
        transforms: ["typescript"],
        disableESTransforms: true,
        // A later cell may use them.
        keepUnusedImports: true,
        filePath: "cell",
        sourceMapOptions: { compiledFilename: "cell" },
      }),
    text,
    place,
  );
  function placeOf(position: Pick<Position, "line" | "column">): Place {
    const { column } = originalPositionFor(new TraceMap({ ...sourceMap!, version: 3 }), position);
    return place({ line: position.line, column: column ?? position.column });
  }
  const program = attempt(() => parseJavaScript(code), code, placeOf);
  return { code, program, placeOf };
}

/** Takes a cell's types off and parses it. Braces around the whole of it are an object if they can be. */
export function parseCell(input: string, name: string): ParsedCell {
  const source = input.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  if (STARTS_AS_OBJECT.test(source) && source.trimEnd().endsWith("}")) {
    try {
      const place: ParsedCell["placeOf"] = ({ line, column }) =>
        placeIn(name, source, { line, column: line === 1 ? Math.max(0, column - 1) : column });
      return { source, ...parseText(`(${source})`, place) };
    } catch {
      // It is a block.
    }
  }
  return { source, ...parseText(source, (position) => placeIn(name, source, position)) };
}

/**
 * False if the text stops in the middle of a statement, so that a prompt should ask for another line. Text with any
 * other mistake is complete.
 *
 * @example
 * import { isComplete } from "@ogive/cells";
 * isComplete("mean([1, 2,"); // => false
 */
export function isComplete(source: string): boolean {
  try {
    parseCell(source, "");
    return true;
  } catch (error) {
    return !((error as CellError).cause instanceof UnfinishedError);
  }
}
