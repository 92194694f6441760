import type { ColumnType } from "@ogive/data-frame";
import type { Table } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import type { Relation } from "../query/relation.ts";

/** A cell as a driver gives it. A time is in milliseconds, and a whole number is a bigint only if it must be. */
export type Cell = number | bigint | string | boolean | null;

export interface ResultColumn {
  readonly name: string;
  readonly type: ColumnType;
  readonly cells: Cell[];
}

export interface RunLimits {
  readonly signal?: AbortSignal | undefined;
  /** The driver may stop reading at any point past this many rows. */
  readonly maxRows?: number | undefined;
  /** The query may well fail and be tried another way, so a failure must not spoil the caller's transaction. */
  readonly tentative?: boolean | undefined;
}

/** All that differs between engines in talking to them. Calls come one at a time. */
export interface Driver {
  readonly dialect: Dialect;
  /** Where the data is, with no password. */
  readonly location: string;
  run(sql: string, limits?: RunLimits): Promise<ResultColumn[]>;
  /** Whether a `tentative` query is safe just now. Without this method it always is. */
  mayTry?(): Promise<boolean>;
  /** `path` is the table's name, after that of its schema if one was given. */
  table(path: readonly string[], limits: RunLimits): Promise<Relation>;
  /** Whether `table` would find one of this bare name. */
  hasTable(name: string, limits: RunLimits): Promise<boolean>;
  hasSchema(path: readonly string[], limits: RunLimits): Promise<boolean>;
  /** Gives the new table's path. A failure leaves things as they were, and the caller's transaction stays open. */
  upload(path: readonly string[], table: Table, replace: boolean, limits: RunLimits): Promise<readonly string[]>;
  close(): Promise<void>;
}

export function wholeCell(value: bigint | string): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : BigInt(value);
}

export function qualifiedName(dialect: Dialect, path: readonly string[]): string {
  return path.map((part) => dialect.identifier(part)).join(".");
}

/** Runs `work`, and calls `cancel` if the signal fires meanwhile. It ends only when both have. */
export async function cancellable<T>(
  signal: AbortSignal | undefined,
  cancel: () => unknown,
  work: () => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  let cancelling: Promise<unknown> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let working = true;
  // A request to cancel is lost if it arrives before the query has begun, so it is repeated.
  const keepCancelling = () => {
    cancelling = (async () => cancel())()
      .catch(() => {})
      .then(() => void (working && (timer = setTimeout(keepCancelling, 100))));
  };
  signal?.addEventListener("abort", keepCancelling, { once: true });
  try {
    return await work();
  } finally {
    working = false;
    signal?.removeEventListener("abort", keepCancelling);
    clearTimeout(timer);
    await cancelling;
  }
}
