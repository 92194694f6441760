import MiniSearch, { type SearchOptions } from "minisearch";
import { relevance } from "./relevance.ts";
import type { IndexedSection } from "./search-index.ts";
import { termsOf, withoutGeneralWords } from "./words.ts";

const FIELD_WEIGHTS = { title: 3, parents: 1, names: 1, about: 1, text: 1, code: 0.4 };
const MOST_WEIGHED = 100;
/** What a match of only the query's specific words is worth, beside one of them all. */
const SPECIFIC_ONLY = 0.45;

const prefix = (term: string, i: number, terms: string[]): boolean => i === terms.length - 1 && term.length > 2;
const fuzzy = (term: string): number | false => term.length > 4 && (term.length > 8 ? 2 : 1);

/** Ever looser ways to match, each tried while the results are fewer than `until`. */
const STEPS: (SearchOptions & { until: number })[] = [
  { until: 1, combineWith: "AND" },
  { until: 20, combineWith: "AND", prefix },
  { until: 3, combineWith: "AND", prefix, fuzzy },
  { until: 1, combineWith: "OR" },
];

/** The query's terms, with each unfinished or misspelt one as a section has it. */
function asMatched(typed: string[], matched: string[]): string[] {
  const unclaimed = matched.filter((term) => !typed.includes(term));
  return typed.map((term) => (matched.includes(term) ? term : (unclaimed.find((one) => one[0] === term[0]) ?? term)));
}

/** Gives the function that finds the positions of the sections which have a query's words, the best first. */
export function fullTextOf(sections: IndexedSection[]): (query: string) => number[] {
  const index = new MiniSearch({
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: termsOf,
    processTerm: (term) => term,
    searchOptions: { boost: FIELD_WEIGHTS },
  });
  index.addAll(
    sections.map((one, id) => ({ ...one, id, title: one.titles.at(-1), parents: one.titles.slice(0, -1).join(" ") })),
  );

  const weighed = (query: string, step: SearchOptions, weight: number): { id: number; score: number }[] =>
    index
      .search(query, step)
      .slice(0, MOST_WEIGHED)
      .map(({ id, score, terms }) => ({
        id,
        score: weight * relevance(sections[id]!, score, asMatched(termsOf(query), terms), query),
      }));

  return (query) => {
    const specific = withoutGeneralWords(query);
    const hasGeneralWords = termsOf(specific).length < termsOf(query).length;
    const found = new Set<number>();
    for (const step of STEPS) {
      if (found.size >= step.until) continue;
      const results = [...weighed(query, step, 1), ...(hasGeneralWords ? weighed(specific, step, SPECIFIC_ONLY) : [])];
      for (const { id } of results.sort((a, b) => b.score - a.score)) found.add(id);
    }
    return [...found];
  };
}
