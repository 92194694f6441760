import type {
  AnyRow,
  ColumnType,
  Columns,
  DataFrame,
  ExprOf,
  JoinKind,
  JoinOptions,
  RelocateOptions,
  SeparateOptions,
} from "@ogive/data-frame";
import {
  type Assigned,
  chooseColumns,
  type Chosen,
  type Cleaned,
  cleanedNames,
  type ColumnChoice,
  type CompleteOptions,
  type ColumnName,
  type Dropped,
  type Expanded,
  type Fillers,
  type Flatten,
  frameOf,
  type Joined,
  type JoinedWhere,
  type JoinOn,
  type JoinWhereKind,
  type JoinWhereOptions,
  type KeyChoice,
  type Known,
  type KnownColumns,
  type KnownKeys,
  type KnownList,
  type KnownListOr,
  type Name,
  namesWith,
  type OnlyColumns,
  type Picked,
  relocatedNames,
  type Renamed,
  type RowFrom,
  type SameNames,
  type Selected,
  type Separated,
  type SortName,
  type SortNames,
  type Stacked,
  type Summaries,
  type TopOptions,
  withGroupKeys,
  type WithKeys,
} from "@ogive/data-frame/internal";
import type { Formula } from "@ogive/formula/internal";
import { Displayable, type Document, facts, paragraph } from "@ogive/display/internal";
import type { GlmModel, LinearModel } from "@ogive/models";
import type { WarningOptions } from "@ogive/numeric";
import { checkFunction, checkOptions } from "@ogive/numeric/internal";
import type { cor, DescribeOptions, Histogram, Summary, SummaryOptions } from "@ogive/stats";
import { correlations, type RemoteCorOptions } from "../analysis/cor.ts";
import { describe } from "../analysis/describe.ts";
import { glm, type RemoteGlmOptions } from "../analysis/glm/glm.ts";
import { histogram, type RemoteHistogramOptions } from "../analysis/histogram.ts";
import { lm } from "../analysis/lm.ts";
import type { RemoteLmOptions } from "../analysis/model-rows.ts";
import { summary } from "../analysis/summary.ts";
import { unsupported } from "../dialects/dialect.ts";
import type { Session } from "../drivers/session.ts";
import type { Relation } from "../query/relation.ts";
import { publicStatement } from "../query/statement.ts";
import { drop, rename, select } from "../verbs/columns.ts";
import { complete } from "../verbs/complete.ts";
import { assign, countBy, keyColumns, mutate, summarize, where } from "../verbs/expressions.ts";
import { joinWhere } from "../verbs/join-where.ts";
import { join } from "../verbs/join.ts";
import { distinct, head, sortBy, top } from "../verbs/rows.ts";
import { combineRows } from "../verbs/set-operations.ts";
import { separate } from "../verbs/separate.ts";
import { type CancelOptions, type CollectOptions, type Fetch, fetcher, rowLimit } from "./fetch.ts";

/**
 * A query that has not run yet. Its verbs mean what those of a `DataFrame` do, and each checks its names and types
 * at once, without asking the engine. Only the methods that return a promise run anything.
 *
 * @example
 * const db = await remote.duckdb();
 * const sales = await db.upload("sales", dataFrame({ shop: ["a", "a", "b"], amount: [1, 3, 5] }));
 * const means = sales.groupBy("shop").summarize((c) => ({ mean: c.amount.mean() }));
 * await means.collect(); // => { shop: ["a", "b"], mean: [2, 5] }
 * await db.close();
 *
 * @ts-expect-error It is as covariant as a DataFrame, which the compiler cannot prove. */
export class RemoteFrame<out S = AnyRow> extends Displayable {
  readonly #session: Session;
  readonly #relation: Relation;

  /** @internal */
  constructor(session: Session, relation: Relation) {
    super();
    this.#session = session;
    this.#relation = relation;
  }

  #next<R>(relation: Relation): RemoteFrame<R> {
    return new RemoteFrame(this.#session, relation);
  }

  #relationOf(other: unknown, verb: string): Relation {
    if (other instanceof RemoteFrame && other.#session === this.#session) return other.#relation;
    throw new TypeError(`${verb} needs a remote frame of the same connection. Upload the other frame first.`);
  }

  /** Splits off `signal`, and leaves the other options for `work` to check. */
  async #analyse<O extends CancelOptions, T>(
    verb: string,
    options: O,
    work: (fetch: Fetch, rest: Omit<O, "signal">) => Promise<T>,
  ): Promise<T> {
    checkOptions(options, Object.keys(options ?? {}), verb);
    const { signal, ...rest } = options;
    return work(fetcher(this.#session, { signal }), rest);
  }

  /** The names of the columns, in order. */
  get names(): string[] {
    return [...this.#relation.columns.keys()];
  }

  /** The named columns, in that order. */
  select<const K extends ColumnChoice = never>(...names: KnownList<K, S>): RemoteFrame<Picked<S, K>> {
    return this.#next(select(this.#relation, names));
  }

  /** All but the named columns. */
  drop<const K extends ColumnChoice = never>(...names: KnownList<K, S>): RemoteFrame<Dropped<S, Chosen<K, S>>> {
    return this.#next(drop(this.#relation, names));
  }

  /** Renames columns, given as `{ old: "new" }`. */
  rename<const M extends { [K in Name<S>]?: string }>(names: M & OnlyColumns<M, S>): RemoteFrame<Renamed<S, M>> {
    return this.#next(rename(this.#relation, names));
  }

  /** Renames every column, or those in `columns`, by a function of its name. */
  renameWith<K extends ColumnChoice = string>(
    fn: (name: string) => string,
    options: { readonly columns?: KnownColumns<K, S> } = {},
  ): RemoteFrame<Flatten<Dropped<S, Chosen<K, S>> & AnyRow>> {
    return this.#next(rename(this.#relation, namesWith(this.#relation.columns, fn, options)));
  }

  /**
   * Puts the names in snake case, without accents or punctuation, and numbers any that then repeat.
   */
  cleanNames(): RemoteFrame<Cleaned<S>> {
    return this.#next(rename(this.#relation, cleanedNames(this.#relation.columns)));
  }

  /** Moves columns to the front, or `before` or `after` another. */
  relocate<K extends ColumnChoice, A extends ColumnChoice>(
    names: KnownColumns<K, S>,
    options: RelocateOptions<KnownColumns<A, S>> = {},
  ): RemoteFrame<S> {
    return this.#next(select(this.#relation, relocatedNames(this.#relation.columns, names, options)));
  }

  /** The rows where the condition holds. Those where it is missing are dropped. */
  where(build: (c: Columns<S>) => ExprOf<boolean | null>, options: WarningOptions = {}): RemoteFrame<S> {
    return this.#next(where(this.#relation, [], build, options));
  }

  /** Adds or replaces columns. */
  mutate<M extends Summaries>(
    build: ((c: Columns<S>) => M) | M,
    options: WarningOptions = {},
  ): RemoteFrame<Assigned<S, RowFrom<M>>> {
    return this.#next(mutate(this.#relation, [], build, options));
  }

  /** One row of aggregates. */
  summarize<M extends Summaries>(build: (c: Columns<S>) => M, options: WarningOptions = {}): RemoteFrame<RowFrom<M>> {
    checkOptions(options, ["onWarning"], "summarize");
    return this.#next(summarize(this.#relation, [], build, options));
  }

  /** Groups the rows for the next verb, by columns or by those that a function makes. Missing is a group of its own. */
  groupBy<const K extends KeyChoice = never, M extends Summaries = Record<never, never>>(
    ...keys: KnownListOr<K, S, (c: Columns<S>) => M>
  ): RemoteGroups<WithKeys<S, M>, Chosen<K, S> | Name<RowFrom<M>>> {
    return new RemoteGroups(...withGroupKeys(this.#relation, keys, assign), (relation) => this.#next(relation));
  }

  /** Each combination of the named columns' values with its `count`, sorted. With no names, the number of rows. */
  count<const K extends ColumnChoice = never>(
    ...names: KnownList<K, S>
  ): RemoteFrame<Assigned<Picked<S, K>, { count: number }>> {
    return this.#next(countBy(this.#relation, chooseColumns(this.#relation.columns, names, "count")));
  }

  /** Sorts, with missing last in both directions. Rows that tie keep their order, if they had one. */
  sortBy<K extends KeyChoice = never>(...keys: SortName<K, S>[]): RemoteFrame<S> {
    return this.#next(sortBy(this.#relation, keys));
  }

  /** The first row of each combination of the named columns' values, or of all the columns'. */
  distinct<const K extends ColumnChoice>(...names: KnownList<K, S>): RemoteFrame<S> {
    return this.#next(distinct(this.#relation, names));
  }

  /** Joins another frame of the same connection. Missing keys never match. */
  join<R, const On extends JoinOn = never, How extends JoinKind = "inner", Suffix extends string = "_right">(
    other: RemoteFrame<R>,
    options: JoinOptions<KnownKeys<On, S, R>, How, Suffix> = {},
  ): RemoteFrame<Joined<S, R, On, How, Suffix>> {
    return this.#next(join(this.#relation, this.#relationOf(other, "join"), options));
  }

  /** Pairs the rows for which a condition is true, and keeps every column of both frames. */
  joinWhere<R, How extends JoinWhereKind = "inner", Suffix extends string = "_right">(
    other: RemoteFrame<R>,
    condition: (left: Columns<S>, right: Columns<R>) => ExprOf<boolean | null>,
    options: JoinWhereOptions<How, Suffix> = {},
  ): RemoteFrame<JoinedWhere<S, R, How, Suffix>> {
    return this.#next(joinWhere(this.#relation, this.#relationOf(other, "joinWhere"), condition, options));
  }

  /** The distinct rows that are in either frame. A missing value equals another. */
  union<R>(other: RemoteFrame<R> & SameNames<S, R>): RemoteFrame<Stacked<S | R>> {
    return this.#next(combineRows("union", this.#relation, this.#relationOf(other, "union")));
  }

  /** The distinct rows that are in both frames. */
  intersect<R>(other: RemoteFrame<R> & SameNames<S, R>): RemoteFrame<S> {
    return this.#next(combineRows("intersect", this.#relation, this.#relationOf(other, "intersect")));
  }

  /** The distinct rows that the other frame lacks. */
  difference<R>(other: RemoteFrame<R> & SameNames<S, R>): RemoteFrame<S> {
    return this.#next(combineRows("difference", this.#relation, this.#relationOf(other, "difference")));
  }

  /** Adds a row for each combination of the named columns' values that has none. */
  complete<K extends ColumnChoice, M extends Fillers<S> = Record<never, never>>(
    names: KnownColumns<K, S>,
    options: CompleteOptions<M & OnlyColumns<M, S>> = {},
  ): RemoteFrame<Expanded<S, Chosen<K, S>, M>> {
    return this.#next(complete(this.#relation, [], names, options));
  }

  /** The `n` rows with the largest values of a key, largest first. */
  top<K extends KeyChoice = never>(n: number, key: SortNames<K, S>, options: TopOptions = {}): RemoteFrame<S> {
    return this.#next(top(this.#relation, [], n, key, options));
  }

  /** What a function makes of this frame. */
  pipe<T>(fn: (frame: this) => T): T {
    checkFunction(fn, "The argument of pipe");
    return fn(this);
  }

  /** The first `n` rows, or all but the last if `n` is negative. */
  head(n = 6): RemoteFrame<S> {
    return this.#next(head(this.#relation, [], n));
  }

  /** Cuts a column of text into several. Text with too many or too few pieces makes the query fail. */
  separate<K extends string, const O extends SeparateOptions>(
    name: Known<K, S>,
    options: O,
  ): RemoteFrame<Separated<S, K, O>> {
    return this.#next(separate(this.#relation, name, options));
  }

  /** Throws: collect the rows first. */
  explode(..._: unknown[]): never {
    throw unsupported(this.#relation.dialect, "explode works on lists, so it");
  }

  /** Throws: collect the rows first. */
  unnest(..._: unknown[]): never {
    throw unsupported(this.#relation.dialect, "unnest works on objects, so it");
  }

  /** Throws: collect the rows first. */
  pivotLonger(..._: unknown[]): never {
    throw unsupported(this.#relation.dialect, "pivotLonger repeats every row, so it");
  }

  /** Throws: summarize, collect, and then pivot. */
  pivotWider(..._: unknown[]): never {
    throw unsupported(this.#relation.dialect, "pivotWider takes its names from the data, so it");
  }

  /** Throws: collect the rows first. */
  transpose(..._: unknown[]): never {
    throw unsupported(this.#relation.dialect, "transpose makes a column of each row, so it");
  }

  /** The query in the engine's dialect, with every value written out. */
  toSql(): string {
    return publicStatement(this.#relation);
  }

  /** Runs the query, and brings back its rows. */
  async collect(options: CollectOptions = {}): Promise<DataFrame<S>> {
    checkOptions(options, ["maxRows", "signal"], "collect");
    return frameOf(await fetcher(this.#session, options)(this.#relation, rowLimit(options)));
  }

  /** What `describe` gives for the rows, with exact percentiles. */
  describe(options: DescribeOptions & CancelOptions = {}): Promise<DataFrame<{ stat: string } & AnyRow>> {
    return this.#analyse("describe", options, (fetch, rest) => describe(fetch, this.#relation, rest));
  }

  /** What `summary` gives for the rows. It needs window functions. */
  summary<K extends ColumnChoice = never>(
    options: SummaryOptions<KnownColumns<K, S>> & CancelOptions = {},
  ): Promise<Summary<Picked<S, K>>> {
    return this.#analyse("summary", options, (fetch, rest) => summary(fetch, this.#relation, rest));
  }

  /** What `histogram` gives for one column. */
  histogram<K extends string>(
    name: Known<K, S>,
    options: RemoteHistogramOptions & CancelOptions = {},
  ): Promise<Histogram> {
    return this.#analyse("histogram", options, (fetch, rest) => histogram(fetch, this.#relation, name, rest));
  }

  /** The matrix of correlations among all the columns, in their order. Use `select` first to choose them. */
  cor(options: RemoteCorOptions & CancelOptions = {}): Promise<ReturnType<typeof cor>> {
    return this.#analyse("cor", options, (fetch, rest) => correlations(fetch, this.#relation, rest));
  }

  /** Fits a linear model from centred cross-products. The fit lacks only what has a value for each row. */
  lm<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options: RemoteLmOptions<ColumnName<K, S>> & CancelOptions = {},
  ): Promise<LinearModel> {
    return this.#analyse("lm", options, (fetch, rest) => lm(fetch, this.#relation, formula, rest));
  }

  /** Fits a generalised linear model, by one aggregate query for each iteration. The fit has no rows. */
  glm<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options: RemoteGlmOptions<ColumnName<K, S>> & CancelOptions = {},
  ): Promise<GlmModel> {
    return this.#analyse("glm", options, (fetch, rest) => glm(fetch, this.#relation, formula, rest));
  }

  /** The engine and the columns. Nothing runs. */
  protected toDocument(): Document {
    const columns = this.toJSON().columns.map(({ name, type }) => [`${name}:`, type] as const);
    const sentence = `A query on ${this.#session.name}. Call collect() for its rows.`;
    return [paragraph([sentence]), facts(columns, { tight: true, indent: 2, gap: 1 })];
  }

  /** The engine, and the names and types of the columns. Nothing runs. */
  toJSON(): { database: string; columns: { name: string; type: ColumnType }[] } {
    return {
      database: this.#session.name,
      columns: Array.from(this.#relation.columns, ([name, { type }]) => ({ name, type })),
    };
  }
}

/**
 * A remote frame in groups. Each verb works within them, and returns an ordinary remote frame.
 *
 * @ts-expect-error As for `RemoteFrame`. */
export class RemoteGroups<out S = AnyRow, K extends string = string> {
  readonly #relation: Relation;
  readonly #keys: readonly string[];
  readonly #toFrame: <R>(relation: Relation) => RemoteFrame<R>;

  /** @internal */
  constructor(relation: Relation, keys: readonly string[], toFrame: <R>(relation: Relation) => RemoteFrame<R>) {
    keyColumns(relation, keys);
    this.#relation = relation;
    this.#keys = keys;
    this.#toFrame = toFrame;
  }

  /** One row for each group, sorted by key with missing last. */
  summarize<M extends Summaries>(
    build: (c: Columns<S, K>) => M,
    options: WarningOptions = {},
  ): RemoteFrame<Assigned<Selected<S, K>, RowFrom<M>>> {
    checkOptions(options, ["onWarning"], "summarize");
    return this.#toFrame(summarize(this.#relation, this.#keys, build, options));
  }

  /** Adds or replaces columns, with aggregates and windows taken within each group. */
  mutate<M extends Summaries>(
    build: ((c: Columns<S, K>) => M) | M,
    options: WarningOptions = {},
  ): RemoteFrame<Assigned<S, RowFrom<M>>> {
    return this.#toFrame(mutate(this.#relation, this.#keys, build, options));
  }

  /** The rows where the condition holds, with aggregates and windows taken within each group. */
  where(build: (c: Columns<S, K>) => ExprOf<boolean | null>, options: WarningOptions = {}): RemoteFrame<S> {
    return this.#toFrame(where(this.#relation, this.#keys, build, options));
  }

  /** The keys of each group, with its `count`. */
  count(): RemoteFrame<Assigned<Selected<S, K>, { count: number }>> {
    return this.#toFrame(countBy(this.#relation, this.#keys));
  }

  /** The first `n` rows of each group, with the groups in order. */
  head(n = 6): RemoteFrame<S> {
    return this.#toFrame(head(this.#relation, this.#keys, n));
  }

  /** The `n` rows of each group with the largest values of a key, largest first, with the groups in order. */
  top<N extends KeyChoice = never>(n: number, key: SortNames<N, S>, options: TopOptions = {}): RemoteFrame<S> {
    return this.#toFrame(top(this.#relation, this.#keys, n, key, options));
  }

  /** Adds a row for each combination of a group's own values in the named columns that has none. */
  complete<N extends ColumnChoice, M extends Fillers<S> = Record<never, never>>(
    names: KnownColumns<N, S>,
    options: CompleteOptions<M & OnlyColumns<M, S>> = {},
  ): RemoteFrame<Expanded<S, K | Chosen<N, S, K>, M>> {
    return this.#toFrame(complete(this.#relation, this.#keys, names, options));
  }

  /** What a function makes of these groups. */
  pipe<T>(fn: (groups: this) => T): T {
    checkFunction(fn, "The argument of pipe");
    return fn(this);
  }

  /** Throws, since an engine cannot call a JavaScript function. */
  apply(_fn: never): never {
    throw unsupported(this.#relation.dialect, "apply calls a JavaScript function, so it");
  }

  /** Throws, since an engine cannot draw from the seeded generator. */
  sample(_size: never, _options?: never): never {
    throw unsupported(this.#relation.dialect, "sample draws from Ogive's seeded generator, so it");
  }
}
