import { isUtf8 } from "#platform";
import { quoted } from "@ogive/numeric/internal";
import type { Job } from "../job.ts";

/** Windows-1252 from 0x80 to 0x9F, where it departs from Latin-1. Some versions of Node's `TextDecoder` don't. */
const WINDOWS_ROW = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const LETTER = "[A-Za-zÀ-ÖØ-öø-ÿ]";
const MARK = "[^\\0-\\x7f\\xa0‘’“”„«»€…–—]";
/** A character of Shift-JIS: most begin with a byte that is a quotation mark or a dash in Windows-1252. */
const PAIR = `[${WINDOWS_ROW.slice(1)}][@-~${WINDOWS_ROW}\\xa0-\\xfc]`;

/** What text in another code page turns into: heaps of accents, signs inside words, capitals after small letters. */
const FOREIGN = [
  `[\\x81\\x8d\\x8f\\x90\\x9d]|${MARK}{3}|[ÂÃ][\\xa0-\\xbf]`,
  `(?=${MARK}{2})(?![ß-ÿ]{2}|[À-Þ][À-ÿ]|[°º²³µ]{2})`,
  `[a-z][À-ÖØ-ÞŠŒŽŸ]|[A-Z][À-ÖØ-ÞŠŒŽŸ][a-z]|${LETTER}[‚ƒ†‡ˆ‰‹›˜¡¢£¤¥¦§¨¬¯±³¶¸¹¼-¿„“”]${LETTER}|[ƒˆ˜¤¦¨¯¸]`,
  `^(?:${PAIR}){1,8}$|(?<![A-Za-z])(?!.[A-Za-z].[A-Za-z])(?:${PAIR}){2}`,
  // Czech, Polish and Turkish letters land on ones that no Western word combines.
  `ø[a-z]*[áíýìè]|[áíýè][a-z]*[øì]|ì[a-z]|[šž][a-z]*[èì]|è[a-z]*[šžíáý]|[a-z]ý[a-z]*[þý]`,
].join("|");

let utf16: TextDecoder | undefined;

export function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let i = 0; i < units.length; i++)
    if (units[i]! >= 0x80 && units[i]! < 0xa0) units[i] = WINDOWS_ROW.charCodeAt(units[i]! - 0x80);
  return (utf16 ??= new TextDecoder("utf-16le")).decode(units);
}

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string {
  return utf8.decode(bytes);
}

/** Each value is UTF-8 if it can be, and otherwise Windows-1252. */
export function decodeEither(bytes: Uint8Array): string {
  return isUtf8(bytes) ? decodeUtf8(bytes) : decodeWindows1252(bytes);
}

/** Watches the values that are not ASCII, and warns once if Windows-1252 looks like the wrong guess. */
export class CodePageWatch {
  readonly #job: Job;
  readonly #foreign = new RegExp(FOREIGN);
  #sawUtf8 = false;
  #first: { text: string; line: number } | undefined;
  #warned = false;

  constructor(job: Job) {
    this.#job = job;
  }

  decode(bytes: Uint8Array, lineOf: () => number): string {
    const text = decodeEither(bytes);
    if (isUtf8(bytes)) this.#sawUtf8 ||= text.length < bytes.length;
    else if (this.#job.options.encoding !== undefined) {
      throw this.#job.error(
        `${quoted(decodeUtf8(bytes))} is not valid UTF-8. Pass the right encoding, or none.`,
        lineOf(),
      );
    } else if (!this.#warned) {
      this.#first ??= { text, line: lineOf() };
      if (this.#foreign.test(text)) this.#warn(text, "which looks wrong", lineOf());
    }
    if (!this.#warned && this.#sawUtf8 && this.#first)
      this.#warn(this.#first.text, "though other text is UTF-8", this.#first.line);
    return text;
  }

  #warn(text: string, remark: string, line: number): void {
    this.#warned = true;
    const advice = `Pass encoding, such as "windows-1250", "windows-1251", "gbk" or "shift_jis".`;
    this.#job.warn(
      "encoding",
      `Text that is not UTF-8 was read as Windows-1252, ${remark}: ${quoted(text)}. ${advice}`,
      line,
    );
  }
}
