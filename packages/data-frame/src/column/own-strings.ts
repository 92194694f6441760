import type { Dictionary } from "./dictionary.ts";
import { Interner } from "./interner.ts";
import type { TypedValues } from "./storage.ts";

// A few rows of text must not keep all of their source's strings alive. Levels are part of a categorical, and so stay.

/** A dictionary within both of these is cheap to keep, and the columns that share it compare and combine quickly. */
const FEW_STRINGS = 1 << 14;
const LITTLE_TEXT = 1 << 20;

/** So is one that has no more than this for each row. */
const STRINGS_FOR_ROW = 16;
const TEXT_FOR_ROW = 1024;

const knownLengths = /* @__PURE__ */ new WeakMap<Dictionary, number>();

/** The length of all the strings together, in bytes if they are kept so. */
function textLength(dictionary: Dictionary): number {
  let length = knownLengths.get(dictionary);
  if (length === undefined) {
    const bounds = dictionary.utf8?.bounds;
    length = 0;
    for (let code = 0; code < dictionary.size; code++)
      length += bounds ? bounds[2 * code + 1]! - bounds[2 * code]! : dictionary.get(code).length;
    knownLengths.set(dictionary, length);
  }
  return length;
}

/** Whether a column's dictionary is too large to keep for the sake of `count` rows. */
export function hasSurplusText({ type, storage }: TypedValues, count: number): boolean {
  if (type !== "string" || storage.layout !== "codes") return false;
  const { dictionary } = storage;
  if (dictionary.size > Math.max(FEW_STRINGS, STRINGS_FOR_ROW * count)) return true;
  return textLength(dictionary) > Math.max(LITTLE_TEXT, TEXT_FOR_ROW * count);
}

/** The same column, which no longer holds on to a large dictionary for a few of its strings. Its codes may change. */
export function withOwnStrings<V extends TypedValues>(vector: V): V {
  const { storage } = vector;
  if (storage.layout === "list") return { ...vector, storage: { ...storage, items: withOwnStrings(storage.items) } };
  if (storage.layout !== "codes" || !hasSurplusText(vector, storage.values.length)) return vector;
  const used = new Interner<number>();
  const values = storage.values.map((code) => (code < 0 ? code : used.add(code)));
  if (storage.dictionary.size <= STRINGS_FOR_ROW * used.values.length) return vector;
  return { ...vector, storage: { layout: "codes", values, dictionary: storage.dictionary.subset(used.values) } };
}
