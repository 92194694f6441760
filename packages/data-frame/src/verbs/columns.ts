import type { WarningOptions } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import { chooseColumns, type ColumnChoice } from "../choose/selector.ts";
import { castTo, type CastTarget } from "../column/cast.ts";
import { fromValues } from "../column/from-values.ts";
import { invalidPolicy, type InvalidOptions } from "../column/invalid.ts";
import type { Metadata } from "../column/metadata.ts";
import { withMetadata, type Vector } from "../column/vector.ts";
import {
  columnNamed,
  entriesOf,
  inColumn,
  makeTable,
  namesOf,
  vectorNamed,
  type NamedColumn,
  type NamedVector,
  type Table,
} from "../frame/table.ts";

export function select(table: Table, names: readonly ColumnChoice[]): Table {
  return makeTable(
    chooseColumns(table.columns, names, "select").map((name) => [name, columnNamed(table, name)]),
    table,
  );
}

export function drop(table: Table, names: readonly ColumnChoice[]): Table {
  const columns = new Map(table.columns);
  for (const name of chooseColumns(table.columns, names, "drop")) columns.delete(name);
  return { ...table, columns };
}

export function rename(table: Table, newNames: unknown): Table {
  const renamed = new Map(entriesOf<string>(newNames, "The argument of rename"));
  renamed.forEach((_, name) => columnNamed(table, name));
  return makeTable(
    Array.from(table.columns, ([name, vector]) => [renamed.has(name) ? renamed.get(name)! : name, vector]),
    table,
  );
}

/** Changes each column that `byName` mentions, given what it says about it. */
export function changeColumns<T>(
  table: Table,
  byName: unknown,
  verb: string,
  change: (vector: Vector, how: T, name: string) => Vector,
): Table {
  const columns = new Map(table.columns);
  for (const [name, how] of entriesOf<T>(byName, `The argument of ${verb}`)) {
    const vector = vectorNamed(table, name);
    columns.set(
      name,
      inColumn(name, () => change(vector, how, name)),
    );
  }
  return { ...table, columns };
}

export function castColumns(table: Table, targets: unknown, options: InvalidOptions & WarningOptions): Table {
  checkOptions(options, ["invalid", "onWarning"], "cast");
  const invalid = invalidPolicy(options.invalid);
  return changeColumns<CastTarget>(table, targets, "cast", (vector, target) => castTo(vector, target, invalid));
}

export function describeColumns(table: Table, metadata: unknown): Table {
  return changeColumns<Metadata>(table, metadata, "withMetadata", withMetadata);
}

export function variables(table: Table): Table {
  const vectors = [...table.columns.values()];
  const field = (key: "type" | "unit" | "label") =>
    [
      key,
      fromValues(
        vectors.map((vector) => vector[key]),
        "string",
      ),
    ] as const;
  return makeTable([["name", fromValues(namesOf(table), "string")], field("type"), field("unit"), field("label")]);
}

/** The table with other columns where the named one was. */
export function inPlaceOf(table: Table, name: string, added: readonly NamedVector[]): Table {
  return makeTable(
    [...table.columns].flatMap((column): readonly NamedColumn[] => (column[0] === name ? added : [column])),
    table,
  );
}
