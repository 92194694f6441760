// Reads the page "Methods by name" as a dictionary from each name in it to the section that its row links to.
import type { IndexedName } from "../../search/search-index.ts";
import { termsOf } from "../../search/words.ts";
import { positionAt, type Section } from "./sections.ts";

/** "Likelihood ratio" is enough for "likelihood ratio test", but "rank" is not for "rank test". */
function spellingsOf(name: string): string[] {
  const short = name.replace(/ (test|model|regression)$/, "");
  return short !== name && termsOf(short).length > 1 ? [name, short] : [name];
}

export const listsLacking = ({ head }: { head: string }): boolean => head === "Not in Ogive";

export function methodsIn(all: Section[]): IndexedName[] {
  return all.flatMap(({ page, rows }, own) =>
    (page === "methods" ? rows : []).flatMap(({ head, cells: [first, second] }) => {
      const isLacking = listsLacking({ head });
      const names = (isLacking ? first!.text : `${first!.text}, ${second!.text}`).split(", ");
      const taught = isLacking ? own : positionAt(all, first!.links[0]);
      if (taught < 0) throw new Error(`methods.md: ${first!.text} links to no section.`);
      const note = isLacking ? `Not in Ogive: ${first!.text}. The nearest thing: ${second!.text}` : undefined;
      return names.flatMap(spellingsOf).map((name) => ({ name, sections: [taught], note, isWords: true }));
    }),
  );
}
