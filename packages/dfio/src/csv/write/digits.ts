// Each function writes at `at` and gives the offset after what it wrote. It may scribble on three bytes more.

let table: Uint32Array | undefined;

/** The four ASCII digits of each number below 10,000, the first in the lowest byte. */
export function digitTable(): Uint32Array {
  return (table ??= new Uint32Array(10_000).map(
    (_, n) =>
      0x30303030 +
      Math.floor(n / 1000) +
      ((Math.floor(n / 100) % 10) << 8) +
      ((Math.floor(n / 10) % 10) << 16) +
      ((n % 10) << 24),
  ));
}

export function writeAscii(out: DataView, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) out.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

/** The last `count` digits, from one to four, of a number below 10,000. */
export function writeFew(out: DataView, at: number, value: number, count: number, digits: Uint32Array): number {
  out.setUint32(at, digits[value]! >>> (32 - 8 * count), true);
  return at + count;
}

/** A whole number from 0 to 2^31 - 1. */
export function writeNatural(out: DataView, at: number, value: number, digits: Uint32Array): number {
  if (value < 10_000) return writeLeading(out, at, value, digits);
  const high = (value / 10_000) | 0;
  if (high < 10_000) at = writeLeading(out, at, high, digits);
  else at = writeFew(out, writeLeading(out, at, (high / 10_000) | 0, digits), high % 10_000, 4, digits);
  return writeFew(out, at, value - high * 10_000, 4, digits);
}

/** A number below 10,000 with no leading zeros, counted without a branch to mispredict. */
function writeLeading(out: DataView, at: number, value: number, digits: Uint32Array): number {
  return writeFew(out, at, value, 1 + ((9 - value) >>> 31) + ((99 - value) >>> 31) + ((999 - value) >>> 31), digits);
}

/** Exactly `count` digits, from one to nine, with leading zeros. */
export function writePadded(out: DataView, at: number, value: number, count: number, digits: Uint32Array): number {
  if (count <= 4) return writeFew(out, at, value, count, digits);
  const high = (value / 10_000) | 0;
  if (count <= 8) at = writeFew(out, at, high, count - 4, digits);
  else at = writeFew(out, writeFew(out, at, (high / 10_000) | 0, 1, digits), high % 10_000, 4, digits);
  return writeFew(out, at, value - high * 10_000, 4, digits);
}
