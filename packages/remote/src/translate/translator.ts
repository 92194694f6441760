import {
  besideTime,
  descriptionOf,
  type ExprNode,
  inferAll,
  isAggregate,
  isWindow,
  postOrder,
  type ValueInfo,
} from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { type Aggregator, broadcasting } from "../query/grouping.ts";
import { columnNamed } from "../query/relation.ts";
import { kindFor, literalSql, sqlAs, type Value } from "../query/value.ts";
import { writeAggregate } from "./aggregate.ts";
import { writeRowwise } from "./rowwise.ts";
import type { Step } from "./step.ts";
import { writeWindow } from "./window.ts";

export interface TranslateOptions {
  /** Whether quantiles are to work in bounded memory, at some cost in speed. */
  readonly spills?: boolean;
}

/** Writes expressions as SQL: one value for each group if the aggregator collapses them, and else for each row. */
export class Translator {
  readonly #aggregator: Aggregator;
  readonly #options: TranslateOptions;
  readonly #infos = new Map<ExprNode, ValueInfo>();
  readonly #values = new Map<ExprNode, Value>();
  /** For the args of an aggregate, which have a value for each row. */
  readonly #rows: Translator;

  constructor(aggregator: Aggregator, options: TranslateOptions = {}) {
    this.#aggregator = aggregator;
    this.#options = options;
    this.#rows = aggregator.collapses ? new Translator(broadcasting(aggregator.rows), options) : this;
  }

  infoOf(root: ExprNode): ValueInfo {
    if (!this.#infos.has(root)) {
      // Inference cannot see past `map`, and would complain of its type instead.
      for (const node of postOrder([root])) if (node.op === "map") writeRowwise(node, this.#step(node, []));
      for (const [node, info] of inferAll([root], this.#aggregator.rows.relation.columns)) this.#infos.set(node, info);
    }
    return this.#infos.get(root)!;
  }

  translate(root: ExprNode): Value {
    this.infoOf(root);
    const isLeaf = (node: ExprNode) => this.#values.has(node) || (this.#rows !== this && isAggregate(node));
    for (const node of postOrder([root], isLeaf))
      if (!this.#values.has(node)) this.#values.set(node, this.#write(node));
    return this.#values.get(root)!;
  }

  #write(node: ExprNode): Value {
    const { rows, scope } = this.#aggregator;
    if (node.op === "column") return columnNamed(rows.relation, node.name);
    const info = this.#infos.get(node)!;
    if (node.op === "literal") return this.#literal(info);
    const infos = node.args.map((arg) => this.#infos.get(arg)!);
    const args = node.args.map((arg, i) => {
      if (isAggregate(node)) return this.#rows.translate(arg);
      const adapted = node.op === "concat" ? infos[i]! : besideTime(infos[i]!, infos);
      return adapted === infos[i] ? this.#values.get(arg)! : this.#literal(adapted);
    });
    const step = this.#step(node, args);
    const written = isAggregate(node)
      ? writeAggregate(node, step, this.#aggregator, this.#options.spills ?? false)
      : isWindow(node)
        ? writeWindow(node, step, rows)
        : writeRowwise(node, step);
    const { type, ordered } = info;
    return { ordered, ...written, sql: scope.short(written.sql), type, ...descriptionOf(info) };
  }

  #literal({ type, unit, literal = null }: ValueInfo): Value {
    const { dialect } = this.#aggregator.scope;
    if (type === "object") throw unsupported(dialect, "A value that is not a number, text, a boolean or a date");
    const kind = kindFor(type, true);
    return { sql: literalSql(dialect, literal, kind), kind, type, unit, literal };
  }

  #step(node: ExprNode, args: readonly Value[]): Step {
    const { scope } = this.#aggregator;
    const { dialect } = scope;
    const [x, y] = args as [Value, Value];
    const info = this.#infos.get(node)!;
    return {
      scope,
      dialect,
      args,
      x,
      y,
      info,
      as: (value, kind) => sqlAs(dialect, value, kind),
    };
  }
}
