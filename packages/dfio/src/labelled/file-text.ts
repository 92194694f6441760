import { isUtf8 } from "#platform";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import { decodeUtf8 } from "../encoding/utf8.ts";
import { encodingNamed, strictDecoder } from "../encoding/utf8-converter.ts";
import { ParseError, placed, type Place } from "../parse-error.ts";

const SPACE = 32;
const ADVICE = 'Pass its encoding, such as "windows-1252", "windows-1251", "gbk" or "shift_jis".';

/** Where the text in `bytes[start, end)` ends, without the spaces and zeros that pad it. */
export function paddedEnd(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && (bytes[end - 1]! | SPACE) === SPACE) end--;
  return end;
}

/** Where the text in `bytes[start, end)` ends, if a zero ends it. */
export function terminatedEnd(bytes: Uint8Array, start: number, end: number): number {
  while (start < end && bytes[start] !== 0) start++;
  return start;
}

export function isAscii(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) if (bytes[i]! >= 0x80) return false;
  return true;
}

/**
 * Decodes a file's text in the encoding that the option names, or else the one that the file declares. With neither,
 * what is not UTF-8 is taken for Windows-1252, with a warning.
 */
export class FileText {
  /** Whether bytes that are valid UTF-8 are read as that. */
  readonly takesUtf8: boolean;
  readonly #label: string | undefined;
  readonly #options: WarningOptions & { encoding?: string };
  readonly #place: Place;
  #warned = false;

  /** `declared` is a label of the Encoding Standard. An unknown one is an error only if some text is not ASCII. */
  constructor(declared: string | undefined, options: WarningOptions & { encoding?: string }, place: Place) {
    this.#label = options.encoding ?? declared;
    this.takesUtf8 = this.#label === undefined || encodingNamed(this.#label) === "utf-8";
    this.#options = options;
    this.#place = place;
  }

  decode(bytes: Uint8Array): string {
    if (isAscii(bytes) || (this.takesUtf8 && isUtf8(bytes))) return decodeUtf8(bytes);
    const encoding = this.#label === undefined ? this.#guessed(bytes) : encodingNamed(this.#label);
    if (!encoding) throw new ParseError(`Text in ${quoted(this.#label!)} can't be read. ${ADVICE}`, this.#place);
    if (encoding === "windows-1252" && this.#options.encoding === undefined && isUtf8(bytes))
      this.#warnOnce(
        `The text ${quoted(decodeUtf8(bytes.subarray(0, 40)))} looks like UTF-8, but was read in the file's ${this.#label}.`,
      );
    try {
      // These programs cut text at a count of bytes. As the start of a stream, half a last character is left out.
      const text = strictDecoder(encoding).decode(bytes, { stream: true });
      // A lone byte of Windows-1252 at the end looks the same, so in UTF-8 the rest must speak for the encoding.
      if (encoding === "utf-8" && !isAscii(bytes.subarray(-1)) && isAscii(bytes.subarray(0, -1))) this.#doubtEnd(text);
      return text;
    } catch (cause) {
      if (!(cause instanceof TypeError)) throw cause;
      const shown = quoted(decodeUtf8(bytes.subarray(0, 40)));
      throw new ParseError(`The text ${shown} is not valid ${encoding}. ${ADVICE}`, { ...this.#place, cause });
    }
  }

  /** The text of a field that spaces or zeros pad. */
  padded(field: Uint8Array): string {
    return this.decode(field.subarray(0, paddedEnd(field, 0, field.length)));
  }

  /** The text of a field up to its first zero. */
  terminated(field: Uint8Array): string {
    return this.decode(field.subarray(0, terminatedEnd(field, 0, field.length)));
  }

  /** For bytes that are not whole UTF-8. */
  #guessed(bytes: Uint8Array): string {
    const last = bytes.findLastIndex((byte) => byte >> 6 !== 2);
    const whole = bytes.subarray(0, last);
    const lacksBytes = last >= 0 && bytes[last]! >= 0xc2 && bytes.length - last < Math.clz32(~bytes[last]! << 24);
    if (lacksBytes && bytes[last]! <= 0xf4 && !isAscii(whole) && isUtf8(whole)) return "utf-8";
    this.#warnOnce("Some text is not UTF-8, and was read as Windows-1252.");
    return "windows-1252";
  }

  #doubtEnd(text: string): void {
    this.#warnOnce(`The text ${quoted(text)} ends in half a character of UTF-8, which was left out.`);
  }

  #warnOnce(doubt: string): void {
    if (this.#warned) return;
    this.#warned = true;
    warn(this.#options, "encoding", placed(this.#place, `${doubt} If that is wrong, pass encoding.`));
  }
}
