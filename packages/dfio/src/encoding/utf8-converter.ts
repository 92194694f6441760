// Node's own decoder reads Windows-1252 as Latin-1 in some versions. In a browser this entry gives the browser's.
import { getBOMEncoding, normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding-browser.js";
import { isUtf8 } from "#platform";
import { checkString, quoted, showValue } from "@ogive/numeric/internal";
import { concatBytes } from "../source/origin.ts";

type Decoder = InstanceType<typeof TextDecoder>;

const SHOWN_CHARACTERS = 20;
const ADVICE =
  'Pass its encoding: "windows-1252" for a CSV file that Excel saved in a Western language, or another such as "windows-1250", "windows-1251", "gbk" or "shift_jis".';

export function encodingNamed(label: string | undefined): string | undefined {
  const encoding = label === undefined ? null : normalizeEncoding(label);
  return encoding === null || encoding === "replacement" ? undefined : encoding;
}

export function checkEncoding(label: unknown): void {
  if (encodingNamed(checkString(label, "encoding"))) return;
  throw new RangeError(`encoding must be a label such as "utf-8" or "shift_jis", not ${showValue(label)}.`);
}

export function strictDecoder(encoding: string): Decoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

/** The text before the first byte that the decoder refuses. */
function validStart(decoder: Decoder, bytes: Uint8Array): string {
  let text = "";
  try {
    for (let i = 0; i < bytes.length; i++) text += decoder.decode(bytes.subarray(i, i + 1), { stream: true });
  } catch {
    // The text so far is the answer.
  }
  return text;
}

/** Where the last character of UTF-8 starts if it may go on in the next piece, and otherwise the end. */
function wholeEnd(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at]! >= 0x80; at--) if (bytes[at]! >= 0xc0) return at;
  return bytes.length;
}

/** Turns an input into valid UTF-8, piece by piece. A byte-order mark decides, else the option, else the charset. */
export class Utf8Converter {
  /** The length of the byte-order marks, which some programs repeat. They are not to be converted. */
  readonly markLength: number = 0;
  /** Why the input can't be converted any further. The last piece given ended just before the fault. */
  fault: string | undefined;
  readonly #encoding: string;
  /** One converts. A decoder that has thrown has lost its place, so the other follows it, to find the fault. */
  readonly #decoders: [Decoder, Decoder] | undefined;
  #unchecked: Uint8Array = new Uint8Array(0);

  /** `head` is the start of the input. */
  constructor(head: Uint8Array, option: string | undefined, charset: string | undefined) {
    const marked = getBOMEncoding(head);
    const encoding = (this.#encoding = marked ?? encodingNamed(option) ?? encodingNamed(charset) ?? "utf-8");
    while (marked && getBOMEncoding(head.subarray(this.markLength)) === marked)
      this.markLength += marked === "utf-8" ? 3 : 2;
    if (encoding !== "utf-8") this.#decoders = [strictDecoder(encoding), strictDecoder(encoding)];
  }

  /** Whether the bytes are changed, and not only checked. */
  get recodes(): boolean {
    return this.#decoders !== undefined;
  }

  convert(bytes: Uint8Array, last: boolean): Uint8Array {
    if (!this.#decoders) return this.#checked(bytes, last);
    const [decoder, follower] = this.#decoders;
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: !last });
      if (!last) follower.decode(bytes, { stream: true });
    } catch {
      text = this.#upToFault(follower, bytes);
    }
    return new TextEncoder().encode(text);
  }

  #checked(bytes: Uint8Array, last: boolean): Uint8Array {
    const carried = this.#unchecked.length;
    const joined = carried > 0 ? concatBytes([this.#unchecked, bytes]) : bytes;
    const end = last ? joined.length : wholeEnd(joined);
    this.#unchecked = new Uint8Array(joined.subarray(end));
    if (isUtf8(joined.subarray(0, end))) return bytes;
    return new TextEncoder().encode(this.#upToFault(strictDecoder("utf-8"), joined)).subarray(carried);
  }

  #upToFault(decoder: Decoder, bytes: Uint8Array): string {
    const text = validStart(decoder, bytes);
    const before = /[^\r\n]*$/.exec(text.slice(-SHOWN_CHARACTERS))![0];
    const name = this.#encoding.replace("utf", "UTF").replace(/(?<=16)[lb]e/, "");
    const remedy =
      this.markLength > 0
        ? "The byte-order mark declares that encoding, so the input is damaged, or joins files in different ones."
        : ADVICE;
    this.fault = `The text is not valid ${name}${before && ` after ${quoted(before)}`}. ${remedy}`;
    return text;
  }
}
