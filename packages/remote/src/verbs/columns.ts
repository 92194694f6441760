import { chooseColumns, type ColumnChoice, entriesOf } from "@ogive/data-frame/internal";
import { columnNamed, type Relation, uniqueColumns } from "../query/relation.ts";

export function select(relation: Relation, choices: readonly ColumnChoice[]): Relation {
  const names = chooseColumns(relation.columns, choices, "select");
  return { ...relation, columns: uniqueColumns(names.map((name) => [name, columnNamed(relation, name)])) };
}

export function drop(relation: Relation, choices: readonly ColumnChoice[]): Relation {
  const names = chooseColumns(relation.columns, choices, "drop");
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
