import type { DecimalMark, Utf8Texts } from "@ogive/data-frame/internal";
import type { Cursor, Dialect } from "../scan/dialect.ts";

/** Numbers the distinct texts of one column, in order of first appearance. */
export interface TextTable {
  /** The codes of a column of the block, -1 where missing. The view is valid until the next call on the engine. */
  intern(column: number, rows: number): Int32Array;
  /** With `lasting`, the texts may stay in the engine's memory, which must then not be released. */
  finish(lasting: boolean): Utf8Texts;
}

export interface EngineSetup {
  dialect: Dialect;
  /** The columns and the most rows of a block. */
  width: number;
  blockRows: number;
  missing: ReadonlySet<string>;
  maxFieldBytes: number;
}

/**
 * The memory of a read, and the loops over it. Each loop handles only the common case and returns where it stopped, so
 * that what is rare has one definition, outside. Views must be fetched anew after any call.
 */
export interface Engine {
  /** The window of input. */
  readonly bytes: Uint8Array;
  /** The block's cells, row by row, in the form of `RecordScanner.bounds`. */
  readonly cells: Int32Array;
  /** The line of each row of the block. */
  readonly lines: Int32Array;
  /** Where `readNumbers` and `readTimes` put a column, and the traits of what their last call read. */
  readonly values: Float64Array;
  readonly traits: number;

  /** Replaces the window by a longer one that starts with the same bytes. */
  growWindow(length: number): void;
  /** Adds regular rows that end before `limit` to the block, and gives its new number of rows. */
  scanRows(cursor: Cursor, limit: number, rows: number, maxRows: number): number;
  /** A column of the block, if it is all short counts. The view is valid until the next call. */
  readIntegers?(column: number, rows: number): Int32Array | undefined;
  readNumbers(column: number, row: number, rows: number, mark: DecimalMark): number;
  readTimes(column: number, row: number, rows: number): number;
  textTable(): TextTable;
  /** Frees all text tables. */
  releaseTexts(): void;
}
