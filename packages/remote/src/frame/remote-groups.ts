import type { AnyRow, Columns, ExprOf } from "@ogive/data-frame";
import type { Assigned, RowFrom, Selected, Summaries } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import type { Relation } from "../query/relation.ts";
import { countBy, keyColumns, mutate, summarize, where } from "../verbs/expressions.ts";
import { head } from "../verbs/rows.ts";
import type { RemoteFrame } from "./remote-frame.ts";

/** A remote frame in groups. Each verb works within them, and returns an ordinary remote frame. */
export class RemoteGroups<
  // @ts-expect-error: as for RemoteFrame.
  out S = AnyRow,
  K extends string = string,
> {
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
    build: (c: Columns<S>) => M,
    options: WarningOptions = {},
  ): RemoteFrame<Assigned<Selected<S, K>, RowFrom<M>>> {
    checkOptions(options, ["onWarning"], "summarize");
    return this.#toFrame(summarize(this.#relation, this.#keys, build, options));
  }

  /** Adds or replaces columns, with aggregates and windows taken within each group. */
  mutate<M extends Summaries>(
    build: ((c: Columns<S>) => M) | M,
    options: WarningOptions = {},
  ): RemoteFrame<Assigned<S, RowFrom<M>>> {
    return this.#toFrame(mutate(this.#relation, this.#keys, build, options));
  }

  /** The rows where the condition holds, with aggregates and windows taken within each group. */
  where(build: (c: Columns<S>) => ExprOf<boolean | null>, options: WarningOptions = {}): RemoteFrame<S> {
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
}
