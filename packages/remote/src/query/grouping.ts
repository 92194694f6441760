import { type Dialect, unsupported } from "../dialects/dialect.ts";
import { guarded } from "./guard.ts";
import { orderBy, type OrderTerm, type Relation, selectFrom, type Shortcut, subquery } from "./relation.ts";
import { Scope } from "./scope.ts";
import { allPresent, groupKey, onlyIf, sortKey, type Value } from "./value.ts";

/** The frame of a window that holds the rows which tie with this one in its order. */
export const PEERS = "RANGE BETWEEN CURRENT ROW AND CURRENT ROW";

/** The rows of a relation in groups, over which windows run. */
export class Partition {
  readonly scope: Scope;
  readonly dialect: Dialect;
  readonly relation: Relation;
  readonly keys: readonly Value[];

  constructor(relation: Relation, keys: readonly Value[] = [], sibling?: Scope) {
    this.scope = new Scope(sibling ?? relation);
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

/** An aggregate, such as a variance, whose result does not change if a constant is taken from each of its args. */
export interface Spread {
  readonly aggregate: string;
  readonly args: readonly string[];
  /** The name of its result for the args as they are. */
  plain(): string;
  /** Whether that result has lost too many digits. */
  isNarrow(): string;
}

/** The call of the aggregate on each arg less its group's least. */
function centredCall(rows: Partition, what: string, { aggregate, args }: Spread): string {
  const { arrays, hasWindows } = rows.dialect;
  if (hasWindows) return `${aggregate}(${args.map((x) => `${x} - ${rows.over(what, `min(${x})`)}`).join(", ")})`;
  const whole = args.map((x) => onlyIf(allPresent(args), x));
  return arrays.reduce(
    aggregate,
    whole.map((x) => [arrays.collect(x), (value) => `${value} - min(${x})`]),
  );
}

/** Where aggregates go: into a GROUP BY, or into windows so that each row gets its group's value. */
export interface Aggregator {
  readonly rows: Partition;
  /** The scope of expressions that use the aggregates. */
  readonly scope: Scope;
  readonly collapses: boolean;
  /** The name of an aggregate call's result. `hopeful` is a faster call that gives the same result, or fails. */
  measure(what: string, call: string, hopeful?: string): string;
  centred(what: string, spread: Spread): string;
}

export function broadcasting(rows: Partition): Aggregator {
  return {
    rows,
    scope: rows.scope,
    collapses: false,
    measure: (what, call) => rows.over(what, call),
    centred(what, spread) {
      return rows.over(what, centredCall(rows, what, spread));
    },
  };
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
  /** By the name of the plain result. */
  readonly #spreads = new Map<string, { spread: Spread; narrow: string }>();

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

  centred(_: string, spread: Spread): string {
    const name = spread.plain();
    this.#spreads.set(name, { spread, narrow: spread.isNarrow() });
    return name;
  }

  /** The groups as a subquery, with `calls` in place of the measures of those names. */
  #grouped(rows: Relation, calls: ReadonlyMap<string, string> = new Map()): string {
    const keys = this.rows.keys.map((key, i) => `${groupKey(key)} AS ${this.keys[i]!.sql}`);
    const measures = Array.from(this.#measures, ([call, name]) => `${calls.get(name) ?? call} AS ${name}`);
    const groupBy = this.keys.length > 0 ? `GROUP BY ${this.keys.map(({ sql }) => sql).join(", ")}` : "";
    return subquery(selectFrom(rows, [...keys, ...measures], groupBy), "groups");
  }

  /** The groups with their spreads centred, and the plain groups, which fail if any spread needed that. */
  #centring(rows: Relation): Shortcut {
    const narrow = Array.from(this.#spreads.values(), ({ narrow }) => narrow).join(" OR ");
    const filters = [`${guarded(rows.dialect, "1", narrow, "narrow")} = 1`];
    const hopeful = subquery(selectFrom({ from: this.#grouped(rows), filters }, ["*"]), "groups");
    const centring = new Partition(rows, this.rows.keys, this.scope);
    const calls = new Map(Array.from(this.#spreads, ([name, { spread }]) => [name, centredCall(centring, "", spread)]));
    return { careful: this.#grouped(centring.close(), calls), hopeful, failsAs: "narrow" };
  }

  /** The groups in the order of their keys, with the given columns. */
  close(columns: Relation["columns"]): Relation {
    if (this.#measures.size === 0) this.measure("count", "count(*)");
    // Whatever is named lies in a subquery, and shards aggregate nothing above one.
    if ([...this.#measures.keys()].some((call) => this.rows.dialect.needsGathering?.(call)))
      this.rows.scope.define("1");
    const rows = this.rows.close();
    const shortcuts = Array.from(this.#hopeful, ([call, hopeful]): Shortcut => {
      const alias = ` AS ${this.#measures.get(call)}`;
      return { careful: call + alias, hopeful: hopeful + alias, failsAs: "finite" };
    });
    const centring = this.#spreads.size > 0 ? this.#centring(rows) : undefined;
    // A lone row is in order by any of its values.
    const terms = this.keys.length > 0 ? this.keys.map((key) => sortKey(rows.dialect, key)) : [this.#anyMeasure()];
    return this.scope.close({
      ...rows,
      from: centring?.careful ?? this.#grouped(rows),
      filters: [],
      columns,
      order: terms.map((sql) => ({ sql })),
      inOrder: this.keys.length === 0,
      shortcuts: [...rows.shortcuts, ...shortcuts, ...(centring ? [centring] : [])],
    });
  }

  #anyMeasure(): string {
    return this.#measures.values().next().value!;
  }
}
