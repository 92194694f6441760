import type { Axis, Selection } from "@ogive/select";
import type { ColumnType } from "../column/column-type.ts";
import { Column } from "../column/column.ts";
import type { Metadata, Vector } from "../column/vector.ts";
import type { AnyRow, Known, Name, ValueAt } from "../types/row.ts";
import type { FrameSelection } from "../types/selection.ts";
import type { Cast, Dropped, OnlyColumns, Renamed, Selected } from "../types/verb-rows.ts";
import { castColumns, describeColumns, drop, rename, select, variables, type CastTarget } from "../verbs/columns.ts";
import { head, slice, tail } from "../verbs/slice.ts";
import { sortBy, type Descending } from "../verbs/sort.ts";
import { FrameView, tableOf } from "./frame-view.ts";
import { takeRows, vectorNamed, type Table } from "./table.ts";

export function frameOf<S = AnyRow>(table: Table): DataFrame<S> {
  return new DataFrame(table);
}

const columns = /* @__PURE__ */ new WeakMap<Vector, Column>();

export function columnOf<T = AnyRow[string]>(vector: Vector): Column<T> {
  if (!columns.has(vector)) columns.set(vector, new Column(vector, frameOf));
  return columns.get(vector)!;
}

export class DataFrame<S = AnyRow> extends FrameView<S> {
  declare readonly selectionTypes?: FrameSelection<S>;
  col<K extends string>(name: Known<K, S>): Column<ValueAt<S, K>> {
    return columnOf(vectorNamed(tableOf(this), name));
  }
  variables(): DataFrame<{ name: string; type: ColumnType; unit: string | null; label: string | null }> {
    return frameOf(variables(tableOf(this)));
  }
  head(n = 6): DataFrame<S> {
    return frameOf(head(tableOf(this), n));
  }
  tail(n = 6): DataFrame<S> {
    return frameOf(tail(tableOf(this), n));
  }
  slice(start = 0, end: number = Infinity): DataFrame<S> {
    return frameOf(slice(tableOf(this), start, end));
  }
  select<K extends string>(...names: Known<K, S>[]): DataFrame<Selected<S, K>> {
    return frameOf(select(tableOf(this), names));
  }
  drop<K extends string>(...names: Known<K, S>[]): DataFrame<Dropped<S, K>> {
    return frameOf(drop(tableOf(this), names));
  }
  rename<const M extends { [K in Name<S>]?: string }>(names: M & OnlyColumns<M, S>): DataFrame<Renamed<S, M>> {
    return frameOf(rename(tableOf(this), names));
  }
  cast<const M extends { [K in Name<S>]?: CastTarget }>(types: M & OnlyColumns<M, S>): DataFrame<Cast<S, M>> {
    return frameOf(castColumns(tableOf(this), types));
  }
  withMetadata(metadata: { readonly [K in Name<S>]?: Metadata }): DataFrame<S> {
    return frameOf(describeColumns(tableOf(this), metadata));
  }
  sortBy<K extends string>(...keys: (Known<K, S> | Descending<Known<K, S>>)[]): DataFrame<S> {
    return frameOf(sortBy(tableOf(this), keys));
  }
  selectionAxes(): readonly Axis[] {
    return [
      { length: this.nrow, noun: "row" },
      { length: this.ncol, names: this.names, noun: "column" },
    ];
  }
  takeSelection([rows, columns]: readonly Selection[]): unknown {
    const table = select(
      tableOf(this),
      Array.from(columns!.indices, (position) => this.names[position]!),
    );
    if (columns!.drop) return columnOf([...table.columns.values()][0]!).takeSelection([rows!]);
    if (rows!.drop) return frameOf(table).row(rows!.indices[0]!);
    return frameOf(rows!.whole ? table : takeRows(table, rows!.indices));
  }
}
