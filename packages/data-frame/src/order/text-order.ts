import { codePointRank, compareText } from "@ogive/aops/internal";
import { RadixOrder } from "@ogive/numeric/internal";
import type { Dictionary } from "../column/dictionary.ts";

/** How many leading characters are sorted by radix, two at a time, before comparisons settle the rest. */
const RADIX_CHARACTERS = 24;

const knownRanks = /* @__PURE__ */ new WeakMap<Dictionary, Int32Array>();

/** For each code, the position of its string when the dictionary is sorted. */
export function textRanks(dictionary: Dictionary): Int32Array {
  let ranks = knownRanks.get(dictionary);
  if (!ranks) {
    const order = textOrder(dictionary.toArray());
    ranks = new Int32Array(order.length);
    for (let rank = 0; rank < order.length; rank++) ranks[order[rank]!] = rank;
    knownRanks.set(dictionary, ranks);
  }
  return ranks;
}

function textOrder(strings: readonly string[]): Int32Array {
  const sorter = new RadixOrder(strings.length);
  const word = new Int32Array(strings.length);
  for (let at = 0; at < RADIX_CHARACTERS && sorter.hasTies(); at += 2) {
    for (let i = 0; i < word.length; i++) word[i] = characterPair(strings[i]!, at);
    sorter.refine(word);
  }
  sorter.forEachTie((start, end) =>
    sorter.order.subarray(start, end).sort((a, b) => compareText(strings[a]!, strings[b]!)),
  );
  return sorter.order;
}

function characterPair(text: string, at: number): number {
  const first = at < text.length ? codePointRank(text.charCodeAt(at)) : 0;
  const second = at + 1 < text.length ? codePointRank(text.charCodeAt(at + 1)) : 0;
  return ((first - 0x8000) << 16) | second;
}
