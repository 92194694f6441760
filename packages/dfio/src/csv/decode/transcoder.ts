import { concatBytes, startsWith } from "../../source/origin.ts";
import type { Job } from "../job.ts";
import { countLines } from "../scan/dialect.ts";
import { decodeWindows1252 } from "./code-page.ts";
import { refuseOtherFormats } from "./not-text.ts";

const SNIFFED_BYTES = 4096;
const BYTE_ORDER_MARKS = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

/** UTF-16 with no mark shows in its line breaks and punctuation, which all have a zero byte on the same side. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  for (const [low, label] of [
    [0, "utf-16le"],
    [1, "utf-16be"],
  ] as const) {
    let [ascii, zeros, breaks] = [0, 0, 0];
    for (let i = 0; i + 1 < head.length; i += 2) {
      const [byte, other] = [head[i + low]!, head[i + 1 - low]!];
      if (other !== 0) continue;
      if (byte === 0) zeros++;
      else if (byte === 10 || byte === 13) breaks++;
      else if (byte >= 32 || byte === 9) ascii++;
    }
    const units = head.length >> 1;
    if (zeros === 0 && ascii >= 2 && (breaks > 0 ? ascii + breaks > units / 5 : ascii === units)) return label;
  }
  return undefined;
}

type Decode = (bytes: Uint8Array, last: boolean) => string;

function utf32Decoder(littleEndian: boolean): Decode {
  let rest: Uint8Array = new Uint8Array(0);
  return (piece, last) => {
    const bytes = concatBytes([rest, piece]);
    const view = new DataView(bytes.buffer);
    let text = "";
    for (let i = 0; i + 4 <= bytes.length; i += 4) {
      const point = view.getUint32(i, littleEndian);
      text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
    }
    rest = bytes.subarray(bytes.length & ~3);
    return last && rest.length > 0 ? `${text}\ufffd` : text;
  };
}

function decoderFor(label: string): Decode | undefined {
  if (label.startsWith("utf-32")) return utf32Decoder(label === "utf-32le");
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  if (decoder.encoding === "utf-8") return undefined;
  return decoder.encoding === "windows-1252"
    ? decodeWindows1252
    : (bytes, last) => decoder.decode(bytes, { stream: !last });
}

/**
 * Takes off a byte-order mark, and turns a declared or evident encoding into UTF-8. Other bytes pass unchanged, for
 * only the whole input can tell UTF-8 from Windows-1252, and both spell delimiters and digits alike.
 */
export class Transcoder {
  readonly #job: Job;
  #head: Uint8Array | undefined = new Uint8Array(0);
  #decode: Decode | undefined;
  #label = "";
  #line = 1;
  #damaged = false;

  constructor(job: Job) {
    this.#job = job;
  }

  /** The line breaks among the first bytes, while they wait to be examined. */
  get heldLines(): number {
    return this.#head ? countLines(this.#head) : 0;
  }

  /** Whether the bytes are recoded, and not passed on as they are. */
  get recodes(): boolean {
    return this.#decode !== undefined;
  }

  convert(bytes: Uint8Array, last: boolean): Uint8Array {
    if (this.#head) {
      if (this.#head.length > 0) bytes = concatBytes([this.#head, bytes]);
      if (bytes.length < SNIFFED_BYTES && !last) {
        this.#head = bytes.slice();
        return new Uint8Array(0);
      }
      this.#head = undefined;
      bytes = bytes.subarray(this.#choose(bytes.subarray(0, SNIFFED_BYTES)));
    }
    if (!this.#decode) return bytes;
    const text = this.#decode(bytes, last);
    if (!this.#damaged) this.#checkDamage(text);
    return new TextEncoder().encode(text);
  }

  /** Gives the length of the byte-order marks, which some programs repeat. */
  #choose(head: Uint8Array): number {
    refuseOtherFormats(head, this.#job);
    const [mark, marked] = BYTE_ORDER_MARKS.find(([bytes]) => startsWith(head, bytes)) ?? [""];
    this.#label = marked ?? this.#job.options.encoding ?? unmarkedUtf16(head) ?? "utf-8";
    this.#decode = decoderFor(this.#label);
    let length = mark.length;
    while (mark && startsWith(head.subarray(length), mark)) length += mark.length;
    return length;
  }

  #checkDamage(text: string): void {
    const damage = text.indexOf("\ufffd");
    const end = damage < 0 ? text.length : damage;
    for (let i = text.indexOf("\n"); i >= 0 && i < end; i = text.indexOf("\n", i + 1)) this.#line++;
    if (damage < 0) return;
    this.#damaged = true;
    this.#job.warn(
      "encoding",
      `Some bytes are not valid ${this.#label}, and were read as \ufffd. Check encoding.`,
      this.#line,
    );
  }
}
