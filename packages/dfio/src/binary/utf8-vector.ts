import { Dictionary, textVector, type Vector } from "@ogive/data-frame/internal";
import { areUtf8, checkedLength, utf8Text, type ByteStrings } from "./byte-strings.ts";
import { StringReader } from "./string-reader.ts";

/** A column of text, for which no string is made until it is asked for. Throws if some bytes are not UTF-8. */
export function utf8Vector(parts: readonly ByteStrings[]): Vector {
  const count = parts.reduce((total, part) => total + part.starts.length, 0);
  const length = parts.reduce((total, part) => total + checkedLength(part), 0);
  const { codes, texts } = new StringReader(count, length).texts(parts);
  const { bytes, bounds } = texts;
  // The decoder's own error says what is wrong.
  if (!areUtf8(texts)) for (let i = 0; i < bounds.length; i += 2) utf8Text(bytes, bounds[i]!, bounds[i + 1]!);
  return textVector(codes, Dictionary.ofUtf8(texts));
}
