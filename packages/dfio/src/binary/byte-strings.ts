import { fromValues, Interner, textVector, type Vector } from "@ogive/data-frame/internal";
import { ensure } from "./damage.ts";

/** Strings of bytes, where string `i` is `bytes[starts[i], ends[i])`. */
export interface ByteStrings {
  bytes: Uint8Array;
  starts: ArrayLike<number>;
  ends: ArrayLike<number>;
}

/** Below this length, a loop makes an ASCII string sooner than a call to the decoder does. */
const SHORT_TEXT = 12;

let strictDecoder: TextDecoder | undefined;

/** The text of `bytes[start, end)`. Throws if it is not UTF-8. */
export function utf8Text(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= SHORT_TEXT) {
    let text = "";
    let at = start;
    while (at < end && bytes[at]! < 0x80) text += String.fromCharCode(bytes[at++]!);
    if (at === end) return text;
  }
  strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  return strictDecoder.decode(bytes.subarray(start, end));
}

function forEachString(parts: readonly ByteStrings[], visit: (bytes: Uint8Array, start: number, end: number) => void) {
  for (const { bytes, starts, ends } of parts) {
    for (let i = 0; i < starts.length; i++) {
      ensure(starts[i]! >= 0 && starts[i]! <= ends[i]! && ends[i]! <= bytes.length, "a value lies outside its buffer");
      visit(bytes, starts[i]!, ends[i]!);
    }
  }
}

export function utf8Vector(parts: readonly ByteStrings[]): Vector {
  const codes = new Int32Array(parts.reduce((count, part) => count + part.starts.length, 0));
  const strings = new Interner<string>();
  let row = 0;
  forEachString(parts, (bytes, start, end) => (codes[row++] = strings.add(utf8Text(bytes, start, end))));
  return textVector(codes, strings.values);
}

/** A copy of each string, which keeps no page of the file alive. */
export function byteArrays(parts: readonly ByteStrings[]): Uint8Array[] {
  const arrays: Uint8Array[] = [];
  forEachString(parts, (bytes, start, end) => arrays.push(bytes.slice(start, end)));
  return arrays;
}

export function uuidVector(values: readonly Uint8Array[]): Vector {
  const texts = values.map((bytes) =>
    Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
      .join("")
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
  );
  return fromValues(texts, "string");
}

/** The arrays laid end to end. */
export function joinStrings(arrays: readonly Uint8Array[]): ByteStrings & { offsets: Int32Array } {
  const offsets = new Int32Array(arrays.length + 1);
  arrays.forEach((array, i) => (offsets[i + 1] = offsets[i]! + array.length));
  const bytes = new Uint8Array(arrays.reduce((length, array) => length + array.length, 0));
  ensure(bytes.length === offsets[arrays.length], "there is more than 2 GiB of text in one batch of rows");
  arrays.forEach((array, i) => bytes.set(array, offsets[i]));
  return { bytes, offsets, starts: offsets.subarray(0, -1), ends: offsets.subarray(1) };
}
