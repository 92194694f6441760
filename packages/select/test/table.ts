import type { Axis, Drops, Selectable, Selection, SelectionTypes, SelectorAt } from "../src/index.ts";

interface TableTypes extends SelectionTypes {
  readonly result: Drops<SelectorAt<this["selectors"], 1>> extends true ? number[] : Table;
}

/** A user's own immutable container, with named columns. */
export class Table implements Selectable {
  declare readonly selectionTypes?: TableTypes;
  readonly columns: Record<string, number[]>;

  constructor(columns: Record<string, number[]>) {
    this.columns = columns;
  }

  selectionAxes(): Axis[] {
    const names = Object.keys(this.columns);
    return [
      { length: this.columns[names[0]!]!.length, noun: "row" },
      { length: names.length, names, noun: "column" },
    ];
  }

  takeSelection([rows, columns]: readonly Selection[]): unknown {
    const entries = Object.entries(this.columns);
    const taken = Array.from(
      columns!.indices,
      (j) => [entries[j]![0], Array.from(rows!.indices, (i) => entries[j]![1][i]!)] as const,
    );
    return columns!.drop ? taken[0]![1] : new Table(Object.fromEntries(taken));
  }
}
