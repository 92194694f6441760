/** Up to this many decoded strings are kept; a larger dictionary stays off the JavaScript heap. */
const MAX_CACHED = 1 << 20;

/** So many bytes follow the last of `Utf8Texts`, so that any text can be copied a word at a time. */
export const SPARE_BYTES = 3;

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Texts as bytes: text `i` runs from `bounds[2 * i]` to `bounds[2 * i + 1]`. */
export interface Utf8Texts {
  readonly bytes: Uint8Array;
  readonly bounds: Uint32Array;
}

export function bytesAt({ bytes, bounds }: Utf8Texts, code: number): Uint8Array {
  return bytes.subarray(bounds[2 * code], bounds[2 * code + 1]);
}

/** The distinct strings of a text column, by code. No string appears twice. */
export class Dictionary {
  readonly size: number;
  /** The strings as bytes, if they are kept so. They can then be sorted, matched and written without being decoded. */
  readonly utf8: Utf8Texts | undefined;
  readonly #read: (code: number) => string;
  #strings: (string | undefined)[] | undefined;

  /** A dictionary whose strings are made on demand by `read`, from wherever its maker keeps them. */
  constructor(size: number, read: (code: number) => string, utf8?: Utf8Texts) {
    this.size = size;
    this.#read = read;
    this.utf8 = utf8;
  }

  /** Takes over an array of distinct strings. */
  static of(strings: readonly string[]): Dictionary {
    const dictionary = new Dictionary(strings.length, (code) => strings[code]!);
    dictionary.#strings = strings as string[];
    return dictionary;
  }

  /** Takes over distinct texts of valid UTF-8, and makes their strings only on demand. */
  static ofUtf8(texts: Utf8Texts): Dictionary {
    return new Dictionary(texts.bounds.length / 2, (code) => decoder.decode(bytesAt(texts, code)), texts);
  }

  /** A dictionary of the given distinct entries, which holds nothing of this one. */
  subset(codes: readonly number[]): Dictionary {
    return this.utf8
      ? Dictionary.ofUtf8(copiedTexts(this.utf8, codes))
      : Dictionary.of(codes.map((code) => this.get(code)));
  }

  get(code: number): string {
    if (!this.#strings && this.size > MAX_CACHED) return this.#read(code);
    this.#strings ??= new Array<string | undefined>(this.size);
    return (this.#strings[code] ??= this.#read(code));
  }

  /** A new array of every entry. Prefer `get` where the dictionary may be huge. */
  toArray(): string[] {
    const strings: string[] = [];
    for (let code = 0; code < this.size; code++) strings.push(this.get(code));
    return strings;
  }
}

function copiedTexts({ bytes, bounds }: Utf8Texts, codes: readonly number[]): Utf8Texts {
  const length = codes.reduce((total, code) => total + bounds[2 * code + 1]! - bounds[2 * code]!, 0);
  const copy = new Uint8Array(length + SPARE_BYTES);
  const ownBounds = new Uint32Array(2 * codes.length);
  for (let i = 0, at = 0; i < codes.length; i++) {
    ownBounds[2 * i] = at;
    for (let from = bounds[2 * codes[i]!]!, end = bounds[2 * codes[i]! + 1]!; from < end; from++)
      copy[at++] = bytes[from]!;
    ownBounds[2 * i + 1] = at;
  }
  return { bytes: copy, bounds: ownBounds };
}
