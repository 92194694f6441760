import { ByteCursor } from "../binary/byte-cursor.ts";
import { ensure, viewOf } from "../binary/damage.ts";
import { DistinctNumbers } from "../binary/distinct-numbers.ts";
import type { Hold } from "../binary/heap-budget.ts";
import { withRoom } from "../growing.ts";
import type { FileText } from "../labelled/file-text.ts";
import { BEFORE_FIRST_TAG, NUMBER_TYPES, STRL_BYTES, STRL_TEXT } from "./layout.ts";
import type { Head } from "./read-head.ts";
import { expectTag, inTag, takesTag } from "./tags.ts";

/** One number for the variable and the row by which a long text is known. 0 is the empty text. */
export function strlKey(variable: number, row: number): number {
  ensure(variable < 2 ** 20 && row < 2 ** 32, "a long text's number is not valid");
  return row * 2 ** 20 + variable;
}

export interface LabelSet {
  readonly values: Map<number, string>;
  /** Those of `.a` to `.z`, by the character code of the tag. */
  readonly tags: Map<number, string>;
}

/** What follows the data: long texts, and sets of value labels. */
export class Tail {
  readonly #cursor: ByteCursor;
  readonly #text: FileText;
  readonly #hold: Hold;
  readonly #strlKeys = new DistinctNumbers();
  /** By the code of the key, and 0 where there is none. */
  #strlStarts = new Float64Array(0);
  readonly #tables = new Map<string, Uint8Array>();
  readonly #labelSets = new Map<string, LabelSet>();

  constructor(bytes: Uint8Array, { layout, littleEndian }: Head, text: FileText, hold: Hold) {
    const cursor = (this.#cursor = new ByteCursor(bytes, littleEndian));
    this.#text = text;
    this.#hold = hold;
    if (!layout.hasTags) {
      while (cursor.remaining > 0) this.#findTable(layout.name);
      return;
    }
    expectTag(cursor, "</data>");
    inTag(cursor, "strls", () => {
      while (takesTag(cursor, "GSO")) this.#findStrl(layout.release);
    });
    inTag(cursor, "value_labels", () => {
      while (takesTag(cursor, "<lbl>")) {
        this.#findTable(layout.name);
        expectTag(cursor, "</lbl>");
      }
    });
    expectTag(cursor, "</stata_dta>");
  }

  strl(key: number): { bytes: Uint8Array; isBinary: boolean } {
    if (key === 0) return { bytes: new Uint8Array(0), isBinary: false };
    const start = this.#strlStarts[this.#strlKeys.codeOf(key)];
    ensure(start, "a long text is missing");
    const isBinary = this.#cursor.seek(start).uint8() === STRL_BYTES;
    const bytes = this.#cursor.take(this.#cursor.uint32());
    return { bytes: !isBinary && bytes.at(-1) === 0 ? bytes.subarray(0, -1) : bytes, isBinary };
  }

  /** A variable may name a set that was never defined. */
  labelSet(name: string): LabelSet | undefined {
    const table = this.#tables.get(name);
    if (table && !this.#labelSets.has(name)) this.#labelSets.set(name, this.#readTable(table));
    return this.#labelSets.get(name);
  }

  #findStrl(release: number): void {
    const cursor = this.#cursor;
    const key = strlKey(cursor.uint32(), release === 117 ? cursor.uint32() : cursor.int64());
    const code = this.#strlKeys.codeOf(key);
    (this.#strlStarts = withRoom(this.#strlStarts, code + 1))[code] = cursor.position;
    const kind = cursor.uint8();
    ensure(kind === STRL_BYTES || kind === STRL_TEXT, "a long text is of an unknown kind");
    cursor.skip(cursor.uint32());
  }

  /** The length that comes first is passed over, since some writers get it wrong. */
  #findTable(nameBytes: number): void {
    const cursor = this.#cursor;
    this.#hold(1);
    cursor.skip(4);
    const name = this.#text.terminated(cursor.take(nameBytes));
    const start = cursor.skip(3) + 3;
    cursor.skip(8 * cursor.uint32() + cursor.uint32());
    if (name !== "") this.#tables.set(name, cursor.bytes.subarray(start, cursor.position));
  }

  /** A count and a length, then the offsets of the texts, the values, and the texts. */
  #readTable(table: Uint8Array): LabelSet {
    const word = (i: number) => viewOf(table).getInt32(4 * i, this.#cursor.littleEndian);
    const count = word(0);
    this.#hold(count);
    const texts = table.subarray(8 + 8 * count);
    const set: LabelSet = { values: new Map(), tags: new Map() };
    let total = 0;
    for (let i = 0; i < count; i++) {
      const [offset, value] = [word(2 + i), word(2 + count + i)];
      ensure(offset >= 0 && offset <= texts.length, "a value label lies outside its set");
      const label = this.#text.terminated(texts.subarray(offset));
      ensure((total += label.length) <= texts.length + 2 ** 20, "its value labels overlap");
      const tag = value - NUMBER_TYPES.long.missing;
      if (tag < 0) set.values.set(value, label);
      else if (tag > 0) set.tags.set(BEFORE_FIRST_TAG + tag, label);
    }
    return set;
  }
}
