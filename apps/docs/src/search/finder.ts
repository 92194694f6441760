import MiniSearch from "minisearch";
import { headingFit, relevance } from "./relevance.ts";
import { namesFor } from "./names.ts";
import type { IndexedSection, Part, SearchIndex } from "./search-index.ts";
import { termsOf } from "./words.ts";

/** A result, with a line that says why it is one. */
export interface Found {
  url: string;
  part: Part;
  titles: string[];
  excerpt: string;
}

const MOST_RESULTS = 20;
const MOST_WEIGHED = 150;
const EXCERPT_LENGTH = 150;
const FIELD_WEIGHTS = { title: 3, parents: 1, names: 1, about: 1, text: 1, code: 0.4 };

/** The start of the sentence that has most of the terms. */
function excerptOf({ text }: IndexedSection, terms: string[]): string {
  const sentences = text.split(/(?<=[.?]) (?=\p{Lu})|\n/u);
  const counts = sentences.map((sentence) => new Set(termsOf(sentence).filter((term) => terms.includes(term))).size);
  const best = sentences[counts.indexOf(Math.max(...counts))]!;
  return best.length > EXCERPT_LENGTH ? `${best.slice(0, EXCERPT_LENGTH).replace(/\s\S*$/, "")} …` : best;
}

/** The query's terms, with each unfinished or misspelt one as a section has it. */
function asMatched(typed: string[], matched: string[]): string[] {
  return typed.map((term) => (matched.includes(term) ? term : (matched.find((one) => one[0] === term[0] && !typed.includes(one)) ?? term)));
}

function fullTextOf(sections: IndexedSection[]): MiniSearch {
  const fullText = new MiniSearch({
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: termsOf,
    processTerm: (term) => term,
    searchOptions: { boost: FIELD_WEIGHTS },
  });
  fullText.addAll(
    sections.map((one, id) => ({ ...one, id, title: one.titles.at(-1), parents: one.titles.slice(0, -1).join(" ") })),
  );
  return fullText;
}

/** Gives the function that searches an index. A function's name leads to the section that teaches it; other words are looked for in the text. */
export function finder({ sections, names }: SearchIndex): (query: string) => Found[] {
  const fullText = fullTextOf(sections);
  const lookUp = namesFor(names);

  function inText(query: string): number[] {
    const prefix = (term: string, i: number, terms: string[]) => i === terms.length - 1 && term.length > 2;
    // Each step is looser: the words as typed, the last one unfinished, any of them misspelt, and only some of them.
    const steps = [
      { combineWith: "AND" },
      { combineWith: "AND", prefix },
      { combineWith: "AND", prefix, fuzzy: (term: string) => term.length > 4 && 0.25 },
      { combineWith: "OR", prefix },
    ] as const;
    const found = new Set<number>();
    for (const step of steps) {
      if (found.size >= (step.combineWith === "OR" ? 3 : MOST_RESULTS)) break;
      const scored = fullText
        .search(query, step)
        .slice(0, MOST_WEIGHED)
        .map(({ id, score, terms }) => ({ id, score: relevance(sections[id]!, score, asMatched(termsOf(query), terms)) }));
      for (const { id } of scored.sort((a, b) => b.score - a.score)) found.add(id);
    }
    return [...found];
  }

  return (query) => {
    const terms = termsOf(query);
    const { matches, isCode } = lookUp(query);
    const byText = inText(query);
    const byName = matches.flatMap((match) => match.sections);
    const fitOf = (id: number | undefined): number => {
      const section = sections[id ?? -1];
      return section?.part === "manual" ? headingFit(section.titles.at(-1)!, terms) : 0;
    };
    // A plain word may be a topic as well as a name. "bootstrap" is a page's whole title, and "sample size" no type.
    const isTopic = matches[0]?.isMinor ? fitOf(byText[0]) > 0 && fitOf(byName[0]) === 0 : fitOf(byText[0]) === 1;
    const first = isTopic && !isCode ? byText.slice(0, 1) : [];
    return [...new Set([...first, ...byName, ...byText])].slice(0, MOST_RESULTS).map((id) => {
      const { url, part, titles } = sections[id]!;
      const note = matches.find((match) => match.sections[0] === id)?.note;
      return { url, part, titles, excerpt: note ?? excerptOf(sections[id]!, terms) };
    });
  };
}
