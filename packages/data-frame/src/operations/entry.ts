import type { Blocks } from "@ogive/numeric/internal";
import type { ColumnType } from "../column/column-type.ts";
import type { HeldColumn } from "../column/late-column.ts";
import type { Vector } from "../column/vector.ts";
import type { ColumnInfo, ValueInfo } from "../expression/value-info.ts";
import type { Table } from "../frame/table.ts";
import type { Step } from "../kernels/steps.ts";
import type { Groups } from "../order/groups.ts";
import type { Slots } from "../order/slots.ts";

// The kinds of entry in the table of operations. `S` is the settings that the entry's nodes hold beside their args.

/** Something about each of a node's args. An entry reads only as many as its operation takes. */
export type Args<T> = readonly [T, T, T, ...T[]];

/** A node as its entry sees it. */
export type Settings<S = unknown> = Readonly<S> & { readonly op: string };

/** A node with no args, whose values are there already. */
export interface Leaf<S = unknown> {
  readonly kind: "leaf";
  readonly type: (columns: ReadonlyMap<string, ColumnInfo>, node: Settings<S>) => ValueInfo;
  readonly kernel: (table: Table, node: Settings<S>) => HeldColumn;
}

interface Computed<S> {
  /** The result's type, unit and label. It throws if the args are not what the operation needs. */
  readonly type: (args: Args<ValueInfo>, node: Settings<S>) => ColumnInfo;
  /** How a literal among the args is read. By default, text beside a time is a time. */
  readonly literal?: (literal: ValueInfo, args: readonly ValueInfo[]) => ValueInfo;
  /** Whether a bare number among the args hides the result's unit, or the args' hidden units are of no account. */
  readonly formerUnit?: "sets" | "ignores";
  /** Whether the result is always a boolean, which a callback might put beside `||` by mistake. */
  readonly isCondition?: true;
}

/** What is known of a node when its kernel runs. */
export interface Call {
  /** The result's type, and the number of its values. */
  readonly type: ColumnType;
  readonly length: number;
  readonly infos: Args<ValueInfo>;
}

/** Works on doubles in blocks, fused with the steps around it. */
interface Stepped<S> {
  readonly step: (args: Args<ValueInfo>, node: Settings<S>, type: ColumnType) => Step;
}

/** Works on whole columns, wherever it has no step for its args. */
interface Columnar<S> {
  readonly step?: (args: Args<ValueInfo>, node: Settings<S>, type: ColumnType) => Step | undefined;
  /** A result with few distinct values may be a late column: those values, and each row's position among them. */
  readonly kernel: (args: Args<Vector>, node: Settings<S>, call: Call) => HeldColumn;
  /** Whether the kernel takes a constant as a single value. Otherwise all its args are as long as its result. */
  readonly takesConstants?: true;
  /** Whether only the values can tell the result's type. */
  readonly guessesType?: true;
  /** Whether only the values can tell the result's unit, which the kernel then sets. */
  readonly findsUnit?: true;
}

/** One value from the args' values in the same row. */
export type Rowwise<S = unknown> = { readonly kind: "rowwise" } & Computed<S> & (Stepped<S> | Columnar<S>);

/** One value for each group. The evaluator applies a `missing` among the settings, so the kernel only skips. */
export interface Aggregate<S = unknown> extends Computed<S> {
  readonly kind: "aggregate";
  /** The args have a value for each row, and the result has one for each slot. */
  readonly kernel: (args: Args<Vector>, node: Settings<S>, slots: Slots) => Vector;
  /** The same from one arg's numbers a block at a time, where there are several slots. Undefined leaves it to `kernel`. */
  readonly streamed?: (numbers: Blocks, type: ColumnType, node: Settings<S>, slots: Slots) => Vector | undefined;
  /** Whether the result is one row's value, so that `missing: "propagate"` is about that row alone, and the kernel's job. */
  readonly picksRow?: true;
  /** Whether only the values can tell the result's type. */
  readonly guessesType?: true;
}

/** One value for each row, from the rows of its group in their order. */
export interface Window<S = unknown> extends Computed<S> {
  readonly kind: "window";
  readonly kernel: (args: Args<Vector>, node: Settings<S>, groups: Groups, type: ColumnType) => Vector;
}

export type Entry = Leaf | Rowwise | Aggregate | Window;
