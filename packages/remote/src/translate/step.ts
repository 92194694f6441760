import type { ColumnInfo, Description } from "@ogive/data-frame/internal";
import type { Dialect, Kind } from "../dialects/dialect.ts";
import type { Scope } from "../query/scope.ts";
import type { Value } from "../query/value.ts";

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

/** What a step gives: a value, less what inference knows. */
export type Written = Omit<Value, "type" | keyof Description>;
