// Reads the phrase book as a dictionary from other systems' functions to the sections that teach Ogive's.
// A link on Ogive's side of a row says which section that is. Without one, it is found from the function's name.
import { nameKey, termsOf } from "../../search/words.ts";
import { lastPart, mentionsIn } from "./calls.ts";
import { type Callable, resolve } from "./exports.ts";
import type { HomeFinder } from "./homes.ts";
import { type Passage, positionAt, type Section } from "./sections.ts";

/** One function of another system, as one row of the phrase book has it. */
export interface Phrase {
  name: string;
  /** The row, as a sentence. */
  note: string;
  /** Where it is taught, and its entry in the reference. For what Ogive lacks, the row's own section. */
  sections: Section[];
  /** What Ogive has for it. */
  callable?: Callable;
  /** Whether the row itself says where that is taught. */
  isLinked?: boolean;
  /** The lower, the more the row is about this name alone. */
  rank: number;
}

/** From this rank on, a name is only in passing, of a less used system, or not in Ogive. */
export const MINOR_RANK = 4;

/** Python's objects and modules, which stand before a function's name. */
const OWNERS = /^((d|s|groups|pd|np|sm|smf|stats)?\.)+/;
const SYSTEMS = ["R", "Python"];

function foreignNames(span: string, system: string): { name: string; rank: number }[] {
  const mentions = mentionsIn(span).filter(({ depth, isCall }) => isCall || depth === 0);
  const calls = mentions.filter(({ isCall }) => isCall);
  const rank = SYSTEMS.includes(system) ? 1 : 10;
  return (
    (calls.length > 0 ? calls : mentions.slice(0, 1))
      .map(({ name }) => (system === "Python" ? name.replace(OWNERS, "") : name))
      .filter((name) => name.length > 1)
      // In `summary(lm(…))` the row is not about one name alone.
      .map((name, i) => ({ name, rank: rank + (calls.length <= 1 ? 0 : i === 0 ? 2 : MINOR_RANK) }))
  );
}

/** What a piece of Ogive calls: the last thing at its top level, since `d.col("x").valueCounts()` is about counting. */
function calledIn(span: string, callables: Map<string, Callable>, name: string): Callable | undefined {
  const known = mentionsIn(span)
    .filter(({ depth, isCall }) => isCall || depth === 0)
    .flatMap((mention) => {
      const callable = resolve(callables, mention.name);
      return callable ? { ...mention, callable } : [];
    });
  const namesake = known.find(({ callable }) => nameKey(lastPart(callable.name)) === nameKey(name));
  const outer = known.filter(({ depth }) => depth === 0);
  const isFamily = outer[0]?.callable.name.startsWith("dist.");
  return (namesake ?? (isFamily ? outer[0] : outer.at(-1)) ?? known[0])?.callable;
}

/** The spans of Ogive's cell, in the order in which they are likely to answer the i-th of the other cell. */
function answersTo(name: string, i: number, from: Passage, to: Passage): string[] {
  if (from.spans.length === to.spans.length) return [to.spans[i]!, ...to.spans];
  const start = (term: string): string => term.slice(0, 4);
  const shared = (span: string) =>
    termsOf(span.replace(/\(.*/, "")).filter((term) => termsOf(name).map(start).includes(start(term))).length;
  return to.spans.toSorted((a, b) => shared(b) - shared(a));
}

export function phrasesIn(all: Section[], callables: Map<string, Callable>, homeOf: HomeFinder): Phrase[] {
  const sectionAt = (link: string | undefined): Section | undefined => all[positionAt(all, link)];

  function phrasesOfRow({ head, cells }: Section["rows"][number], section: Section): Phrase[] {
    const [from, to, note] = cells as [Passage, Passage, Passage?];
    const system = /pandas|Python/.test(head) ? "Python" : head;
    const noted = sectionAt(note?.links[0]);
    const isLacking = to.text.startsWith("Not in Ogive");
    return from.spans.flatMap((span, i) =>
      foreignNames(span, system).map(({ name, rank }): Phrase => {
        if (isLacking) return { name, rank: rank + MINOR_RANK, sections: [section], note: `${name}: ${to.text}` };
        const answers = to.spans.length > 0 ? answersTo(name, i, from, to) : [span];
        const answer = answers.find((one) => to.spanLinks.has(one) || calledIn(one, callables, name)) ?? answers[0]!;
        // What is not a function is an option or a field, which the manual names as it does a method.
        const option = { name: `.${lastPart(mentionsIn(answer)[0]?.name ?? "")}`, entries: [] };
        const callable = calledIn(answer, callables, name) ?? option;
        const isNamesake = nameKey(lastPart(callable.name)) === nameKey(name);
        const details = isNamesake
          ? []
          : (answer.match(/\w{4,}/g) ?? []).filter((word) => !callable.name.endsWith(word));
        const taught =
          sectionAt(to.spanLinks.get(answer)) ??
          (noted?.anchor ? noted : homeOf(callable, { page: noted?.page, details, topic: name }));
        const sections = [taught ?? noted, callable.entries[0], section].filter((one) => one !== undefined);
        const ours = from.spans.length === to.spans.length ? answer : to.text;
        return {
          name,
          rank: isNamesake && rank < 10 ? Number(callable.name.startsWith(".")) : rank,
          callable,
          isLinked: to.spanLinks.has(answer),
          sections,
          note: `${span} in ${system} → ${ours}`,
        };
      }),
    );
  }

  const pages = all.filter(({ page }) => page === "phrase-book");
  return pages.flatMap((section) => section.rows.flatMap((row) => phrasesOfRow(row, section)));
}
