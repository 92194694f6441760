import { STRING } from "./codes.ts";
import type { Feed, Task } from "./feed.ts";
import type { Scanner } from "./scanner.ts";
import type { Strings } from "./strings.ts";

function swapIntegers(view: DataView, at: number, into: DataView, start: number, end: number): void {
  for (let to = start; to < end; to += 4, at += 4) into.setInt32(to, view.getInt32(at), true);
}

/** By words, since a NaN's bits matter: they tell NA, and may be a 64-bit integer. */
function swapDoubles(view: DataView, at: number, into: DataView, start: number, end: number): void {
  for (let to = start; to < end; to += 8, at += 8) {
    into.setInt32(to, view.getInt32(at + 4), true);
    into.setInt32(to + 4, view.getInt32(at), true);
  }
}

/** XDR, which is big-endian, or the native form of a little-endian machine. */
export class BinaryScanner implements Scanner {
  readonly #feed: Feed;
  readonly #littleEndian: boolean;

  constructor(feed: Feed, littleEndian: boolean) {
    this.#feed = feed;
    this.#littleEndian = littleEndian;
  }

  *integer(): Task<number> {
    const feed = this.#feed;
    if (feed.end - feed.at < 4) yield* feed.need(4);
    return feed.view.getInt32((feed.at += 4) - 4, this.#littleEndian);
  }

  integers(into: Int32Array): Task<void> {
    return this.#fill(into, swapIntegers);
  }

  doubles(into: Float64Array): Task<void> {
    return this.#fill(into, swapDoubles);
  }

  raw(into: Uint8Array): Task<void> {
    return this.#fill(into);
  }

  *string(length: number): Task<Uint8Array> {
    const feed = this.#feed;
    yield* feed.need(length);
    return feed.bytes.subarray(feed.at - 1, (feed.at += length));
  }

  readyStrings(into: Int32Array, from: number, strings: Strings): number {
    const { bytes, view, end } = this.#feed;
    const littleEndian = this.#littleEndian;
    let { at } = this.#feed;
    for (; from < into.length && at + 8 <= end; from++) {
      const flags = view.getInt32(at, littleEndian);
      const length = view.getInt32(at + 4, littleEndian);
      if ((flags & 0xfff) !== STRING || length < -1 || at + 8 + length > end) break;
      at += 8;
      into[from] = length < 0 ? -1 : strings.add(bytes, at, (at += length), flags);
    }
    this.#feed.at = at;
    return from;
  }

  *#fill(into: Int32Array | Float64Array | Uint8Array, swap?: typeof swapIntegers): Task<void> {
    const feed = this.#feed;
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: width } = into;
    for (let to = byteOffset, end = to + byteLength; to < end;) {
      if (feed.end - feed.at < width) yield* feed.need(width);
      const size = Math.min(end - to, Math.floor((feed.end - feed.at) / width) * width);
      if (swap && !this.#littleEndian) swap(feed.view, feed.at, new DataView(buffer), to, to + size);
      else new Uint8Array(buffer, to, size).set(feed.bytes.subarray(feed.at, feed.at + size));
      feed.at += size;
      to += size;
    }
  }
}
