import { lastPart, mentionsIn } from "./calls.ts";
import type { Section } from "./sections.ts";

const WEIGHTS = { heading: 6, firstCell: 5, opening: 3, program: 3, prose: 2, otherCell: 2 };

/** How strongly a section speaks of each name. Of a dotted name that is not `known`, only the last part is kept: `.join`. */
export function mentionWeights(section: Section, known: { has(name: string): boolean }): Map<string, number> {
  const { titles, paragraphs, rows, programs } = section;
  const namesIn = (pieces: string[], isProgram = false): string[] =>
    pieces
      .flatMap(mentionsIn)
      .filter(({ depth, isCall }) => isCall || (!isProgram && depth === 0))
      .map(({ name }) => (known.has(name) || !name.includes(".") ? name : `.${lastPart(name)}`));
  const weights = new Map<string, number>();
  const add = (weight: number, names: string[]): void => {
    for (const name of new Set(names)) weights.set(name, (weights.get(name) ?? 0) + weight);
  };
  add(WEIGHTS.heading, titles.at(-1)!.match(/\b[a-z]+[A-Z]\w*/g) ?? []);
  add(WEIGHTS.firstCell, namesIn(rows.flatMap(({ cells }) => cells[0]!.spans)));
  add(WEIGHTS.otherCell, namesIn(rows.flatMap(({ cells }) => cells.slice(1).flatMap(({ spans }) => spans))));
  add(WEIGHTS.opening, namesIn(paragraphs[0]?.spans.slice(0, 2) ?? []));
  add(WEIGHTS.program, namesIn(programs, true));
  // A paragraph that lists many names says little of each.
  for (const { spans } of paragraphs) add(WEIGHTS.prose / Math.sqrt(Math.max(spans.length, 2)), namesIn(spans));
  return weights;
}
