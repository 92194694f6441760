import { isUtf8 } from "#platform";
import { fromValues, type Utf8Texts, type Vector } from "@ogive/data-frame/internal";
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

/** Texts that lie end to end are each valid if they are so together, and none begins inside a character. */
export function areUtf8({ bytes, bounds }: Utf8Texts): boolean {
  const whole = bytes.subarray(0, bounds.at(-1) ?? 0);
  for (let i = 0; i < bounds.length; i += 2) if (whole[bounds[i]!]! >> 6 === 2) return false;
  return isUtf8(whole);
}

/** The bytes of all the strings. Throws unless each lies in its buffer. */
export function checkedLength({ bytes, starts, ends }: ByteStrings): number {
  let length = 0;
  for (let i = 0; i < starts.length; i++) {
    ensure(starts[i]! >= 0 && starts[i]! <= ends[i]! && ends[i]! <= bytes.length, "a value lies outside its buffer");
    length += ends[i]! - starts[i]!;
  }
  return length;
}

/** Copies `from[start, end)`, and gives where the copy ends. For a short string this is quicker than `set`. */
export function copyBytes(from: DataView, start: number, end: number, to: DataView, at: number): number {
  const copyEnd = at + end - start;
  if (end + 3 <= from.byteLength && copyEnd + 3 <= to.byteLength)
    for (; start < end; start += 4, at += 4) to.setInt32(at, from.getInt32(start, true), true);
  else while (start < end) to.setUint8(at++, from.getUint8(start++));
  return copyEnd;
}

/** A copy of each string, which keeps no page of the file alive. */
export function byteArrays(parts: readonly ByteStrings[]): Uint8Array[] {
  parts.forEach(checkedLength);
  return parts.flatMap(({ bytes, starts, ends }) => Array.from(starts, (start, i) => bytes.slice(start, ends[i])));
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
