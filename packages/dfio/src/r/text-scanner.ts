import { utf8Text } from "../binary/byte-strings.ts";
import { ensure } from "../binary/damage.ts";
import { NA_HIGH, NA_INTEGER, NA_LOW } from "./codes.ts";
import type { Feed, Task } from "./feed.ts";
import type { Scanner } from "./scanner.ts";

const SPACE = 32;
const BACKSLASH = 92;
/** More than any number and the line ends around it. */
const LONGEST_WORD = 64;
/** The escapes of the codes from 7 on. */
const CONTROL_ESCAPES = "abtnvfr";

function doubleOf(word: string): number {
  const hex = /^(-?)0x([\da-f]+)\.?([\da-f]*)p([+-]?\d+)$/.exec(word);
  if (hex) {
    const [, sign, whole, fraction, exponent] = hex;
    return (parseInt(`${sign}${whole}${fraction}`, 16) / 16 ** fraction!.length) * 2 ** Number(exponent);
  }
  const value = Number(word.replace("Inf", "Infinity"));
  ensure(value === value || word === "NaN", "a number is malformed");
  return value;
}

/** What `ascii = TRUE` writes: a number or an escaped string on each line. */
export class TextScanner implements Scanner {
  readonly #feed: Feed;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  *integer(): Task<number> {
    const word = yield* this.#word();
    const value = word === "NA" ? NA_INTEGER : Number(word);
    ensure((value | 0) === value, "an integer is malformed");
    return value;
  }

  *integers(into: Int32Array): Task<void> {
    for (let i = 0; i < into.length; i++) into[i] = yield* this.integer();
  }

  *doubles(into: Float64Array): Task<void> {
    const words = new Int32Array(into.buffer, into.byteOffset, 2 * into.length);
    for (let i = 0; i < into.length; i++) {
      const word = yield* this.#word();
      if (word === "NA") words.set([NA_LOW, NA_HIGH], 2 * i);
      else into[i] = doubleOf(word);
    }
  }

  *raw(into: Uint8Array): Task<void> {
    for (let i = 0; i < into.length; i++) into[i] = doubleOf(`0x${yield* this.#word()}`);
  }

  *string(length: number): Task<Uint8Array> {
    const feed = this.#feed;
    if (length === 0) return new Uint8Array(1);
    yield* feed.want(4 * length + LONGEST_WORD);
    this.#skipSpace();
    const { bytes, end } = feed;
    ensure(length < end - feed.at, "it ends too soon");
    const text = new Uint8Array(1 + length);
    for (let i = 1; i <= length; i++) text[i] = bytes[feed.at++] === BACKSLASH ? this.#escaped() : bytes[feed.at - 1]!;
    ensure(feed.at < end && bytes[feed.at]! <= SPACE, "a string is not of its length");
    return text;
  }

  readyStrings(_: Int32Array, from: number): number {
    return from;
  }

  #escaped(): number {
    const feed = this.#feed;
    const text = String.fromCharCode(...feed.bytes.subarray(feed.at, feed.at + 3));
    const [octal] = /^[0-7]+/.exec(text) ?? [];
    feed.at += octal?.length ?? 1;
    if (octal) return parseInt(octal, 8);
    return CONTROL_ESCAPES.includes(text[0]!) ? 7 + CONTROL_ESCAPES.indexOf(text[0]!) : text.charCodeAt(0);
  }

  #skipSpace(): void {
    const feed = this.#feed;
    while (feed.at < feed.end && feed.bytes[feed.at]! <= SPACE) feed.at++;
  }

  *#word(): Task<string> {
    const feed = this.#feed;
    if (feed.end - feed.at < LONGEST_WORD) yield* feed.want(LONGEST_WORD);
    this.#skipSpace();
    const start = feed.at;
    while (feed.at < feed.end && feed.bytes[feed.at]! > SPACE) feed.at++;
    ensure(feed.at < feed.end, "it ends too soon");
    return utf8Text(feed.bytes, start, feed.at);
  }
}
