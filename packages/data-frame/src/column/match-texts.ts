import type { Utf8Texts } from "./dictionary.ts";

/** For each of the `sought` texts, its code among the distinct `known` ones, or -1. No string is made. */
export function findTexts(sought: Utf8Texts, known: Utf8Texts): Int32Array {
  const hashes = hashesOf(known);
  // Open addressing, at most half full. A place holds a code plus 1.
  const shift = Math.clz32(2 * hashes.length + 1);
  const table = new Int32Array(2 ** (32 - shift));
  const mask = table.length - 1;
  for (let code = 0; code < hashes.length; code++) {
    let place = hashes[code]! >>> shift;
    while (table[place] !== 0) place = (place + 1) & mask;
    table[place] = code + 1;
  }
  return lookUp(sought, known, hashes, table, shift);
}

function lookUp(sought: Utf8Texts, known: Utf8Texts, hashes: Int32Array, table: Int32Array, shift: number): Int32Array {
  const found = hashesOf(sought);
  for (let i = 0; i < found.length; i++) {
    const hash = found[i]!;
    let place = hash >>> shift;
    let code;
    while ((code = table[place]! - 1) >= 0 && !(hashes[code] === hash && areEqual(sought, i, known, code)))
      place = (place + 1) & (table.length - 1);
    found[i] = code;
  }
  return found;
}

/** FNV-1a, multiplied by 2^32 over the golden ratio so that the last byte reaches the top bits (Knuth 1973). */
function hashesOf({ bytes, bounds }: Utf8Texts): Int32Array {
  const hashes = new Int32Array(bounds.length / 2);
  for (let code = 0; code < hashes.length; code++) {
    let hash = 0x811c_9dc5 | 0;
    for (let at = bounds[2 * code]!, end = bounds[2 * code + 1]!; at < end; at++)
      hash = Math.imul(hash ^ bytes[at]!, 0x0100_0193);
    hashes[code] = Math.imul(hash, 0x9e37_79b1);
  }
  return hashes;
}

function areEqual(a: Utf8Texts, i: number, b: Utf8Texts, j: number): boolean {
  const start = a.bounds[2 * i]!;
  const other = b.bounds[2 * j]!;
  const length = a.bounds[2 * i + 1]! - start;
  if (length !== b.bounds[2 * j + 1]! - other) return false;
  for (let k = 0; k < length; k++) if (a.bytes[start + k] !== b.bytes[other + k]) return false;
  return true;
}
