import type { ColumnInfo, Description } from "@ogive/data-frame/internal";
import type { Dialect, Kind } from "../dialects/dialect.ts";
import type { Aggregator, Partition, Spread } from "../query/grouping.ts";
import type { Scope } from "../query/scope.ts";
import type { Value } from "../query/value.ts";

/** Gives the name of an aggregate call's result, over a group or over a window. */
export type Measure = (call: string, hopeful?: string) => string;

/** Gives SQL for a spread over a group or over a window. */
export type Centred = (spread: Spread) => string;

/** All that is needed to write one node of an expression, whose args are already written. */
export interface Step {
  readonly scope: Scope;
  readonly dialect: Dialect;
  readonly args: readonly Value[];
  /** The first two args, where the node has that many. */
  readonly x: Value;
  readonly y: Value;
  /** What the result would be in memory. */
  readonly info: ColumnInfo;
  as(value: Value, kind: Kind): string;
}

export interface WindowStep extends Step {
  readonly rows: Partition;
}

/** Its args belong to the aggregator's rows, and its scope is the aggregator's. */
export interface AggregateStep extends Step {
  readonly aggregator: Aggregator;
  /** The aggregator's own two, under the operation's name. */
  readonly measure: Measure;
  readonly centred: Centred;
  /** Whether quantiles are to work in bounded memory. */
  readonly spills: boolean;
}

/** What a step gives: a value, less what inference knows. */
export type Written = Omit<Value, "type" | keyof Description>;

export function asDouble(sql: string): Written {
  return { sql, kind: "double" };
}

export function asBoolean(sql: string): Written {
  return { sql, kind: "boolean" };
}

export function asText(sql: string): Written {
  return { sql, kind: "text" };
}
