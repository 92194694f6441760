import type { Dialect } from "../dialects/dialect.ts";
import { NAME_PREFIX, type Relation, selectFrom, type Shortcut, subquery } from "./relation.ts";

interface Definition {
  readonly name: string;
  readonly sql: string;
}

/**
 * Gives names to expressions over a relation's rows. Each layer of names is a subquery that also keeps every
 * column below it, so SQL that was written before a name was added stays valid after.
 */
export class Scope {
  readonly dialect: Dialect;
  readonly #counter: { next: number };
  readonly #layers: Definition[][] = [];
  readonly #names = new Map<string, string>();
  readonly #shortcuts: Shortcut[] = [];

  /** A scope made from another never repeats that one's names. */
  constructor(source: Pick<Relation, "dialect" | "nextName"> | Scope) {
    this.dialect = source.dialect;
    this.#counter = source instanceof Scope ? source.#counter : { next: source.nextName };
  }

  newName(): string {
    return `${NAME_PREFIX}${this.#counter.next++}`;
  }

  /** A name for the expression. A window function must have one before anything uses it. */
  define(sql: string): string {
    const known = this.#names.get(sql);
    if (known) return known;
    const definition = { name: this.newName(), sql };
    const mentioned = new Set(sql.match(/\w+/g));
    const lowest = this.#layers.findLastIndex((layer) => layer.some(({ name }) => mentioned.has(name))) + 1;
    (this.#layers[lowest] ??= []).push(definition);
    this.#names.set(sql, definition.name);
    return definition.name;
  }

  /** Offers other SQL for a name that this scope has defined. It may use whatever names that one's layer can. */
  addShortcut(name: string, hopeful: string, failsAs: Shortcut["failsAs"]): void {
    const { sql } = this.#layers.flat().find((definition) => definition.name === name)!;
    this.#shortcuts.push({ careful: `${sql} AS ${name}`, hopeful: `${hopeful} AS ${name}`, failsAs });
  }

  /** SQL for the expression that is short enough to write several times. */
  short(sql: string): string {
    return sql.length > this.dialect.inlineLimit ? this.define(sql) : sql;
  }

  /** The relation with every name in reach. */
  close(relation: Relation): Relation {
    let { from, filters } = relation;
    for (const layer of this.#layers) {
      from = subquery(
        selectFrom(
          { from, filters },
          ["*", ...layer.map(({ name, sql }) => `${sql} AS ${name}`)],
          this.dialect.fence ?? "",
        ),
      );
      filters = [];
    }
    return {
      ...relation,
      from,
      filters,
      inOrder: relation.inOrder && !this.#layers.flat().some(({ sql }) => sql.includes(" OVER (")),
      nextName: this.#counter.next,
      shortcuts: [...relation.shortcuts, ...this.#shortcuts],
    };
  }
}
