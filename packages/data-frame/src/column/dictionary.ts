/** Up to this many decoded strings are kept; a larger dictionary stays off the JavaScript heap. */
const MAX_CACHED = 1 << 20;

/** The distinct strings of a text column, by code. No string appears twice. */
export class Dictionary {
  readonly size: number;
  readonly #read: (code: number) => string;
  #strings: (string | undefined)[] | undefined;

  /** A dictionary whose strings are made on demand by `read`, from wherever its maker keeps them. */
  constructor(size: number, read: (code: number) => string) {
    this.size = size;
    this.#read = read;
  }

  /** Takes over an array of distinct strings. */
  static of(strings: readonly string[]): Dictionary {
    const dictionary = new Dictionary(strings.length, (code) => strings[code]!);
    dictionary.#strings = strings as string[];
    return dictionary;
  }

  /** Takes over distinct UTF-8 strings, where entry `i` is the bytes from `offsets[i]` to `offsets[i + 1]`. */
  static fromUtf8(bytes: Uint8Array, offsets: Uint32Array | Int32Array | Float64Array): Dictionary {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return new Dictionary(offsets.length - 1, (code) =>
      decoder.decode(bytes.subarray(offsets[code], offsets[code + 1])),
    );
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
