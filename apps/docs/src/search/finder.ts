import { fullTextOf } from "./full-text.ts";
import { namesFor } from "./names.ts";
import { headingFit } from "./relevance.ts";
import type { IndexedSection, Part, SearchIndex } from "./search-index.ts";
import { nameKey, termsOf } from "./words.ts";

/** A result, with a line that says why it is one. */
export interface Found {
  url: string;
  part: Part;
  titles: string[];
  excerpt: string;
}

const MOST_RESULTS = 20;
const EXCERPT_LENGTH = 150;

/** The start of the sentence that has most of the terms. */
function excerptOf({ text }: IndexedSection, terms: string[]): string {
  const sentences = text.split(/(?<=[.?]) (?=\p{Lu})|\n/u);
  const counts = sentences.map((sentence) => new Set(termsOf(sentence).filter((term) => terms.includes(term))).size);
  const best = sentences[counts.indexOf(Math.max(...counts))]!;
  return best.length > EXCERPT_LENGTH ? `${best.slice(0, EXCERPT_LENGTH).replace(/\s\S*$/, "")} …` : best;
}

/** Gives the function that searches an index. A function's name leads to the section that teaches it, and other words to those that use them. */
export function finder({ sections, names }: SearchIndex): (query: string) => Found[] {
  const [inText, lookUp] = [fullTextOf(sections), namesFor(names)];
  const headingOf = (id: number | undefined): string =>
    id !== undefined && sections[id]!.part === "manual" ? sections[id]!.titles.at(-1)! : "";

  /** Whether plain words that spell a name more likely mean the topic of the best section in the text. */
  function meansTopic(query: string, named: number, isMinor: boolean, best: number | undefined): boolean {
    if (!isMinor) return nameKey(headingOf(best).replace(/^The /, "")) === nameKey(query);
    const terms = termsOf(query);
    // "unit root test" is not after the type `UnitRootTest`.
    if (headingOf(named) === "" && query.trim().includes(" ")) return true;
    return headingFit(headingOf(best), terms) > 0 && headingFit(headingOf(named), terms) === 0;
  }

  return (query) => {
    const { matches, isCode } = lookUp(query);
    // Other systems' spellings of the name add only where they lead, and not their rows of the phrase book.
    const byName = matches.flatMap(({ sections, note }, i) => (i > 0 && note ? sections.slice(0, 1) : sections));
    const byText = inText(query);
    const isTopic = !isCode && matches.length > 0 && meansTopic(query, byName[0]!, !!matches[0]!.isMinor, byText[0]);
    const ids = new Set([...byText.slice(0, isTopic ? 1 : 0), ...byName, ...byText]);
    return [...ids].slice(0, MOST_RESULTS).map((id) => {
      const { url, part, titles } = sections[id]!;
      const note = matches.find((match) => match.sections[0] === id)?.note;
      return { url, part, titles, excerpt: note ?? excerptOf(sections[id]!, termsOf(query)) };
    });
  };
}
