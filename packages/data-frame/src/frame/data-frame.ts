import type { WarningOptions } from "@ogive/numeric";
import { checkFunction } from "@ogive/numeric/internal";
import type { Axis, Selection } from "@ogive/select";
import type { CastTarget } from "../column/cast.ts";
import type { ColumnType } from "../column/column-type.ts";
import { Column } from "../column/column.ts";
import type { ColumnInput } from "../column/from-input.ts";
import type { InvalidOptions } from "../column/invalid.ts";
import { rowsWhere } from "../column/take.ts";
import type { Metadata } from "../column/metadata.ts";
import { booleanVector, type Vector } from "../column/vector.ts";
import { isMissing } from "../kernels/compare.ts";
import { Groups } from "../order/groups.ts";
import type { Columns, Condition, Mutations, Summaries } from "../expression/build.ts";
import type { Alike } from "../expression/methods/logic.ts";
import type { JoinAsOfOptions, Joined, JoinedAsOf, JoinOn, JoinOptions, KnownKeys } from "../types/join-rows.ts";
import type { Lengthened, PivotLongerOptions, PivotWiderOptions, Widened } from "../types/pivot-rows.ts";
import type { AnyRow, Known, KnownNames, Name, Stored, Unchecked, ValueAt } from "../types/row.ts";
import type { FrameSelection } from "../types/selection.ts";
import type {
  Assigned,
  Cast,
  Completed,
  Dropped,
  ElementOf,
  Filled,
  OnlyColumns,
  Renamed,
  RowFrom,
  Selected,
} from "../types/verb-rows.ts";
import { castColumns, describeColumns, drop, rename, select, variables } from "../verbs/columns.ts";
import { countBy } from "../verbs/count.ts";
import { distinct } from "../verbs/distinct.ts";
import { mutate, summarize, where } from "../verbs/expressions.ts";
import { joinAsOf } from "../verbs/join-as-of.ts";
import { join, type JoinKind } from "../verbs/join.ts";
import { completeMask, dropMissing, fill, fillMissing, type FillOptions } from "../verbs/missing.ts";
import { pivotLonger, pivotWider } from "../verbs/pivot.ts";
import {
  addColumn,
  forEachRow,
  mapColumns,
  mapRows,
  maskRows,
  replaceColumn,
  type RowFunction,
} from "../verbs/row-functions.ts";
import { head, slice, tail } from "../verbs/slice.ts";
import { sortBy, type SortName } from "../verbs/sort.ts";
import { FrameView, tableOf } from "./frame-view.ts";
import { GroupedFrame } from "./grouped-frame.ts";
import { keepRows, mapVectors, takeRows, vectorNamed, type Table } from "./table.ts";

export function frameOf<S = AnyRow>(table: Table): DataFrame<S> {
  return new DataFrame(table);
}

const knownColumns = /* @__PURE__ */ new WeakMap<Vector, Column>();

export function columnOf<T = Unchecked>(vector: Vector): Column<T> {
  if (!knownColumns.has(vector)) knownColumns.set(vector, new Column(vector, frameOf));
  return knownColumns.get(vector) as Column<T>;
}

function ungrouped(frame: FrameView<unknown>): Groups {
  return new Groups([], frame.nrow);
}

// The directive is in the doc comment because only that reaches the published declarations.
/**
 * An immutable table of named, equally long columns. `S` is the type of one row, and follows every verb; without it,
 * any name is accepted and checked at run time. Make one with `dataFrame`, `fromRows` or a reader.
 *
 * @ts-expect-error Being immutable, a frame is covariant in `S`, which the compiler cannot prove. */
export class DataFrame<out S = AnyRow> extends FrameView<S> {
  /** For the compiler alone: the result of `select`. */
  declare readonly selectionTypes?: FrameSelection<S>;

  /** One column, without a copy. */
  col<K extends string>(name: Known<K, S>): Column<ValueAt<S, K>> {
    return columnOf(vectorNamed(tableOf(this), name));
  }

  /** A frame that describes each column. */
  variables(): DataFrame<{ name: string; type: ColumnType; unit: string | null; label: string | null }> {
    return frameOf(variables(tableOf(this)));
  }

  /** The first `n` rows; if `n` is negative, all but the last `-n`. */
  head(n = 6): DataFrame<S> {
    return frameOf(head(tableOf(this), n));
  }

  /** The last `n` rows; if `n` is negative, all but the first `-n`. */
  tail(n = 6): DataFrame<S> {
    return frameOf(tail(tableOf(this), n));
  }

  /** The rows from `start` up to `end`. A negative position counts from the end. */
  slice(start = 0, end: number = Infinity): DataFrame<S> {
    return frameOf(slice(tableOf(this), start, end));
  }

  /** The named columns, in the given order. */
  select<K extends string = never>(...names: Known<K, S>[]): DataFrame<Selected<S, K>> {
    return frameOf(select(tableOf(this), names));
  }

  /** Every column but the named ones. */
  drop<K extends string = never>(...names: Known<K, S>[]): DataFrame<Dropped<S, K>> {
    return frameOf(drop(tableOf(this), names));
  }

  /** Renames columns, as in `rename({ old: "new" })`. They keep their places. */
  rename<const M extends { [K in Name<S>]?: string }>(names: M & OnlyColumns<M, S>): DataFrame<Renamed<S, M>> {
    return frameOf(rename(tableOf(this), names));
  }

  /** Adds a last column from values, or from a function of each row. Its name must be new. */
  addColumn<K extends string, T>(
    name: K,
    values: RowFunction<S, T> | ColumnInput<T>,
  ): DataFrame<Assigned<S, Record<K, Stored<T>>>> {
    return frameOf(addColumn(tableOf(this), name, values));
  }

  /** Replaces a column by values, or by a function of each of its values, missing ones included. */
  replaceColumn<K extends string, T>(
    name: Known<K, S>,
    values: ((value: ValueAt<S, K>) => T) | ColumnInput<T>,
  ): DataFrame<Assigned<S, Record<K, Stored<T>>>> {
    return frameOf(replaceColumn(tableOf(this), name, values));
  }

  /** Replaces each column by what a function makes of it: equally many values, or a single one for a frame of one row. */
  mapColumns<R>(fn: (column: Column<S[keyof S]>, name: string) => R): DataFrame<{ [K in keyof S]: ElementOf<R> }> {
    checkFunction(fn, "The argument of mapColumns");
    return frameOf(mapColumns(tableOf(this), (vector, name) => fn(columnOf(vector), name)));
  }

  /** Changes columns' types. A fraction is an error as an integer, and so is unreadable text unless `invalid` is `"missing"`. */
  cast<const M extends { [K in Name<S>]?: CastTarget }>(
    types: M & OnlyColumns<M, S>,
    options: InvalidOptions & WarningOptions = {},
  ): DataFrame<Cast<S, M>> {
    return frameOf(castColumns(tableOf(this), types, options));
  }

  /** Sets columns' units and labels; `null` removes one. The values are not converted. */
  withMetadata<M extends { [K in Name<S>]?: Metadata }>(metadata: M & OnlyColumns<M, S>): DataFrame<S> {
    return frameOf(describeColumns(tableOf(this), metadata));
  }

  /** The rows for which a function is true. A missing value is `null`, which JavaScript compares as 0: see `where`. */
  filter(predicate: RowFunction<S, unknown>): DataFrame<S> {
    return frameOf(keepRows(tableOf(this), rowsWhere(maskRows(tableOf(this), predicate, "filter"))));
  }

  /** A column of what a function gives for each row. */
  mapRows<T>(fn: RowFunction<S, T>): Column<Stored<T>> {
    return columnOf(mapRows(tableOf(this), fn, "mapRows"));
  }

  /** The number of rows for which a function is true. */
  countRows(predicate: RowFunction<S, unknown>): number {
    return rowsWhere(maskRows(tableOf(this), predicate, "countRows")).length;
  }

  /** A column that tells for each row whether a function is true. */
  maskRows(predicate: RowFunction<S, unknown>): Column<boolean> {
    return columnOf(booleanVector(maskRows(tableOf(this), predicate, "maskRows")));
  }

  /** Calls a function with each row and its position. */
  forEachRow(fn: RowFunction<S, void>): void {
    forEachRow(tableOf(this), fn, "forEachRow");
  }

  /**
   * The rows where a condition, or a ready mask, is true. Rows where it is missing are dropped.
   *
   * @example
   * dataFrame({ x: [1, null, 3] }).where((c) => c.x.lt(2)); // => { x: [1] }
   */
  where(build: ((c: Columns<S>) => Condition) | Condition, options: WarningOptions = {}): DataFrame<S> {
    return frameOf(where(tableOf(this), ungrouped(this), build, options));
  }

  /**
   * Adds or replaces columns, from expressions, single values, arrays or columns. Each sees the frame as it was, so
   * reading a column that an earlier one replaces is an error.
   *
   * @example
   * dataFrame({ x: [1, 3] }).mutate((c) => ({ x: c.x.sub(c.x.mean()), k: "a" })); // => { x: [-1, 1], k: ["a", "a"] }
   */
  mutate<M extends Mutations>(
    build: ((c: Columns<S>) => M) | M,
    options: WarningOptions = {},
  ): DataFrame<Assigned<S, RowFrom<M>>> {
    return frameOf(mutate(tableOf(this), ungrouped(this), build, options));
  }

  /** A frame of one row, from aggregates such as `c.x.mean()`. */
  summarize<M extends Summaries>(build: (c: Columns<S>) => M, options: WarningOptions = {}): DataFrame<RowFrom<M>> {
    return frameOf(summarize(tableOf(this), [], ungrouped(this), build, options));
  }

  /** Splits the rows by the values of the named columns. Missing is a group of its own. */
  groupBy<K extends string = never>(...names: Known<K, S>[]): GroupedFrame<S, K> {
    return new GroupedFrame(tableOf(this), names, frameOf);
  }

  /** Each combination of the named columns that occurs, sorted, with its `count` of rows. */
  count<K extends string = never>(...names: Known<K, S>[]): DataFrame<Assigned<Selected<S, K>, { count: number }>> {
    return frameOf(countBy(tableOf(this), names));
  }

  /** Sorts stably, as in `sortBy("a", desc("b"))`. Missing values come last in both directions. */
  sortBy<K extends string>(...keys: SortName<K, S>[]): DataFrame<S> {
    return frameOf(sortBy(tableOf(this), keys));
  }

  /** The first whole row for each combination of the named columns, or of all the columns. */
  distinct<K extends string>(...names: Known<K, S>[]): DataFrame<S> {
    return frameOf(distinct(tableOf(this), names));
  }

  /**
   * Pairs rows whose keys are equal, in this frame's order. A missing key matches nothing.
   *
   * @example
   * dataFrame({ k: [1, 2] }).join(dataFrame({ k: [2], v: ["b"] }), { on: "k", how: "left" }).col("v"); // => [null, "b"]
   */
  join<R, const On extends JoinOn = never, How extends JoinKind = "inner", Suffix extends string = "_right">(
    other: DataFrame<R>,
    options: JoinOptions<KnownKeys<On, S, R>, How, Suffix> = {},
  ): DataFrame<Joined<S, R, On, How, Suffix>> {
    return frameOf(join(tableOf(this), tableOf(other), options));
  }

  /** Gives each row the columns of the other frame's latest row at or before it. Neither needs to be sorted. */
  joinAsOf<R, const On extends JoinOn, const By extends JoinOn = never, Suffix extends string = "_right">(
    other: DataFrame<R>,
    options: JoinAsOfOptions<KnownKeys<On, S, R>, KnownKeys<By, S, R>, Suffix>,
  ): DataFrame<JoinedAsOf<S, R, On, By, Suffix>> {
    return frameOf(joinAsOf(tableOf(this), tableOf(other), options));
  }

  /** Stacks the named columns into one of names and one of values, row by row. */
  pivotLonger<K extends string, N extends string = "name", V extends string = "value">(
    names: KnownNames<K, S>,
    options: PivotLongerOptions<N, V> = {},
  ): DataFrame<Lengthened<S, K, N, V>> {
    return frameOf(pivotLonger(tableOf(this), names, options));
  }

  /** Spreads a column of values into a column for each name, in order of appearance. Two values for a cell are an error. */
  pivotWider<K extends string = "name" | "value", I extends string = never>(
    options: PivotWiderOptions<S, K, I> = {},
  ): DataFrame<Widened<S, K, I>> {
    return frameOf(pivotWider(tableOf(this), options));
  }

  /** A frame of booleans that are true where this one is missing. */
  isMissing(): DataFrame<{ [K in keyof S]: boolean }> {
    return frameOf(mapVectors(tableOf(this), isMissing));
  }

  /** A column that is true for each row with no missing value in the named columns, or in any. */
  completeCases<K extends string>(...names: Known<K, S>[]): Column<boolean> {
    return columnOf(booleanVector(completeMask(tableOf(this), names)));
  }

  /** The rows with no missing value in the named columns, or in any. */
  dropMissing<K extends string = never>(
    ...names: Known<K, S>[]
  ): DataFrame<Completed<S, [K] extends [never] ? keyof S : K>> {
    return frameOf(dropMissing(tableOf(this), names));
  }

  /** Replaces missing values by a value for each column, as in `fillMissing({ x: 0 })`. */
  fillMissing<M extends { [K in Name<S>]?: Alike<S[K]> }>(values: M & OnlyColumns<M, S>): DataFrame<Filled<S, M>> {
    return frameOf(fillMissing(tableOf(this), values));
  }

  /** Fills each missing value from the nearest one above it, or in another `direction`. */
  fill<K extends string>(names: KnownNames<K, S>, options: FillOptions = {}): DataFrame<S> {
    return frameOf(fill(tableOf(this), ungrouped(this), names, options));
  }

  /** Part of the protocol behind `select` and `sample`. */
  selectionAxes(): readonly Axis[] {
    return [
      { length: this.nrow, noun: "row" },
      { length: this.ncol, names: this.names, noun: "column" },
    ];
  }

  /** Part of the protocol behind `select` and `sample`. */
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
