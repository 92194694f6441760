import type { TableOptions } from "@ogive/display";
import { counted, Displayable, type Document, paragraph, type View } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { Groups } from "../order/groups.ts";
import type { Columns, Condition, Mutations, Summaries } from "../expression/build.ts";
import { tableDocument } from "../print/table-document.ts";
import { formatTable, type PrintOptions } from "../print/text-table.ts";
import type { AnyRow, KnownNames } from "../types/row.ts";
import type { Assigned, RowFrom, Selected } from "../types/verb-rows.ts";
import { select } from "../verbs/columns.ts";
import { countBy } from "../verbs/count.ts";
import { groupKeys, mutate, summarize, where } from "../verbs/expressions.ts";
import { fill, type FillOptions } from "../verbs/missing.ts";
import { groupHeads, groupTails } from "../verbs/group-ends.ts";
import type { SortName } from "../verbs/sort.ts";
import { quotedList } from "../column/value-text.ts";
import type { DataFrame } from "./data-frame.ts";
import { type FrameJson, tableToJson } from "./json.ts";
import { rowReader } from "./rows.ts";
import { makeTable, takeRows, type Table } from "./table.ts";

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
  readonly #toFrame: <R>(table: Table) => DataFrame<R>;

  /** Not for users: call `groupBy`. */
  constructor(table: Table, keys: readonly string[], toFrame: <R>(table: Table) => DataFrame<R>) {
    super();
    this.#table = table;
    this.#keys = keys;
    this.#groups = new Groups([...select(table, keys).columns.values()], table.nrow);
    this.#toFrame = toFrame;
  }

  /**
   * One row for each group, sorted by key with missing last: the keys, and then each summary.
   *
   * @example
   * const sales = dataFrame({ shop: ["b", "a", "b"], sold: [1, 2, 3] });
   * sales.groupBy("shop").summarize((c) => ({ sold: c.sold.sum() })); // => { shop: ["a", "b"], sold: [2, 4] }
   */
  summarize<M extends Summaries>(
    build: (c: Columns<S>) => M,
    options: WarningOptions = {},
  ): DataFrame<Assigned<Selected<S, K>, RowFrom<M>>> {
    return this.#toFrame(summarize(this.#table, this.#keys, this.#groups, build, options));
  }

  /** Adds or replaces columns, with aggregates and windows taken within each group. The rows keep their order. */
  mutate<M extends Mutations>(
    build: ((c: Columns<S>) => M) | M,
    options: WarningOptions = {},
  ): DataFrame<Assigned<S, RowFrom<M>>> {
    return this.#toFrame(mutate(this.#table, this.#groups, build, options));
  }

  /** The rows where a condition holds, with aggregates and windows taken within each group. The rows keep their order. */
  where(build: (c: Columns<S>) => Condition, options: WarningOptions = {}): DataFrame<S> {
    return this.#toFrame(where(this.#table, this.#groups, build, options));
  }

  /** The keys and the `count` of rows of each group. */
  count(): DataFrame<Assigned<Selected<S, K>, { count: number }>> {
    return this.#toFrame(countBy(this.#table, this.#keys));
  }

  /**
   * The first `n` rows of each group, with the groups sorted by key. `sortBy` gives the same rows as sorting the frame
   * first, but sooner, like dplyr's `slice_min` and `slice_max`.
   *
   * @example
   * dataFrame({ g: ["a", "a", "b"], x: [1, 5, 2] }).groupBy("g").head(1, { sortBy: desc("x") }).col("x"); // => [5, 2]
   */
  head<N extends string>(
    n = 6,
    options: { readonly sortBy?: SortName<N, S> | readonly SortName<N, S>[] } = {},
  ): DataFrame<S> {
    return this.#toFrame(groupHeads(this.#table, this.#groups, n, options));
  }

  /** The last `n` rows of each group, with the groups sorted by key. */
  tail(n = 6): DataFrame<S> {
    return this.#toFrame(groupTails(this.#table, this.#groups, n));
  }

  /** Fills each missing value from the nearest one in its own group. */
  fill<N extends string>(names: KnownNames<N, S>, options: FillOptions = {}): DataFrame<S> {
    return this.#toFrame(fill(this.#table, this.#groups, names, options));
  }

  /** Each group's `key` and its rows as a `frame`, sorted by key. */
  groups(): Group<S, K>[] {
    const keyOf = rowReader(makeTable(groupKeys(this.#table, this.#keys, this.#groups)));
    const groups: Group<S, K>[] = [];
    this.#groups.forEach((start, end, rows) => {
      groups.push({
        key: keyOf(groups.length) as never,
        frame: this.#toFrame(takeRows(this.#table, rows.subarray(start, end), false)),
      });
    });
    return groups;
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
