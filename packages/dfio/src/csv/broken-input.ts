import { ParseError } from "../parse-error.ts";

/** The chunks, with the line that had been reached added to any fault of the source. */
export async function* withLines(
  chunks: AsyncIterable<Uint8Array>,
  reader: { readonly lastLine: number },
): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks;
  } catch (error) {
    if (!(error instanceof ParseError) || error.line !== undefined) throw error;
    throw new ParseError(error.reason, { source: error.source, line: reader.lastLine, cause: error.cause });
  }
}
