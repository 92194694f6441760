import { isName, type Phrase } from "./phrases.ts";

const ENDS_COLUMNS = new Set("from where group having order limit union intersect except".split(" "));

/** The lists of phrases between the commas of a group. */
export function argumentsOf({ parts }: Pick<Phrase, "parts">): Phrase[][] {
  const lists: Phrase[][] = [[]];
  for (const part of parts) {
    if (part.word === ",") lists.push([]);
    else if (part.word !== "distinct") lists.at(-1)!.push(part);
  }
  return lists;
}

export function isQuery({ parts }: Phrase): boolean {
  return parts.some(({ word }) => word === "select" || word === "values");
}

/**
 * What a query's column is made of, in each `select` of a compound: an operand, or an operator that gives a number.
 * Nothing if it can't be told.
 */
export function sourcesOf({ parts }: Phrase, column: number): Phrase[] {
  if (parts.some(({ word }) => word === "values")) return [];
  const sources: Phrase[] = [];
  for (const [at, { word }] of parts.entries()) {
    if (word !== "select") continue;
    const end = parts.findIndex((part, i) => i > at && ENDS_COLUMNS.has(part.word));
    const columns = argumentsOf({ parts: parts.slice(at + 1, end < 0 ? undefined : end) });
    if (!columns[column] || columns.some((list) => list.at(-1)?.word === "*")) return [];
    const list = columns[column].filter((part) => part.word !== "all");
    const operator = list.find((part) => part.kind !== "operand" && part.word !== "as" && !isName(part));
    sources.push(operator ?? list[0]!);
  }
  return sources;
}
