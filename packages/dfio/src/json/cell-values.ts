import { checkedLength, copyBytes, type ByteStrings } from "../binary/byte-strings.ts";
import { viewOf } from "../binary/damage.ts";
import { decodeUtf8 } from "../encoding/utf8.ts";
import { BACKSLASH, codeUnitAt, COMMA, firstMarked, OPEN_ARRAY, SHORT_ESCAPES, TO_CLOSING } from "./value-scanner.ts";

// The strings that come here have passed the scanner, so nothing is checked again.

/** So many bytes of values go to `JSON.parse` as one list. */
const BATCH_BYTES = 1 << 16;

/** What `JSON.parse` makes of each string. */
export function parsedValues({ bytes, starts, ends }: ByteStrings): unknown[] {
  const values: unknown[] = [];
  const from = viewOf(bytes);
  let batch = new Uint8Array(0);
  for (let i = 0; i < starts.length;) {
    const room = Math.min(Math.max(BATCH_BYTES, ends[i]! - starts[i]!), bytes.length) + 2;
    if (room > batch.length) batch = new Uint8Array(room);
    const to = viewOf(batch);
    let at = 0;
    for (; i < starts.length && at + ends[i]! - starts[i]! + 2 <= room; i++) {
      batch[at] = COMMA;
      at = copyBytes(from, starts[i]!, ends[i]!, to, at + 1);
    }
    batch[0] = OPEN_ARRAY;
    batch[at] = OPEN_ARRAY + TO_CLOSING;
    for (const value of JSON.parse(decodeUtf8(batch.subarray(0, at + 1))) as unknown[]) values.push(value);
  }
  return values;
}

/** The texts in UTF-8, with their escapes replaced, which never makes one longer. */
export function unescaped(strings: ByteStrings): ByteStrings {
  const { bytes, starts, ends } = strings;
  const texts = new Uint8Array(checkedLength(strings));
  const [from, to] = [viewOf(bytes), viewOf(texts)];
  const offsets = new Float64Array(starts.length + 1);
  for (let i = 0, filled = 0; i < starts.length; offsets[++i] = filled) {
    for (let at = starts[i]!, end = ends[i]!; at < end;) {
      const plain = copyToBackslash(from, at, end, to, filled);
      filled += plain;
      if ((at += plain) === end) break;
      const short = SHORT_ESCAPES[bytes[at + 1]!]!;
      const point = short || codePointAt(bytes, at);
      at += short ? 2 : point > 0xffff ? 12 : 6;
      filled = writeCodePoint(point, texts, filled);
    }
  }
  return { bytes: texts, starts: offsets.subarray(0, -1), ends: offsets.subarray(1) };
}

/** Copies the bytes before the first backslash, and gives their number. */
function copyToBackslash(from: DataView, start: number, end: number, to: DataView, filled: number): number {
  let at = start;
  for (; at + 4 <= end; at += 4, filled += 4) {
    const word = from.getInt32(at, true);
    to.setInt32(filled, word, true);
    const found = ((word ^ 0x5c5c5c5c) - 0x01010101) & ~word & 0x80808080;
    if (found !== 0) return at - start + firstMarked(found);
  }
  while (at < end && from.getUint8(at) !== BACKSLASH) to.setUint8(filled++, from.getUint8(at++));
  return at - start;
}

function codePointAt(bytes: Uint8Array, backslash: number): number {
  const unit = codeUnitAt(bytes, backslash + 2);
  return unit >> 10 === 0x36 ? 0x10000 + ((unit & 0x3ff) << 10) + (codeUnitAt(bytes, backslash + 8) & 0x3ff) : unit;
}

/** RFC 3629, section 3. */
function writeCodePoint(point: number, texts: Uint8Array, to: number): number {
  let trailing = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  texts[to++] = trailing === 0 ? point : (0xff80 >> trailing) | (point >> (6 * trailing));
  while (trailing-- > 0) texts[to++] = 0x80 | ((point >> (6 * trailing)) & 0x3f);
  return to;
}
