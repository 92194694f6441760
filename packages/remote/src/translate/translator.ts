import {
  argsAsRead,
  descriptionOf,
  entryOf,
  type ExprNode,
  inferAll,
  postOrder,
  type ValueInfo,
} from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import type { Refusal } from "../operations/entry.ts";
import { SQL } from "../operations/table.ts";
import { type Aggregator, broadcasting } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import { columnNamed } from "../query/relation.ts";
import { kindFor, literalSql, onlyIf, sqlAs, type Value } from "../query/value.ts";
import { noneMissing } from "./measure.ts";
import type { AggregateStep, WindowStep, Written } from "./step.ts";

/** A node that is worked out from its args. */
type Computed = Exclude<ExprNode, { op: "column" | "literal" }>;

/** A step that serves every kind of operation. */
type AnyStep = AggregateStep & WindowStep;
type AnyWriter = (step: AnyStep, node: Computed) => Written;

function isAggregate(node: ExprNode): boolean {
  return entryOf(node).kind === "aggregate";
}

/** An aggregate's result under its policy for missing values, given the one that skips them. */
function withMissingPolicy(result: Written, step: AggregateStep, node: Computed): Written {
  if (!("missing" in node) || node.missing === "skip") return result;
  const complete = noneMissing(step.args, step.measure);
  if (node.missing === "error")
    return { ...result, sql: guarded(step.dialect, result.sql, `NOT ${complete}`, "missing") };
  return "picksRow" in entryOf(node) ? result : { ...result, sql: onlyIf(complete, result.sql) };
}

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
      // Refusals come first: inference cannot see past `map`, and would complain of its type instead.
      for (const node of postOrder([root])) if (node.op !== "column" && node.op !== "literal") this.#writerOf(node);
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
    const given = node.args.map((arg) => this.#infos.get(arg)!);
    const infos = argsAsRead(node, given);
    const args = node.args.map((arg, i) => {
      if (infos[i] !== given[i]) return this.#literal(infos[i]!);
      return isAggregate(node) ? this.#rows.translate(arg) : this.#values.get(arg)!;
    });
    const step = this.#step(node, args);
    let written = this.#writerOf(node)(step, node);
    if (isAggregate(node)) written = withMissingPolicy(written, step, node);
    const { type, ordered } = info;
    return { ordered, ...written, sql: scope.short(written.sql), type, ...descriptionOf(info) };
  }

  #writerOf({ op }: Computed): AnyWriter {
    const writer = SQL[op] as AnyWriter | Refusal;
    if (typeof writer === "function") return writer;
    throw unsupported(this.#aggregator.scope.dialect, writer.reason, writer.advice);
  }

  #literal({ type, unit, literal = null }: ValueInfo): Value {
    const { dialect } = this.#aggregator.scope;
    if (type === "object") throw unsupported(dialect, "A value that is not a number, text, a boolean or a date");
    const kind = kindFor(type, true);
    return { sql: literalSql(dialect, literal, kind), kind, type, unit, literal };
  }

  #step(node: ExprNode, args: readonly Value[]): AnyStep {
    const aggregator = this.#aggregator;
    const { scope, rows } = aggregator;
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
      rows,
      aggregator,
      measure: (call, hopeful) => aggregator.measure(node.op, call, hopeful),
      centred: (spread) => aggregator.centred(node.op, spread),
      spills: this.#options.spills ?? false,
    };
  }
}
