import { codePointRank, compareText } from "@ogive/aops/internal";
import { RadixOrder } from "@ogive/numeric/internal";
import type { Dictionary, Utf8Texts } from "../column/dictionary.ts";

/** How many leading words of each string are sorted by radix, before comparisons settle the rest. */
const RADIX_WORDS = 12;

const knownRanks = /* @__PURE__ */ new WeakMap<Dictionary, Int32Array>();

/** For each code, the position of its string when the dictionary is sorted. */
export function textRanks(dictionary: Dictionary): Int32Array {
  let ranks = knownRanks.get(dictionary);
  if (!ranks) {
    const order = textOrder(dictionary);
    ranks = new Int32Array(order.length);
    for (let rank = 0; rank < order.length; rank++) ranks[order[rank]!] = rank;
    knownRanks.set(dictionary, ranks);
  }
  return ranks;
}

function textOrder(dictionary: Dictionary): Int32Array {
  const { size, utf8 } = dictionary;
  const sorter = new RadixOrder(size);
  const word = new Int32Array(size);
  const strings = utf8 ? undefined : dictionary.toArray();
  for (let k = 0; k < RADIX_WORDS && sorter.hasTies(); k++) {
    if (strings) for (let i = 0; i < size; i++) word[i] = characterPair(strings[i]!, 2 * k);
    else fillFromBytes(word, utf8!, 4 * k);
    sorter.refine(word);
  }
  const textOf = (code: number) => strings?.[code] ?? dictionary.get(code);
  sorter.forEachTie((start, end) => {
    const tied = Array.from(sorter.order.subarray(start, end), (code) => ({ code, text: textOf(code) }));
    tied.sort((a, b) => compareText(a.text, b.text)).forEach(({ code }, i) => (sorter.order[start + i] = code));
  });
  return sorter.order;
}

/** Four bytes of each text from `offset`. UTF-8 orders by bytes as it does by code points. */
function fillFromBytes(word: Int32Array, { bytes, bounds }: Utf8Texts, offset: number): void {
  for (let code = 0; code < word.length; code++) {
    const start = bounds[2 * code]! + offset;
    const end = bounds[2 * code + 1]!;
    let value = 0;
    for (let at = start; at < start + 4; at++) value = (value << 8) | (at < end ? bytes[at]! : 0);
    word[code] = value ^ 0x8000_0000;
  }
}

function characterPair(text: string, at: number): number {
  const first = at < text.length ? codePointRank(text.charCodeAt(at)) : 0;
  const second = at + 1 < text.length ? codePointRank(text.charCodeAt(at + 1)) : 0;
  return ((first - 0x8000) << 16) | second;
}
