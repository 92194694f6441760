import type { IndexedSection, Part } from "./search-index.ts";
import { termsOf, wordsOf } from "./words.ts";

const PART_WEIGHTS: Record<Part, number> = { manual: 1, tutorial: 0.25, gallery: 0.2, reference: 0.1, list: 0.08 };

/** Most who ask how to sort or to transform mean a data frame, and not an array or a shell command. */
const SPECIALISED = /^(arrays|numeric|select|command-line)\./;

/** From 1 to 1.8: more if the terms stand close together somewhere in a text, and most if they are a phrase of it. */
function closeness(text: string, terms: string[]): number {
  if (terms.length < 2) return 1;
  const all = termsOf(text);
  if (` ${all.join(" ")} `.includes(` ${terms.join(" ")} `)) return 1.8;
  const isNear = (_: string, i: number) => terms.every((term) => all.slice(i, i + terms.length + 1).includes(term));
  return all.some((term, i) => term === terms[0] && isNear(term, i)) ? 1.6 : 1;
}

const hasWords = (text: string, query: string): boolean => wordsOf(text).join(" ").includes(wordsOf(query).join(" "));

function shareOf(text: string, terms: string[]): number {
  const own = new Set(termsOf(text));
  return terms.every((term, i) => own.has(term) && terms.indexOf(term) === i) ? terms.length / own.size : 0;
}

/** From 0, for a heading that lacks a term, to 1 for one that has no other. Being one item of a list in it counts for half. */
export function headingFit(heading: string, terms: string[]): number {
  const whole = shareOf(heading, terms);
  const items = heading.split(/[,:()]| and | or /).map((item) => shareOf(item, terms));
  return (whole + Math.max(whole, ...items)) / 2 || 0;
}

/** A section's worth, given how well its words match. What its headings say matters more than how often its text does. */
export function relevance(
  { url, part, titles, text, about = "" }: IndexedSection,
  score: number,
  terms: string[],
  query: string,
): number {
  const page = part === "manual" ? shareOf(titles[0]!.replace(/:.*/, ""), terms) : 0;
  const own = headingFit(titles.at(-1)!, terms);
  // A page's opening is for those who name the page. Those who name one of its topics want that topic's section.
  const heading = titles.length > 1 || part !== "manual" ? own : page > 0.6 ? 3 * page : own / 4;
  const opening = text.split("\n")[0]!;
  const factors = [
    PART_WEIGHTS[part],
    SPECIALISED.test(url) ? 0.5 : 1,
    Math.sqrt(score),
    heading > 0 ? 1.5 + 3 * heading : 1,
    1 + page,
    closeness(`${titles.at(-1)} ${text} ${about}`, terms),
    hasWords(titles.at(-1)!, query) ? 1.5 : 1,
    // The small words tell "wide to long" from "wide and long".
    wordsOf(query).length > terms.length && hasWords(`${titles.at(-1)} ${text}`, query) ? 3 : 1,
    titles.length > 1 && termsOf(titles.at(-1)!)[0] === terms[0] ? 1.2 : 1,
    titles.length > 1 && shareOf(opening, terms) > 0 ? 1.3 : 1,
    part === "manual" && own === 0 && terms.length > 1 && hasWords(opening, query) ? 2 : 1,
  ];
  return factors.reduce((product, factor) => product * factor);
}
