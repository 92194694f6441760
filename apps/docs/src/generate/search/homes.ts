// Finds the section of the manual that teaches each function, from where and how its pages name it.
import { termsOf } from "../../search/words.ts";
import { lastPart } from "./calls.ts";
import { type Callable, summaryOf } from "./exports.ts";
import { mentionWeights } from "./mentions.ts";
import type { Section } from "./sections.ts";

/** What else is known of the section that is wanted. */
export interface Clues {
  /** The page that it is on. */
  page?: string | undefined;
  /** Options and values that it should mention. */
  details?: string[];
  /** Words that its heading may have. */
  topic?: string;
}

export type HomeFinder = (callable: Callable, clues?: Clues) => Section | undefined;

const ASIDE = /\bdiffers?\b|differences from|^(the )?method\b|^options$|^how .* (is|are) (computed|fitted)/i;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The package, or the class, that a callable belongs to. */
const familyOf = ({ entries: [entry] }: Callable): string =>
  entry?.titles[3] ? entry.titles[2]! : (entry?.page ?? "");

function profileOf(section: Section, all: Section[], callables: Map<string, Callable>) {
  const programs = all.flatMap(({ page, programs }) => (page === section.page ? programs : [])).join();
  return {
    section,
    weights: mentionWeights(section, callables),
    // A page's opening lines speak of all that follows, so its title is not theirs alone.
    heading: section.anchor ? [...new Set(termsOf(section.titles.at(-1)!))] : [],
    pageTitle: [...new Set(termsOf(`${section.titles[0]} ${section.page}`))],
    words: new Set(JSON.stringify(section).match(/\w+/g)),
    imports: new Set(
      programs
        .match(/^import \{[^}]*/gm)
        ?.join()
        .match(/\w+/g),
    ),
  };
}
type Profile = ReturnType<typeof profileOf>;

/** How strongly a section speaks of a callable. A page that imports `plot` may write `line` for `plot.line`. */
function weightIn({ weights, imports }: Profile, name: string, isShared: boolean): number {
  const [own, namespace] = [weights.get(name) ?? 0, name.split(".")[0]!];
  if (!name.includes(".")) return own * (imports.has(name) ? 1.5 : 1);
  return (
    own + (namespace === "" || imports.has(namespace) ? (weights.get(lastPart(name)) ?? 0) * (isShared ? 0.7 : 1) : 0)
  );
}

export function homeFinder(all: Section[], callables: Map<string, Callable>): HomeFinder {
  const profiles = all.flatMap((section) => (section.part === "manual" ? profileOf(section, all, callables) : []));
  const rarity = (word: string): number => 1 / Math.max(1, profiles.filter(({ words }) => words.has(word)).length);
  const uses = new Map<string, number>();
  for (const callable of callables.values())
    for (const term of new Set(termsOf(summaryOf(callable)))) uses.set(term, (uses.get(term) ?? 0) + 1);
  /** From 0 to 1. Words that describe many functions, such as "column", count for little. */
  const likeness = (title: string[], terms: string[]): number =>
    sum(title.map((term) => (terms.includes(term) ? 1 / Math.max(1, Math.log(uses.get(term) ?? 1) - 1) : 0))) /
    Math.sqrt(title.length + 1);

  function best(callable: Callable, { page, details = [], topic = "" }: Clues, priorOf: (page: string) => number) {
    const bare = lastPart(callable.name);
    const [own, described] = [termsOf(`${bare} ${topic}`), termsOf(`${summaryOf(callable)} ${familyOf(callable)}`)];
    const candidates = profiles
      .map((profile) => ({ ...profile, weight: weightIn(profile, callable.name, callables.has(bare)) }))
      .filter(({ weight }) => weight > 0);
    const scores = candidates.map(({ section, weight, heading, pageTitle, words }) => {
      const onPage = candidates.filter((other) => other.section.page === section.page);
      const factors = [
        weight + Math.sqrt(sum(onPage.map((other) => other.weight))),
        1 +
          2.5 * likeness(heading, own) +
          1.5 * likeness(heading, described) +
          likeness(pageTitle, [...own, ...described]),
        1 + 4 * sum(details.map((word) => (words.has(word) ? rarity(word) : 0))),
        onPage.find((other) => other.section.anchor)?.section === section ? 1.4 : 1,
        ASIDE.test(section.titles.at(-1)!) ? 0.3 : 1,
        section.page === page ? 10 : priorOf(section.page),
      ];
      return factors.reduce((product, factor) => product * factor);
    });
    return candidates[scores.indexOf(Math.max(...scores))]?.section;
  }

  // A first pass finds the pages on which each package and class is taught, and the second prefers them.
  const guesses = Array.from(callables.values(), (one) => ({
    family: familyOf(one),
    page: best(one, {}, () => 1)?.page,
  }));
  return (callable, clues = {}) => {
    const kin = guesses.filter(({ family }) => family === familyOf(callable));
    return best(callable, clues, (page) => Math.sqrt(1 + Math.min(6, kin.filter((one) => one.page === page).length)));
  };
}
