import { didYouMean, quoted } from "@ogive/numeric/internal";
import type { Entry, Section } from "./sections.ts";

export interface Line {
  /** Empty if the block is this one line. */
  readonly label: string;
  /** One for each column of the table. */
  readonly entries: readonly (Entry | undefined)[];
}

/** The lines of one term, across the columns in which its coefficients mean the same. */
export interface Block {
  readonly title: string;
  readonly names: readonly string[];
  readonly sections: readonly (Section | undefined)[];
  readonly lines: readonly Line[];
}

/** The ids of the factors that two sections depend on and code differently. */
function conflicts(a: Section, b: Section): string[] {
  return [...a.dependences].filter(([id, { key }]) => (b.dependences.get(id)?.key ?? key) !== key).map(([id]) => id);
}

function present<T>(items: readonly (T | undefined)[]): T[] {
  return items.filter((item) => item !== undefined);
}

/** Each column's rows in their order. One that is new goes after the row that it follows in its own column. */
function linesOf(sections: readonly (Section | undefined)[], labels: ReadonlyMap<string, string>): Line[] {
  const byKey = sections.map((section) => new Map(section?.entries.map((entry) => [entry.key, entry])));
  const keys: string[] = [];
  for (const entries of byKey) {
    let at = -1;
    for (const key of entries.keys()) {
      const known = keys.indexOf(key);
      if (known < 0) keys.splice(++at, 0, key);
      else at = known;
    }
  }
  return keys.map((key) => {
    const entries = byKey.map((each) => each.get(key));
    const { label } = present(entries)[0]!;
    return { label: label && (present(present(entries).map(({ name }) => labels.get(name)))[0] ?? label), entries };
  });
}

/** The intercept, the main effects and then the interactions. A term that is coded in several ways has a block for each. */
export function blocksOf(columns: readonly (readonly Section[])[], labels: ReadonlyMap<string, string>): Block[] {
  const terms = new Map<string, (Section | undefined)[][]>();
  columns.forEach((sections, c) => {
    for (const section of sections) {
      if (!terms.has(section.id)) terms.set(section.id, []);
      const variants = terms.get(section.id)!;
      const alike = variants.find(
        (row) => !row[c] && present(row).every((other) => conflicts(section, other).length === 0),
      );
      if (alike) alike[c] = section;
      else variants.push(columns.map((_, k) => (k === c ? section : undefined)));
    }
  });
  const degreeOf = ([first]: (Section | undefined)[][]): number => present(first!)[0]!.degree;
  return [...terms.values()]
    .sort((a, b) => degreeOf(a) - degreeOf(b))
    .flatMap((variants) =>
      variants.map((sections) => {
        const [own, all] = [present(sections), present(variants.flat())];
        const differences = own.flatMap((section) =>
          all.flatMap((other) => conflicts(section, other)).map((id) => section.dependences.get(id)!.words),
        );
        const names = [...new Set(own.flatMap((section) => section.names))];
        // The title of a single variable already has any label that was given to it.
        const given = own[0]!.degree === 1 && own[0]!.isOfFormula ? [] : present(names.map((name) => labels.get(name)));
        const qualifier = differences.length > 0 ? ` (${[...new Set(differences)].join("; ")})` : "";
        return { title: (given[0] ?? own[0]!.title) + qualifier, names, sections, lines: linesOf(sections, labels) };
      }),
    );
}

function namesOfLine({ entries }: Line): string[] {
  return present(entries).map(({ name }) => name);
}

/** Throws for a name that is neither a term's, a coefficient's nor among the `others`. */
export function checkTermNames(
  blocks: readonly Block[],
  given: Iterable<string>,
  option: string,
  others: readonly string[] = [],
): void {
  const known = new Set([
    ...blocks.flatMap(({ names, lines }) => [...names, ...lines.flatMap(namesOfLine)]),
    ...others,
  ]);
  for (const name of given) {
    if (known.has(name)) continue;
    const terms = [...new Set(blocks.map(({ names }) => quoted(names[0]!)))].slice(0, 20);
    throw new RangeError(
      `${option} names ${quoted(name)}, which no fit has.${didYouMean(name, known) || ` The terms are ${terms.join(", ")}.`}`,
    );
  }
}

/** The blocks that are named, in that order. One that is named only by coefficients has just those and its reference. */
export function chooseBlocks(blocks: readonly Block[], terms: readonly string[]): Block[] {
  checkTermNames(blocks, terms, "terms");
  const isNamed = (names: readonly string[]): boolean => names.some((name) => terms.includes(name));
  const chosen = terms.flatMap((term) =>
    blocks.filter(({ names, lines }) => [...names, ...lines.flatMap(namesOfLine)].includes(term)),
  );
  return [...new Set(chosen)].map((block) => {
    const isKept = (line: Line): boolean =>
      isNamed(namesOfLine(line)) || present(line.entries)[0]!.kind === "reference";
    return isNamed(block.names) ? block : { ...block, lines: block.lines.filter(isKept) };
  });
}
