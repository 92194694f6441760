import MiniSearch from "minisearch";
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
const EXCERPT_LENGTH = 150;
const PART_WEIGHTS: Record<Part, number> = { manual: 1, tutorial: 0.5, gallery: 0.4, reference: 0.25, list: 0.2 };
const FIELD_WEIGHTS = { title: 3, parents: 1, names: 1, about: 1, text: 1, code: 0.4 };

const phraseOf = (text: string): string => ` ${termsOf(text).join(" ")} `;

/** How much more a section is worth for having the words side by side, above all as its heading or a part of it. */
function phraseWeight({ titles, text, about = "" }: IndexedSection, phrase: string): number {
  const title = titles.at(-1)!;
  if (phraseOf(title) === phrase) return titles.length === 1 ? 8 : 6;
  if (title.split(/[,:()]| and | or /).some((piece) => phraseOf(piece) === phrase)) return titles.length === 1 ? 6 : 4;
  if (phraseOf(title).includes(phrase)) return phrase.trim().includes(" ") ? 3 : 1.3;
  return phrase.trim().includes(" ") && phraseOf(`${text} ${about}`).includes(phrase) ? 2 : 1;
}

/** The start of the sentence that has most of the terms. */
function excerptOf({ text }: IndexedSection, terms: string[]): string {
  const sentences = text.split(/(?<=[.?]) (?=\p{Lu})|\n/u);
  const counts = sentences.map((sentence) => new Set(termsOf(sentence).filter((term) => terms.includes(term))).size);
  const best = sentences[counts.indexOf(Math.max(...counts))]!;
  return best.length > EXCERPT_LENGTH ? `${best.slice(0, EXCERPT_LENGTH).replace(/\s\S*$/, "")} …` : best;
}

function fullTextOf(sections: IndexedSection[]): MiniSearch {
  const fullText = new MiniSearch({
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: termsOf,
    processTerm: (term) => term,
    searchOptions: { boost: FIELD_WEIGHTS, boostDocument: (id) => PART_WEIGHTS[sections[id]!.part] },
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
    const phrase = phraseOf(query);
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
      const results = fullText.search(query, step).slice(0, 3 * MOST_RESULTS);
      for (const result of results) result.score *= phraseWeight(sections[result.id]!, phrase);
      for (const { id } of results.sort((a, b) => b.score - a.score)) found.add(id);
    }
    return [...found];
  }

  return (query) => {
    const terms = termsOf(query);
    const { matches, isCode } = lookUp(query);
    const byText = inText(query);
    const [first] = byText;
    const weight =
      first !== undefined && sections[first]!.part !== "reference"
        ? phraseWeight(sections[first]!, phraseOf(query))
        : 1;
    const isHeading =
      !isCode && (matches[0]?.isMinor ? weight > 1 : weight >= 4 && sections[first!]!.part === "manual");
    const byName = matches.flatMap((match) => match.sections);
    return [...new Set([...(isHeading ? [first!] : []), ...byName, ...byText])].slice(0, MOST_RESULTS).map((id) => {
      const { url, part, titles } = sections[id]!;
      const note = matches.find((match) => match.sections[0] === id)?.note;
      return { url, part, titles, excerpt: note ?? excerptOf(sections[id]!, terms) };
    });
  };
}
