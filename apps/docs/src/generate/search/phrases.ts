// Reads the phrase book as a dictionary from other systems' functions to the sections that teach Ogive's.
import { nameKey, termsOf } from "../../search/words.ts";
import { lastPart, mentionsIn } from "./calls.ts";
import { type Callable, resolve } from "./exports.ts";
import type { HomeFinder } from "./homes.ts";
import type { Passage, Section } from "./sections.ts";

/** One function of another system, as one row of the phrase book has it. */
export interface Phrase {
  name: string;
  /** The row, as a sentence. */
  note: string;
  /** Where it is taught, and its entry in the reference. For what Ogive lacks, the row's own section. */
  sections: Section[];
  isLacking: boolean;
  /** The lower, the more the row is about this name alone. */
  rank: number;
}

/** Python's objects and modules, which stand before a function's name. */
const OWNERS = /^((d|e|s|g|t|pd|np|sm|smf|stats|str|dt|cat|plot|plt|sns|api|linalg|tsa)?\.)+/;
const SYSTEMS = ["R", "Python"];

function foreignNames(span: string, system: string): { name: string; rank: number }[] {
  const mentions = mentionsIn(span).filter(({ depth, isCall }) => isCall || depth === 0);
  const calls = mentions.filter(({ isCall }) => isCall);
  // In `summary(lm(…))` and `d.groupby(…).describe()`, no one name is what the row is about.
  const rank = (calls.length > 1 ? 4 : 0) + (/[=,]/.test(span) ? 1 : 0) + (SYSTEMS.includes(system) ? 0 : 10);
  const names = (calls.length > 0 ? calls : mentions.slice(0, 1)).map(({ name }) =>
    system === "Python" ? name.replace(OWNERS, "") : name,
  );
  return names.filter((name) => name.length > 1).map((name) => ({ name, rank }));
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
  const rows = all
    .filter(({ page }) => page === "phrase-book")
    .flatMap((section) => section.rows.map((row) => ({ ...row, section })));
  return rows.flatMap(({ head, cells, section }) => {
    const [from, to] = cells as [Passage, Passage];
    const system = /pandas|Python/.test(head) ? "Python" : head;
    const [page, anchor] = cells.flatMap(({ links }) => links)[0]?.split(/\.md#?/) ?? [];
    const linked = all.find((one) => one.page === page && one.anchor === anchor);
    const isLacking = to.text.startsWith("Not in Ogive");
    return from.spans.flatMap((span, i) =>
      foreignNames(span, system).map(({ name, rank }): Phrase => {
        if (isLacking) return { name, rank, isLacking, sections: [section], note: `${name} in ${system}: ${to.text}` };
        const answers = to.spans.length > 0 ? answersTo(name, i, from, to) : [span];
        const answer = answers.find((one) => calledIn(one, callables, name)) ?? answers[0]!;
        // What is not a function is an option or a field, which the manual names as it does a method.
        const callable = calledIn(answer, callables, name) ?? {
          name: `.${lastPart(mentionsIn(answer)[0]?.name ?? "")}`,
          entries: [],
        };
        const details =
          rank % 10 < 4 ? (answer.match(/\w{4,}/g) ?? []).filter((word) => word !== lastPart(callable.name)) : [];
        const home = homeOf(callable, { page, details, topic: name });
        const taught = (anchor && from.spans.length <= 3 ? linked : undefined) ?? home ?? linked;
        const sections = [taught, callable.entries[0], section].filter((one) => one !== undefined);
        const ours = from.spans.length === to.spans.length ? answer : to.text;
        return { name, rank, isLacking, sections, note: `${span} in ${system} → ${ours}` };
      }),
    );
  });
}
