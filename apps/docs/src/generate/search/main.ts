// Writes search.json from the pages, so it runs after the steps that generate some.
import { join } from "node:path";
import { PUBLIC, write } from "../../build/folders.ts";
import type { IndexedName, IndexedSection, SearchIndex } from "../../search/search-index.ts";
import { lastPart } from "./calls.ts";
import { callablesIn, summaryOf } from "./exports.ts";
import { homeFinder } from "./homes.ts";
import { listsLacking, methodsIn } from "./methods.ts";
import { MINOR_RANK, phrasesIn } from "./phrases.ts";
import { readSections, type Section, urlOf } from "./sections.ts";

const MOST_ENTRIES = 3;

// The reference's headings "Functions" and "Types" have nothing under them.
const sections = (await readSections()).filter(({ page, titles }) => !page.startsWith("api/") || titles.length !== 2);
const callables = callablesIn(sections);
const homeOf = homeFinder(sections, callables);
const phrases = phrasesIn(sections, callables, homeOf).sort((a, b) => a.rank - b.rank);
const methods = methodsIn(sections);
const homes = Array.from(callables.values(), (callable) => {
  const row = phrases.find((phrase) => phrase.callable === callable);
  return { ...callable, home: row?.isLinked ? row.sections[0] : homeOf(callable) };
});

const positionsOf = (some: (Section | undefined)[]): number[] =>
  some.flatMap((one) => (one ? sections.indexOf(one) : []));
const distinct = (words: string[]): string | undefined => [...new Set(words)].join(" ") || undefined;

function indexed(section: Section): IndexedSection {
  const { part, titles, paragraphs, rows, programs, outputs } = section;
  const url = urlOf(section);
  if (section.page.startsWith("api/")) {
    const properties = rows.map(({ cells }) => cells[0]!.text.replace("?", ""));
    const text = summaryOf({ name: "", entries: [section] });
    return {
      url,
      part,
      titles: [...new Set([titles[0]!, titles.at(-1)!])],
      text,
      code: titles.at(-1)!.endsWith("Options") ? distinct(properties) : undefined,
    };
  }
  const lines = [
    ...paragraphs.map(({ text }) => text),
    ...rows.map(({ cells }) =>
      cells
        .map(({ text }) => text)
        .filter(Boolean)
        .join(" · "),
    ),
  ];
  // Such a page is mostly tables of figures, or of names that are indexed one by one.
  if (part === "list" && section.page !== "datasets" && !section.rows.some(listsLacking))
    lines.length = paragraphs.length;
  const taught = homes.filter(({ home }) => home === section);
  const otherNames = methods.filter(({ sections: [at] }) => sections[at!] === section).map(({ name }) => name);
  const foreign = phrases.filter(({ sections, rank }) => sections[0] === section && rank < MINOR_RANK);
  return {
    url,
    part,
    titles,
    text: (part === "gallery" ? lines.slice(0, 1) : lines).join("\n"),
    code: distinct([...programs, ...outputs].join().match(/[A-Za-z]\w{2,}/g) ?? []),
    names: distinct([...taught.map(({ name }) => lastPart(name)), ...foreign.map(({ name }) => name), ...otherNames]),
    about: distinct(taught.map(summaryOf)),
  };
}

const ours = (pattern: RegExp, spell: (name: string) => string, isMinor?: true): IndexedName[] =>
  homes
    .filter(({ name }) => pattern.test(name))
    .map(({ name, home, entries }) => ({
      name: spell(name),
      sections: positionsOf([home, ...entries.slice(0, MOST_ENTRIES)]),
      isMinor,
    }));

const theirs = phrases
  .filter(({ name }, i) => phrases.findIndex((other) => other.name === name) === i)
  .map(({ name, note, sections, rank }) => ({
    name,
    note,
    sections: positionsOf(sections),
    isMinor: rank >= MINOR_RANK || undefined,
  }));

const types = sections.flatMap(({ page, titles: [, kind, name, method] }, i) =>
  page.startsWith("api/") && kind === "Types" && !method ? { name: name!, sections: [i], isMinor: true } : [],
);

const names = [
  ...methods,
  ...theirs.filter(({ isMinor }) => !isMinor),
  ...ours(/^\w/, (name) => name),
  ...ours(/^plot\.[a-z]/, (name) => `${lastPart(name)} plot`, true),
  ...ours(/^dist\./, (name) => `${lastPart(name)} distribution`),
  ...ours(/^\./, lastPart, true),
  ...ours(/\w\./, lastPart, true),
  ...theirs.filter(({ isMinor }) => isMinor),
  ...types,
];

write(join(PUBLIC, "search.json"), JSON.stringify({ sections: sections.map(indexed), names } satisfies SearchIndex));
