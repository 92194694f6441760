import { stemmer } from "stemmer";

const FILLERS = new Set([
  ..."a an and are as at be by can do does for from how i in into is it its my of on or the to what with".split(" "),
  ..."calculate compute get make perform run use using".split(" "),
]);

/** Spellings that differ between Britain and America, and words that mean the same here. */
const SPELLINGS: [RegExp, string][] = [
  [/([iy])z(e|ing|ation)/, "$1s$2"],
  [/(col|neighb|behavi)our/, "$1or"],
  [/skedast/, "scedast"],
  [/^center/, "centre"],
  [/^(graph|chart|diagram)(s?)$/, "plot"],
  [/^multicollinear/, "collinear"],
  [/^matrices$/, "matrix"],
  [/^multiplication$/, "multiply"],
  [/^logit$/, "logistic"],
  [/^import(ing)?$/, "read"],
];

/** Names whose inner capitals do not start a word, and which readers type in lower case. */
const ONE_WORD = /\b(LaTeX|DuckDB|PostgreSQL|ClickHouse|(Type|Java)Script|WebAssembly|NumPy|SciPy)\b/g;

const stems = new Map<string, string>();

function stemOf(word: string): string {
  if (!stems.has(word)) stems.set(word, stemmer(SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), word)));
  return stems.get(word)!;
}

/** The words of a text in lower case, without accents or possessives. `pivotLonger` and `pivot_longer` are both two. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}|['’]s\b/gu, "");
  const spaced = plain
    .replace(ONE_WORD, (name) => name.toLowerCase())
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/\bMc /g, "Mc")
    .replace(/\bq-q\b/gi, "qq")
    .replace(/\bmissing data\b/gi, "missing values");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The stems of the words that carry meaning. */
export function termsOf(text: string): string[] {
  return wordsOf(text).flatMap((word) => (FILLERS.has(word) ? [] : stemOf(word)));
}

/** What the spellings of one name share: `t.test`, `tTest`, "t-test" and "ttest". */
export function nameKey(name: string): string {
  return wordsOf(name).join("");
}

const GENERAL = new Set(termsOf("analysis data method model plot regression statistic test"));

/** A query without the words that only say what kind of thing is meant: "stepwise" of "stepwise regression". */
export function withoutGeneralWords(query: string): string {
  return wordsOf(query)
    .filter((word) => !GENERAL.has(stemOf(word)))
    .join(" ");
}
