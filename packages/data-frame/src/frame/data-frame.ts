import type { TableOptions } from "@ogive/display";
import { counted, Displayable, paragraph, type Document, type View } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkFunction } from "@ogive/numeric/internal";
import type {
  Axis,
  Drops,
  SampleOptions,
  SampleSize,
  SelectedNames,
  Selection,
  SelectionTypes,
  SelectorAt,
} from "@ogive/select";
import { type ColumnChoice } from "../choose/selector.ts";
import type { CastTarget } from "../column/cast.ts";
import type { ColumnType } from "../column/column-type.ts";
import { ColumnView, vectorOf } from "../column/column-view.ts";
import type { ColumnInput } from "../column/from-input.ts";
import type { InvalidOptions } from "../column/invalid.ts";
import { itemsOf } from "../column/list.ts";
import type { Metadata } from "../column/metadata.ts";
import { withOwnStrings } from "../column/own-strings.ts";
import { rowsWhere, take } from "../column/take.ts";
import { quotedList } from "../column/value-text.ts";
import { booleanVector, type Vector } from "../column/vector.ts";
import type { Columns, Condition, Mutations, Summaries } from "../expression/build.ts";
import type { ExprOf } from "../expression/expr-base.ts";
import type { Scalar } from "../expression/scalar.ts";
import { isMissing } from "../kernels/compare.ts";
import { Groups } from "../order/groups.ts";
import { tableDocument } from "../print/table-document.ts";
import { formatTable, type PrintOptions } from "../print/text-table.ts";
import type { Chosen, KeyChoice, KnownColumns, KnownList, KnownListOr, Picked } from "../types/chosen.ts";
import type { Cleaned } from "../types/clean-names.ts";
import type { ColumnName } from "../types/column-name.ts";
import type {
  JoinAsOfOptions,
  Joined,
  JoinedAsOf,
  JoinedWhere,
  JoinOn,
  JoinOptions,
  JoinWhereKind,
  JoinWhereOptions,
  KnownKeys,
  SameNames,
  Stacked,
} from "../types/join-rows.ts";
import type { Exploded, Separated, Unnested } from "../types/nested-rows.ts";
import type {
  Lengthened,
  NamesTo,
  PivotLongerOptions,
  PivotWiderOptions,
  Transposed,
  Widened,
} from "../types/pivot-rows.ts";
import type { AnyRow, Flatten, Known, Name, Stored, Unchecked, ValueAt } from "../types/row.ts";
import type {
  Assigned,
  Cast,
  Completed,
  Dropped,
  ElementOf,
  Expanded,
  Filled,
  Fillers,
  OnlyColumns,
  Renamed,
  RowFrom,
  Selected,
  WithKeys,
} from "../types/verb-rows.ts";
import { cleanedNames, namesWith, relocatedNames, type RelocateOptions } from "../verbs/column-names.ts";
import { castColumns, describeColumns, drop, rename, select, variables } from "../verbs/columns.ts";
import { complete, type CompleteOptions } from "../verbs/complete.ts";
import { countBy, valueCounts } from "../verbs/count.ts";
import { distinct } from "../verbs/distinct.ts";
import { explode, type ExplodeOptions } from "../verbs/explode.ts";
import { assign, mutate, summarize, where } from "../verbs/expressions.ts";
import { applyToGroups, mapGroups } from "../verbs/group-apply.ts";
import { withGroupKeys } from "../verbs/group-by.ts";
import { groupHeads, groupTails } from "../verbs/group-ends.ts";
import { sampleGroups } from "../verbs/group-sample.ts";
import { joinAsOf } from "../verbs/join-as-of.ts";
import { joinWhere } from "../verbs/join-where/join-where.ts";
import { join, type JoinKind } from "../verbs/join.ts";
import { completeMask, dropMissing, fill, fillMissing, type FillOptions } from "../verbs/missing.ts";
import { pivotLonger } from "../verbs/pivot-longer.ts";
import { pivotWider } from "../verbs/pivot-wider.ts";
import {
  addColumn,
  forEachRow,
  mapColumns,
  mapRows,
  maskRows,
  replaceColumn,
  type RowFunction,
} from "../verbs/row-functions.ts";
import { separate, type SeparateOptions } from "../verbs/separate.ts";
import { combineRows } from "../verbs/set-operations.ts";
import { head, slice, tail } from "../verbs/slice.ts";
import { sortBy, type SortName, type SortNames } from "../verbs/sort.ts";
import { top, type TopOptions } from "../verbs/top.ts";
import { transpose, type TransposeOptions } from "../verbs/transpose.ts";
import { unnest, type UnnestOptions } from "../verbs/unnest.ts";
import { FrameView, tableOf } from "./frame-view.ts";
import { tableToJson, type FrameJson } from "./json.ts";
import { keepRows, mapVectors, takeRows, vectorNamed, vectorsOf, type Table } from "./table.ts";

// A frame, its groups and a column each give the others, so they share this file. Their methods only hand over to verbs.

export function frameOf<S = AnyRow>(table: Table): DataFrame<S> {
  return new DataFrame(table);
}

const knownColumns = /* @__PURE__ */ new WeakMap<Vector, Column>();

export function columnOf<T = Unchecked>(vector: Vector): Column<T> {
  if (!knownColumns.has(vector)) knownColumns.set(vector, new Column(vector));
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
  select<const K extends ColumnChoice = never>(...names: KnownList<K, S>): DataFrame<Picked<S, K>> {
    return frameOf(select(tableOf(this), names));
  }

  /** Every column but the named ones. */
  drop<const K extends ColumnChoice = never>(...names: KnownList<K, S>): DataFrame<Dropped<S, Chosen<K, S>>> {
    return frameOf(drop(tableOf(this), names));
  }

  /** Renames columns, as in `rename({ old: "new" })`. They keep their places. */
  rename<const M extends { [K in Name<S>]?: string }>(names: M & OnlyColumns<M, S>): DataFrame<Renamed<S, M>> {
    return frameOf(rename(tableOf(this), names));
  }

  /** Renames every column, or those in `columns`, by a function of its name. */
  renameWith<K extends ColumnChoice = string>(
    fn: (name: string) => string,
    options: { readonly columns?: KnownColumns<K, S> } = {},
  ): DataFrame<Flatten<Dropped<S, Chosen<K, S>> & AnyRow>> {
    return frameOf(rename(tableOf(this), namesWith(tableOf(this).columns, fn, options)));
  }

  /**
   * Puts the names in snake case, without accents or punctuation, and numbers any that then repeat.
   *
   * @example
   * dataFrame({ "Sales (%)": [1], firstName: ["a"] }).cleanNames().names; // => ["sales_percent", "first_name"]
   */
  cleanNames(): DataFrame<Cleaned<S>> {
    return frameOf(rename(tableOf(this), cleanedNames(tableOf(this).columns)));
  }

  /** Moves columns to the front, or `before` or `after` another. */
  relocate<K extends ColumnChoice, A extends ColumnChoice>(
    names: KnownColumns<K, S>,
    options: RelocateOptions<KnownColumns<A, S>> = {},
  ): DataFrame<S> {
    return frameOf(select(tableOf(this), relocatedNames(tableOf(this).columns, names, options)));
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
    return frameOf(where(tableOf(this), [], ungrouped(this), build, options));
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
    return frameOf(mutate(tableOf(this), [], ungrouped(this), build, options));
  }

  /** A frame of one row, from aggregates such as `c.x.mean()`. */
  summarize<M extends Summaries>(build: (c: Columns<S>) => M, options: WarningOptions = {}): DataFrame<RowFrom<M>> {
    return frameOf(summarize(tableOf(this), [], ungrouped(this), build, options));
  }

  /**
   * Splits the rows by the values of the named columns, or of those that a function makes, as in `mutate`. Missing is a
   * group of its own.
   *
   * @example
   * dataFrame({ x: [-1, 2, 3] }).groupBy((c) => ({ up: c.x.gt(0) })).count(); // => { up: [false, true], count: [1, 2] }
   */
  groupBy<const K extends KeyChoice = never, M extends Mutations = Record<never, never>>(
    ...keys: KnownListOr<K, S, (c: Columns<S>) => M>
  ): GroupedFrame<WithKeys<S, M>, Chosen<K, S> | Name<RowFrom<M>>> {
    return new GroupedFrame(...withGroupKeys(tableOf(this), keys, assign));
  }

  /** Each combination of the named columns that occurs, sorted, with its `count` of rows. */
  count<const K extends ColumnChoice = never>(
    ...names: KnownList<K, S>
  ): DataFrame<Assigned<Picked<S, K>, { count: number }>> {
    return frameOf(countBy(tableOf(this), names));
  }

  /** Sorts stably, as in `sortBy("a", desc("b"))` or `sortBy((c) => c.x.abs())`. Missing values come last in both directions. */
  sortBy<K extends KeyChoice = never>(...keys: SortName<K, S>[]): DataFrame<S> {
    return frameOf(sortBy(tableOf(this), keys));
  }

  /**
   * The `n` rows with the largest values of a key, largest first, as dplyr's `slice_max`. It takes the keys of `sortBy`,
   * so `desc` gives the smallest. Missing values come last.
   *
   * @example
   * dataFrame({ x: [1, 5, null, 3, 3] }).top(2, "x", { withTies: true }); // => { x: [5, 3, 3] }
   */
  top<K extends KeyChoice = never>(n: number, key: SortNames<K, S>, options: TopOptions = {}): DataFrame<S> {
    return frameOf(top(tableOf(this), ungrouped(this), n, key, options));
  }

  /** The first whole row for each combination of the named columns, or of all the columns. */
  distinct<const K extends ColumnChoice>(...names: KnownList<K, S>): DataFrame<S> {
    return frameOf(distinct(tableOf(this), names));
  }

  /** The distinct rows that are in either frame. Both must have the same columns, and a missing value equals another. */
  union<R>(other: DataFrame<R> & SameNames<S, R>): DataFrame<Stacked<S | R>> {
    return frameOf(combineRows("union", tableOf(this), tableOf(other)));
  }

  /** The distinct rows that are in both frames. */
  intersect<R>(other: DataFrame<R> & SameNames<S, R>): DataFrame<S> {
    return frameOf(combineRows("intersect", tableOf(this), tableOf(other)));
  }

  /**
   * The distinct rows that the other frame lacks, as dplyr's `setdiff`.
   *
   * @example
   * dataFrame({ x: [1, 1, 2, null] }).difference(dataFrame({ x: [2, null] })); // => { x: [1] }
   */
  difference<R>(other: DataFrame<R> & SameNames<S, R>): DataFrame<S> {
    return frameOf(combineRows("difference", tableOf(this), tableOf(other)));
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

  /**
   * Pairs the rows for which a condition is true, in this frame's order, and keeps every column of both. Equalities and
   * ranges joined by `and` are looked up, without trying every pair.
   *
   * @example
   * const bands = dataFrame({ lo: [0, 18], hi: [18, 65], band: ["child", "adult"] });
   * dataFrame({ age: [40, 7] }).joinWhere(bands, (l, r) => l.age.ge(r.lo).and(l.age.lt(r.hi))).col("band"); // => ["adult", "child"]
   */
  joinWhere<R, How extends JoinWhereKind = "inner", Suffix extends string = "_right">(
    other: DataFrame<R>,
    condition: (left: Columns<S>, right: Columns<R>) => ExprOf<boolean | null>,
    options: JoinWhereOptions<How, Suffix> = {},
  ): DataFrame<JoinedWhere<S, R, How, Suffix>> {
    return frameOf(joinWhere(tableOf(this), tableOf(other), condition, options));
  }

  /** Gives each row the columns of the other frame's latest row at or before it. Neither needs to be sorted. */
  joinAsOf<R, const On extends JoinOn, const By extends JoinOn = never, Suffix extends string = "_right">(
    other: DataFrame<R>,
    options: JoinAsOfOptions<KnownKeys<On, S, R>, KnownKeys<By, S, R>, Suffix>,
  ): DataFrame<JoinedAsOf<S, R, On, By, Suffix>> {
    return frameOf(joinAsOf(tableOf(this), tableOf(other), options));
  }

  /**
   * Stacks the named columns into one of names and one of values, row by row. Names can be cut into several columns.
   *
   * @example
   * const wide = dataFrame({ x_1: [1], x_2: [2], y_1: [3], y_2: [4] });
   * wide.pivotLonger(cols.all(), { namesTo: [".value", "t"], namesSeparator: "_" }); // => { t: ["1", "2"], x: [1, 2], y: [3, 4] }
   */
  pivotLonger<
    K extends ColumnChoice,
    const N extends NamesTo = "name",
    V extends string = "value",
    Separator extends string | RegExp = RegExp,
    Prefix extends string = "",
  >(
    names: KnownColumns<K, S>,
    options: PivotLongerOptions<N, V, Separator, Prefix> = {},
  ): DataFrame<Lengthened<S, Chosen<K, S>, N, V, Separator, Prefix>> {
    return frameOf(pivotLonger(tableOf(this), names, options));
  }

  /**
   * Spreads a column of values into a column for each name, in order of appearance.
   *
   * @example
   * dataFrame({ name: ["a", "b", "a"], value: [1, 5, 3] }).pivotWider({ aggregate: (v) => v.mean() }); // => { a: [2], b: [5] }
   */
  pivotWider<
    N extends ColumnChoice = "name",
    V extends ColumnChoice = "value",
    I extends ColumnChoice = never,
    F extends Scalar = null,
    R extends ExprOf<unknown> = never,
  >(
    options: PivotWiderOptions<S, N, V, I, F, R> = {},
  ): DataFrame<Widened<S, Chosen<N, S>, Chosen<V, S>, Chosen<I, S, Chosen<N | V, S>>, F, R>> {
    return frameOf(pivotWider(tableOf(this), options));
  }

  /**
   * Turns rows into columns, behind a column of the old names. The values must be of one kind.
   *
   * @example
   * dataFrame({ k: ["a", "b"], x: [1, 2], y: [3, 4] }).transpose({ namesFrom: "k" }); // => { name: ["x", "y"], a: [1, 3], b: [2, 4] }
   */
  transpose<K extends string = never, N extends string = "name">(
    options: TransposeOptions<Known<K, S>, N> = {},
  ): DataFrame<Transposed<S, K, N>> {
    return frameOf(transpose(tableOf(this), options));
  }

  /**
   * Cuts a column of text into several. Text with too many or too few pieces is an error.
   *
   * @example
   * dataFrame({ k: ["m_14"] }).separate("k", { into: ["sex", "age"], on: "_" }); // => { sex: ["m"], age: ["14"] }
   */
  separate<K extends string, const O extends SeparateOptions>(
    name: Known<K, S>,
    options: O,
  ): DataFrame<Separated<S, K, O>> {
    return frameOf(separate(tableOf(this), name, options));
  }

  /**
   * A row for each item of a column's lists or arrays. Several columns are exploded side by side.
   *
   * @example
   * dataFrame({ id: [1, 2], tag: [["a", "b"], []] }).explode("tag"); // => { id: [1, 1, 2], tag: ["a", "b", null] }
   */
  explode<K extends ColumnChoice>(
    names: KnownColumns<K, S>,
    options: ExplodeOptions = {},
  ): DataFrame<Exploded<S, Chosen<K, S>>> {
    return frameOf(explode(tableOf(this), names, options));
  }

  /**
   * A column for each field of a column's objects, in order of appearance.
   *
   * @example
   * dataFrame({ o: [{ a: 1, b: "x" }, { a: 2 }] }).unnest("o"); // => { a: [1, 2], b: ["x", null] }
   */
  unnest<K extends string, Separator extends string = never>(
    name: Known<K, S>,
    options: UnnestOptions<Separator> = {},
  ): DataFrame<Unnested<S, K, Separator>> {
    return frameOf(unnest(tableOf(this), name, options));
  }

  /** A frame of booleans that are true where this one is missing. */
  isMissing(): DataFrame<{ [K in keyof S]: boolean }> {
    return frameOf(mapVectors(tableOf(this), isMissing));
  }

  /** A column that is true for each row with no missing value in the named columns, or in any. */
  completeCases<const K extends ColumnChoice>(...names: KnownList<K, S>): Column<boolean> {
    return columnOf(booleanVector(completeMask(tableOf(this), names)));
  }

  /** The rows with no missing value in the named columns, or in any. */
  dropMissing<const K extends ColumnChoice = never>(
    ...names: KnownList<K, S>
  ): DataFrame<Completed<S, [K] extends [never] ? keyof S : Chosen<K, S>>> {
    return frameOf(dropMissing(tableOf(this), names));
  }

  /** Replaces missing values by a value for each column, as in `fillMissing({ x: 0 })`. */
  fillMissing<M extends Fillers<S>>(values: M & OnlyColumns<M, S>): DataFrame<Filled<S, M>> {
    return frameOf(fillMissing(tableOf(this), values));
  }

  /** Fills each missing value from the nearest one above it, or in another `direction`. */
  fill<K extends ColumnChoice>(names: KnownColumns<K, S>, options: FillOptions = {}): DataFrame<S> {
    return frameOf(fill(tableOf(this), ungrouped(this), names, options));
  }

  /**
   * Adds a row for each combination of the named columns' values that has none, as tidyr does. Those columns come first,
   * and the rows are sorted by them. A categorical gives all its levels.
   *
   * @example
   * const counts = dataFrame({ g: ["a", "b"], year: [1, 2], n: [5, 7] });
   * counts.complete(["g", "year"], { fill: { n: 0 } }).col("n"); // => [5, 0, 0, 7]
   */
  complete<K extends ColumnChoice, M extends Fillers<S> = Record<never, never>>(
    names: KnownColumns<K, S>,
    options: CompleteOptions<M & OnlyColumns<M, S>> = {},
  ): DataFrame<Expanded<S, Chosen<K, S>, M>> {
    return frameOf(complete(tableOf(this), [], ungrouped(this), names, options));
  }

  /**
   * What a function makes of this frame, so that steps of your own fit in a chain.
   *
   * @example
   * dataFrame({ x: [1, 2] }).pipe((frame) => frame.nrow); // => 2
   */
  pipe<T>(fn: (frame: this) => T): T {
    checkFunction(fn, "The argument of pipe");
    return fn(this);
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
    if (columns!.drop) return columnOf([...vectorsOf(table).values()][0]!).takeSelection([rows!]);
    if (rows!.drop) return frameOf(table).row(rows!.indices[0]!);
    return frameOf(rows!.whole ? table : takeRows(table, rows!.indices));
  }
}

/** One group of a frame. */
export interface Group<S, K extends string> {
  /** The values of the grouping columns. */
  readonly key: Selected<S, K>;
  /** The group's rows, with every column. */
  readonly frame: DataFrame<S>;
}

/**
 * A frame split by the columns `K`, from `groupBy`. Each verb works within the groups and gives an ordinary frame.
 *
 * @ts-expect-error Being immutable, a frame is covariant in `S`, which the compiler cannot prove. */
export class GroupedFrame<out S = AnyRow, K extends string = string> extends Displayable<
  TableOptions<S>,
  PrintOptions<S>
> {
  readonly #table: Table;
  readonly #keys: readonly string[];
  readonly #groups: Groups;

  /** Not for users: call `groupBy`. */
  constructor(table: Table, keys: readonly string[]) {
    super();
    this.#table = table;
    this.#keys = keys;
    this.#groups = new Groups([...select(table, keys).columns.values()], table.nrow);
  }

  /**
   * One row for each group, sorted by key with missing last: the keys, and then each summary.
   *
   * @example
   * const sales = dataFrame({ shop: ["b", "a", "b"], sold: [1, 2, 3] });
   * sales.groupBy("shop").summarize((c) => ({ sold: c.sold.sum() })); // => { shop: ["a", "b"], sold: [2, 4] }
   */
  summarize<M extends Summaries>(
    build: (c: Columns<S, K>) => M,
    options: WarningOptions = {},
  ): DataFrame<Assigned<Selected<S, K>, RowFrom<M>>> {
    return frameOf(summarize(this.#table, this.#keys, this.#groups, build, options));
  }

  /** Adds or replaces columns, with aggregates and windows taken within each group. The rows keep their order. */
  mutate<M extends Mutations>(
    build: ((c: Columns<S, K>) => M) | M,
    options: WarningOptions = {},
  ): DataFrame<Assigned<S, RowFrom<M>>> {
    return frameOf(mutate(this.#table, this.#keys, this.#groups, build, options));
  }

  /** The rows where a condition holds, with aggregates and windows taken within each group. The rows keep their order. */
  where(build: (c: Columns<S, K>) => Condition, options: WarningOptions = {}): DataFrame<S> {
    return frameOf(where(this.#table, this.#keys, this.#groups, build, options));
  }

  /** The keys and the `count` of rows of each group. */
  count(): DataFrame<Assigned<Selected<S, K>, { count: number }>> {
    return frameOf(countBy(this.#table, this.#keys));
  }

  /**
   * The first `n` rows of each group, with the groups sorted by key. `sortBy` gives the same rows as sorting the frame
   * first, but sooner, like dplyr's `slice_min` and `slice_max`.
   *
   * @example
   * dataFrame({ g: ["a", "a", "b"], x: [1, 5, 2] }).groupBy("g").head(1, { sortBy: desc("x") }).col("x"); // => [5, 2]
   */
  head<N extends KeyChoice = never>(n = 6, options: { readonly sortBy?: SortNames<N, S> } = {}): DataFrame<S> {
    return frameOf(groupHeads(this.#table, this.#groups, n, options));
  }

  /** The last `n` rows of each group, with the groups sorted by key. */
  tail(n = 6): DataFrame<S> {
    return frameOf(groupTails(this.#table, this.#groups, n));
  }

  /**
   * The `n` rows of each group with the largest values of a key, largest first, with the groups sorted by key.
   *
   * @example
   * dataFrame({ g: ["b", "a", "a"], x: [2, 1, 5] }).groupBy("g").top(1, "x").col("x"); // => [5, 2]
   */
  top<N extends KeyChoice = never>(n: number, key: SortNames<N, S>, options: TopOptions = {}): DataFrame<S> {
    return frameOf(top(this.#table, this.#groups, n, key, options));
  }

  /**
   * A random sample of each group's rows, with the groups sorted by key. A group with too few rows gives them all, unless
   * `replace` is true. With the same seed it picks what dplyr's `slice_sample` picks.
   *
   * @example
   * dataFrame({ g: ["a", "a", "a", "b"] }).groupBy("g").sample(2).col("g"); // => ["a", "a", "b"]
   */
  sample<W extends string = string>(size?: SampleSize, options: SampleOptions<ColumnName<W, S>> = {}): DataFrame<S> {
    return frameOf(sampleGroups(this.#table, this.#groups, size, options));
  }

  /** Adds a row for each combination of a group's own values in the named columns that has none. */
  complete<N extends ColumnChoice, M extends Fillers<S> = Record<never, never>>(
    names: KnownColumns<N, S>,
    options: CompleteOptions<M & OnlyColumns<M, S>> = {},
  ): DataFrame<Expanded<S, K | Chosen<N, S, K>, M>> {
    return frameOf(complete(this.#table, this.#keys, this.#groups, names, options));
  }

  /** Fills each missing value from the nearest one in its own group. */
  fill<N extends ColumnChoice>(names: KnownColumns<N, S>, options: FillOptions = {}): DataFrame<S> {
    return frameOf(fill(this.#table, this.#groups, names, options));
  }

  /** Each group's `key` and its rows as a `frame`, sorted by key. */
  groups(): Group<S, K>[] {
    return mapGroups(this.#table, this.#keys, this.#groups, (part, key) => ({
      key: key as never,
      frame: frameOf(part),
    }));
  }

  /**
   * Calls a function with each group's rows and key, and stacks the frames that it gives behind the keys, as dplyr's
   * `group_modify` does.
   *
   * @example
   * const sales = dataFrame({ shop: ["b", "a", "b"], sold: [1, 2, 3] });
   * sales.groupBy("shop").apply((part) => part.select("sold").tail(1)); // => { shop: ["a", "b"], sold: [2, 3] }
   */
  apply<R>(fn: (frame: DataFrame<S>, key: Selected<S, K>) => DataFrame<R>): DataFrame<Assigned<Selected<S, K>, R>> {
    checkFunction(fn, "The argument of apply");
    return frameOf(
      applyToGroups(this.#table, this.#keys, this.#groups, (part, key) => fn(frameOf(part), key as never)),
    );
  }

  /** What a function makes of these groups. */
  pipe<T>(fn: (groups: this) => T): T {
    checkFunction(fn, "The argument of pipe");
    return fn(this);
  }

  /** The frame as text, with a line that names the groups. */
  override toString(options: PrintOptions<S> = {}): string {
    return `${formatTable(this.#table, options)}\n# ${this.#grouping()}`;
  }

  /** The names of the grouping columns, the number of groups, and the frame as its own `toJSON` writes it. */
  toJSON(): { by: string[]; groups: number; frame: FrameJson } {
    return { by: [...this.#keys], groups: this.#groups.count, frame: tableToJson(this.#table) };
  }

  protected toDocument(view: View): Document {
    return [...tableDocument(this.#table, view), paragraph([this.#grouping()])];
  }

  #grouping(): string {
    return `${counted(this.#groups.count, "group")} by ${quotedList(this.#keys)}`;
  }
}

/** An immutable sequence of values of one type. Make one with `column`, or get one from a frame with `col`. */
export class Column<T = Unchecked> extends ColumnView<T> {
  /** For the compiler alone: the result of `select`. */
  declare readonly selectionTypes?: ColumnSelection<T>;

  /** The items of all of a `list` column's lists, end to end, or null for another type. It tells their type and levels. */
  get items(): Column | null {
    return this.type === "list" ? new Column(itemsOf(vectorOf(this))) : null;
  }

  /**
   * A frame of each distinct `value` and its `count`, most frequent first. Missing is counted as a value.
   *
   * @example
   * column(["a", "b", "a"]).valueCounts(); // => { value: ["a", "b"], count: [2, 1] }
   */
  valueCounts(): DataFrame<{ value: T; count: number }> {
    return frameOf(valueCounts(vectorOf(this)));
  }

  /** Part of the protocol behind `select` and `sample`. */
  selectionAxes(): readonly Axis[] {
    return [{ length: this.length }];
  }

  /** Part of the protocol behind `select` and `sample`. */
  takeSelection([rows]: readonly Selection[]): unknown {
    if (rows!.drop) return this.get(rows!.indices[0]!);
    return rows!.whole ? this : new Column(withOwnStrings(take(vectorOf(this), rows!.indices)));
  }
}

/** What `select` gives for a column of `T`. */
interface ColumnSelection<out T> extends SelectionTypes {
  readonly result: Drops<SelectorAt<this["selectors"], 0>> extends true ? T : Column<T>;
}

type Part<S, DropsRow, DropsColumn, K extends string> = DropsColumn extends true
  ? DropsRow extends true
    ? ValueAt<S, K>
    : Column<ValueAt<S, K>>
  : DropsRow extends true
    ? Selected<S, K>
    : DataFrame<Selected<S, K>>;

/** What `select` gives for a frame with rows `S`. */
interface FrameSelection<S> extends SelectionTypes {
  readonly result: Part<
    S,
    Drops<SelectorAt<this["selectors"], 0>>,
    Drops<SelectorAt<this["selectors"], 1>>,
    SelectedNames<SelectorAt<this["selectors"], 1>, Name<S>> & string
  >;
}
