import { countLines } from "../csv/scan/dialect.ts";
import { Utf8Converter } from "../encoding/utf8-converter.ts";
import { ParseError } from "../parse-error.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { concatBytes, piecesOf } from "../source/origin.ts";
import type { JsonReadOptions } from "./options.ts";

/** The whole input as valid UTF-8 with no byte-order mark, decoded by the same rules as delimited text. */
export async function utf8Of(input: ByteSource, options: JsonReadOptions): Promise<Uint8Array> {
  const whole = await input.readAll();
  const converter = new Utf8Converter(whole, options.encoding, input.charset);
  const bytes = whole.subarray(converter.markLength);
  const pieces: Uint8Array[] = [];
  for (const piece of [...piecesOf(bytes), new Uint8Array(0)]) {
    pieces.push(converter.convert(piece, piece.length === 0));
    if (converter.fault)
      throw new ParseError(converter.fault, { source: input.name, line: 1 + countLines(concatBytes(pieces)) });
  }
  return converter.recodes ? concatBytes(pieces) : bytes;
}
