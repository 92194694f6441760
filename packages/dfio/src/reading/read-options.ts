import { castTo, checkTimeZone, COLUMN_TYPES, ColumnSelector, fromValues, inColumn } from "@ogive/data-frame/internal";
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  quoted,
  showValue,
  type WarningOptions,
} from "@ogive/numeric/internal";
import type { DuplicateNames } from "./column-names.ts";
import type { Schema } from "./schema.ts";

/** How far a read has come, in bytes as they are stored: compressed, if the source is. */
export interface Progress {
  bytesRead: number;
  /** Undefined when the source doesn't tell. */
  totalBytes: number | undefined;
}

/** The options that govern getting at the bytes. */
export interface SourceOptions {
  /** Stops the read, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called after each piece of the input. */
  onProgress?: (progress: Progress) => void;
  /** The most that compressed input may grow to. Default 8 GiB. */
  maxDecompressedBytes?: number;
}

/** The options of every reader. */
export interface ReadOptions<S extends Schema | undefined = Schema | undefined, T extends Schema = Schema>
  extends SourceOptions, WarningOptions {
  /** Reads exactly these columns, in this order and as these types, and types the frame. */
  schema?: S;
  /** Reads only these columns, in this order: names, positions from 0, or selectors that go by name. */
  columns?: ColumnSelector | readonly (string | number | ColumnSelector)[];
  /** Overrides the guessed type of some columns, and types them in the frame. */
  types?: T;
  /** Reads at most this many rows. */
  limit?: number;
  /** The zone of times that name none, such as `"Europe/Paris"` or `"+05:30"`. Default UTC. Dates stay as they are. */
  timeZone?: string;
  /** What to do with a repeated name. Default `"rename"`, which gives `a`, `a_1`, `a_2`. */
  duplicateNames?: DuplicateNames;
  /** The most columns that the input may have. Default 100,000. */
  maxColumns?: number;
  /** The longest field that the input may have. Default 64 MiB. */
  maxFieldBytes?: number;
}

export const DEFAULT_LIMITS: Readonly<Record<"maxColumns" | "maxFieldBytes" | "maxDecompressedBytes", number>> = {
  maxColumns: 100_000,
  maxFieldBytes: 64 * 2 ** 20,
  maxDecompressedBytes: 8 * 2 ** 30,
};

export const READ_OPTIONS: readonly string[] = [
  "schema",
  "columns",
  "types",
  "limit",
  "timeZone",
  "duplicateNames",
  "signal",
  "onProgress",
  "onWarning",
  "maxColumns",
  "maxFieldBytes",
  "maxDecompressedBytes",
];

function checkTypes(types: unknown, option: string): void {
  if (typeof types !== "object" || types === null || Symbol.iterator in types) {
    throw new TypeError(`${option} must be an object such as { price: "float64" }, not ${showValue(types)}.`);
  }
  for (const [name, target] of Object.entries(types as Schema)) {
    const detailed = typeof target === "object" && target !== null;
    const type = checkChoice(detailed ? target.type : target, COLUMN_TYPES, `The type of ${quoted(name)} in ${option}`);
    // Casting no values checks the levels and items.
    if (detailed) inColumn(name, () => castTo(fromValues([], type), target));
  }
}

/** Checks the options that all readers share. `own` names the further options of `caller`. */
export function checkReadOptions(options: ReadOptions, own: readonly string[], caller: string): void {
  checkOptions(options, [...READ_OPTIONS, ...own], caller);
  const { schema, columns, types, limit, duplicateNames, signal } = options;
  if (schema !== undefined) checkTypes(schema, "schema");
  if (types !== undefined) checkTypes(types, "types");
  if (schema !== undefined && (columns !== undefined || types !== undefined)) {
    throw new TypeError("schema already gives the columns and their types. Leave out columns and types, or schema.");
  }
  if (columns !== undefined && !Array.isArray(columns) && !(columns instanceof ColumnSelector)) {
    throw new TypeError(`columns must be a list of names, not ${showValue(columns)}.`);
  }
  if (limit !== undefined) checkInteger(limit, "limit", { min: 0, infinite: true });
  checkTimeZone(options);
  if (duplicateNames !== undefined && typeof duplicateNames !== "function") {
    checkChoice(duplicateNames, ["rename", "error", "drop"], "duplicateNames");
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw new TypeError(`signal must be an AbortSignal, not ${showValue(signal)}.`);
  }
  for (const name of ["onProgress", "onWarning"] as const) {
    if (options[name] !== undefined) checkFunction(options[name], name);
  }
  for (const name of ["maxColumns", "maxFieldBytes", "maxDecompressedBytes"] as const) {
    if (options[name] !== undefined) checkInteger(options[name], name, { min: 1, infinite: true });
  }
}
