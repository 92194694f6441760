import type { IndexedName } from "./search-index.ts";
import { nameKey, termsOf } from "./words.ts";

/** Words that say whose function is meant, as in "pandas merge" and "lm in R". */
const SYSTEM =
  /(^|\s)(in |from )?(r|pandas|python|numpy|scipy|statsmodels|sklearn|dplyr|tidyr|tidyverse|ggplot2|ogive|function)('s)?(?=\s|$)/gi;

/** What stands before a function's name in code: `dplyr::`, `df.`, `scipy.stats.` or `c.x.`. */
const QUALIFIER =
  /^(\w[\w.]*::|\.|(pd|np|df|d|s|sm|smf|c\.\w+|pandas|numpy|scipy|stats|str|dt|DataFrame|Series|fit)\.)/i;

function readings(query: string): string[] {
  const bare = query.trim().replace(/\(.*/, "");
  const all = [bare.replace(SYSTEM, "").trim()];
  while (QUALIFIER.test(all.at(-1)!)) all.push(all.at(-1)!.replace(QUALIFIER, ""));
  return [...all, bare];
}

function groupBy(names: IndexedName[], keyOf: (name: string) => string): Map<string, IndexedName[]> {
  const groups = new Map<string, IndexedName[]>();
  for (const one of names) groups.set(keyOf(one.name), [...(groups.get(keyOf(one.name)) ?? []), one]);
  return groups;
}

/** Gives the function that finds the names which a query spells, and says whether it is written as code. */
export function namesFor(names: IndexedName[]): (query: string) => { matches: IndexedName[]; isCode: boolean } {
  const stemKey = (name: string): string => termsOf(name).join(" ");
  const [byKey, byStems] = [groupBy(names, nameKey), groupBy(names, stemKey)];
  const wordsKey = (name: string): string => termsOf(name).sort().join(" ");
  const byWords = groupBy(
    names.filter(({ isWords }) => isWords),
    wordsKey,
  );
  return (query) => {
    for (const reading of readings(query)) {
      // Stems would make one word of "tables" and R's `table`, so only several words are compared by them.
      const matches =
        byKey.get(nameKey(reading)) ??
        byWords.get(wordsKey(reading)) ??
        (stemKey(reading).includes(" ") && byStems.get(stemKey(reading)));
      if (!matches) continue;
      // Capitals tell `Anova` from `anova`, and `JoinOptions` from a phrase.
      const isExact = ({ name }: IndexedName): boolean => name === reading && /[A-Z]/.test(name);
      const isCode = reading !== query.trim() || /[._]|[a-z][A-Z]/.test(reading);
      return { matches: matches.toSorted((a, b) => Number(isExact(b)) - Number(isExact(a))), isCode };
    }
    return { matches: [], isCode: false };
  };
}
