import { Interner, textVector, type Vector } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import { labelOfName } from "../encoding/code-pages.ts";
import { CellTexts } from "../labelled/cell-texts.ts";
import { FileText, isAscii } from "../labelled/file-text.ts";
import type { Place } from "../parse-error.ts";
import { IS_ASCII, IS_LATIN1, IS_UTF8 } from "./codes.ts";

// Each of R's strings has an encoding of its own. One that may not be UTF-8 is kept behind a byte that no UTF-8 has.
const LATIN1_MARK = 0xfe;
const NATIVE_MARK = 0xff;

/** The Encoding Standard's label for the encoding of R's session. Undefined where that tells nothing, as in the C locale. */
function labelOf(native: string | undefined): string | undefined {
  return !native || /^(ANSI_X3|(US-)?ASCII|646|unknown)/i.test(native) ? undefined : labelOfName(native);
}

/** Decodes strings that have been marked. The option `encoding` is that of the strings that declare none. */
export class RText extends FileText {
  readonly #native: FileText;
  readonly #latin1: FileText;

  constructor(native: string | undefined, options: WarningOptions & { encoding?: string }, place: Place) {
    const { onWarning } = options;
    super("utf-8", { onWarning }, place);
    this.#native = new FileText(labelOf(native), options, place);
    this.#latin1 = new FileText(undefined, { encoding: "windows-1252" }, place);
  }

  /** Where a string starts once it has any mark that it needs, which is written over the byte before it. */
  mark(bytes: Uint8Array, start: number, end: number, flags: number): number {
    if (flags & (IS_ASCII | IS_UTF8) || isAscii(bytes.subarray(start, end))) return start;
    bytes[start - 1] = flags & IS_LATIN1 ? LATIN1_MARK : NATIVE_MARK;
    return start - 1;
  }

  override decode(bytes: Uint8Array): string {
    if (bytes[0] === NATIVE_MARK) return this.#native.decode(bytes.subarray(1));
    return bytes[0] === LATIN1_MARK ? this.#latin1.decode(bytes.subarray(1)) : super.decode(bytes);
  }
}

/** The distinct strings of one long vector, or of all the short ones. None is decoded until the whole file is read. */
export class Strings {
  readonly #cells = new CellTexts("text");
  readonly #text: RText;
  readonly #isShared: boolean;
  #decode: ((code: number) => string) | undefined;

  constructor(text: RText, use: "own" | "shared") {
    this.#text = text;
    this.#isShared = use === "shared";
  }

  add(bytes: Uint8Array, start: number, end: number, flags: number): number {
    return this.#cells.exact(bytes, this.#text.mark(bytes, start, end, flags), end);
  }

  list(codes: Int32Array): (string | null)[] {
    const decode = (this.#decode ??= this.#cells.decoder(this.#text));
    return Array.from(codes, (code) => (code < 0 ? null : decode(code)));
  }

  /** Takes over the codes. */
  vector(codes: Int32Array): Vector {
    if (!this.#isShared) return this.#cells.vector(codes, this.#text);
    const texts = new Interner<string>();
    const own = Int32Array.from(this.list(codes), (text) => (text === null ? -1 : texts.add(text)));
    return textVector(own, texts.values);
  }
}
