import { type Dialect, unsupported } from "../dialects/dialect.ts";
import { orderBy, type OrderTerm, type Relation, selectFrom, type Shortcut, subquery } from "./relation.ts";
import { Scope } from "./scope.ts";
import { groupKey, sortKey, type Value } from "./value.ts";

/** The rows of a relation in groups, over which windows run. */
export class Partition {
  readonly scope: Scope;
  readonly dialect: Dialect;
  readonly relation: Relation;
  readonly keys: readonly Value[];

  constructor(relation: Relation, keys: readonly Value[] = []) {
    this.scope = new Scope(relation);
    this.dialect = relation.dialect;
    this.relation = relation;
    this.keys = keys;
  }

  /** The name of `call` over each row's group. `what` is the method that needs it. */
  over(what: string, call: string, order: readonly OrderTerm[] = [], frame = ""): string {
    if (!this.dialect.hasWindows)
      throw unsupported(
        this.dialect,
        `${what} needs a window function here, so it`,
        "Use a newer server, or collect the rows first.",
      );
    const groups = this.keys.length > 0 ? `PARTITION BY ${this.keys.map(groupKey).join(", ")}` : "";
    return this.scope.define(`${call} OVER (${[groups, orderBy(order), frame].filter(Boolean).join(" ")})`);
  }

  /** The order of the rows, for a method that means nothing without one. */
  rowOrder(what: string): readonly OrderTerm[] {
    if (this.relation.order.length > 0) return this.relation.order;
    throw new TypeError(`${what} depends on the order of the rows, but this table has none. Call sortBy first.`);
  }

  close(): Relation {
    return this.scope.close(this.relation);
  }
}

/** Where aggregates go: into a GROUP BY, or into windows so that each row gets its group's value. */
export interface Aggregator {
  readonly rows: Partition;
  /** The scope of expressions that use the aggregates. */
  readonly scope: Scope;
  readonly collapses: boolean;
  /** The name of an aggregate call's result. `hopeful` is a faster call that gives the same result, or fails. */
  measure(what: string, call: string, hopeful?: string): string;
}

export function broadcasting(rows: Partition): Aggregator {
  return { rows, scope: rows.scope, collapses: false, measure: (what, call) => rows.over(what, call) };
}

/** Makes one row of each group. */
export class Grouping implements Aggregator {
  readonly rows: Partition;
  readonly scope: Scope;
  readonly collapses = true;
  /** The keys as the grouped rows have them. */
  readonly keys: readonly Value[];
  readonly #measures = new Map<string, string>();
  readonly #hopeful = new Map<string, string>();

  constructor(relation: Relation, keys: readonly Value[] = []) {
    this.rows = new Partition(relation, keys);
    this.scope = new Scope(this.rows.scope);
    this.keys = keys.map((key) => ({ ...key, sql: this.scope.newName(), loose: undefined, stored: undefined }));
  }

  measure(_: string, call: string, hopeful?: string): string {
    if (hopeful) this.#hopeful.set(call, hopeful);
    if (!this.#measures.has(call)) this.#measures.set(call, this.scope.newName());
    return this.#measures.get(call)!;
  }

  /** The groups in the order of their keys, with the given columns. */
  close(columns: Relation["columns"]): Relation {
    if (this.#measures.size === 0) this.measure("count", "count(*)");
    // Whatever is named lies in a subquery, and shards aggregate nothing above one.
    if ([...this.#measures.keys()].some((call) => this.rows.dialect.needsGathering?.(call)))
      this.rows.scope.define("1");
    const rows = this.rows.close();
    const keys = this.rows.keys.map((key, i) => `${groupKey(key)} AS ${this.keys[i]!.sql}`);
    const list = [...keys, ...Array.from(this.#measures, ([call, name]) => `${call} AS ${name}`)];
    const shortcuts = Array.from(this.#hopeful, ([call, hopeful]): Shortcut => {
      const alias = ` AS ${this.#measures.get(call)}`;
      return [call + alias, hopeful + alias];
    });
    const groupBy = this.keys.length > 0 ? `GROUP BY ${this.keys.map(({ sql }) => sql).join(", ")}` : "";
    // A lone row is in order by any of its values.
    const terms = this.keys.length > 0 ? this.keys.map((key) => sortKey(rows.dialect, key)) : [this.#anyMeasure()];
    const from = subquery(selectFrom(rows, list, groupBy), "groups");
    return this.scope.close({
      ...rows,
      from,
      filters: [],
      columns,
      order: terms.map((sql) => ({ sql })),
      inOrder: this.keys.length === 0,
      shortcuts: [...rows.shortcuts, ...shortcuts],
    });
  }

  #anyMeasure(): string {
    return this.#measures.values().next().value!;
  }
}
