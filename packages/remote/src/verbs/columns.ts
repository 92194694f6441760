import { entriesOf } from "@ogive/data-frame/internal";
import { columnNamed, type Relation, uniqueColumns } from "../query/relation.ts";

export function select(relation: Relation, names: readonly string[]): Relation {
  return { ...relation, columns: uniqueColumns(names.map((name) => [name, columnNamed(relation, name)])) };
}

export function drop(relation: Relation, names: readonly string[]): Relation {
  for (const name of names) columnNamed(relation, name);
  return { ...relation, columns: new Map([...relation.columns].filter(([name]) => !names.includes(name))) };
}

export function rename(relation: Relation, newNames: unknown): Relation {
  const renamed = new Map(entriesOf<string>(newNames, "The argument of rename"));
  for (const name of renamed.keys()) columnNamed(relation, name);
  const columns = Array.from(
    relation.columns,
    ([name, value]) => [renamed.has(name) ? renamed.get(name)! : name, value] as const,
  );
  return { ...relation, columns: uniqueColumns(columns) };
}
