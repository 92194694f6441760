import { NAMESPACES } from "../../worker/namespaces.ts";
import type { Section } from "./sections.ts";

/** Something that users call, with its entries in the reference. Methods of one name count as one. */
export interface Callable {
  /** As it is written after importing from `ogive`: `lm`, `plot.forest`, or for a method `.join`. */
  name: string;
  entries: Section[];
}

/** Where classes share a method's name, the last of these is the one most often meant. */
const precedence = ({ titles }: Section): number => ["ModelFit", "Expr", "DataFrame"].indexOf(titles[2]!);

export function callablesIn(sections: Section[]): Map<string, Callable> {
  const callables = new Map<string, Callable>();
  for (const section of sections.filter(({ part }) => part === "reference")) {
    const [, kind, item, method] = section.titles;
    if (!item || (!method && kind === "Types") || method?.endsWith(".constructor")) continue;
    const namespace = NAMESPACES[section.page.replace("api/", "")];
    const name = method ? method.slice(item.length) : namespace ? `${namespace}.${item}` : item;
    const { entries } = callables.get(name) ?? callables.set(name, { name, entries: [] }).get(name)!;
    entries.push(section);
    entries.sort((a, b) => precedence(b) - precedence(a));
  }
  return callables;
}

/** The callable that a name in TypeScript stands for. A bare name in prose may also be a method's, or one in a namespace. */
export function resolve(callables: Map<string, Callable>, name: string): Callable | undefined {
  const dot = name.lastIndexOf(".");
  return callables.get(name) ?? callables.get(dot < 0 ? `.${name}` : name.slice(dot));
}

/** The first sentence of its doc comment. */
export const summaryOf = ({ entries }: Callable): string => entries[0]?.paragraphs[0]?.text.split(/(?<=\.) /)[0] ?? "";
