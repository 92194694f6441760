import type { DecimalMark } from "@ogive/data-frame/internal";
import type { DateOrder } from "./date-text.ts";

/** A column as text. Its distinct texts are numbered in order of first appearance; the code -1 is missing. */
export interface TextCells {
  readonly codes: Int32Array;
  readonly size: number;
  textAt(code: number): string;
}

/** How to read one column's text, and where its doubts and faults go. */
export interface Typing {
  /** The column's name, in quotes. */
  readonly label: string;
  readonly missing: ReadonlySet<string>;
  readonly decimal: DecimalMark | undefined;
  /** Undefined allows any usual separator, and `""` none. */
  readonly thousands: string | undefined;
  readonly dateOrder: DateOrder | undefined;
  readonly centuryStart: number | undefined;
  readonly timeZone: string | undefined;
  /** Whether money and percentages are numbers without being declared so. */
  readonly amounts: boolean | undefined;
  /** The unit typed beside the numbers of earlier batches; null if they were bare. */
  readonly typedUnit?: string | null | undefined;
  /** The file's delimiter, which hints at its decimal mark. */
  readonly delimiter: string | undefined;
  /** Whether the type was fixed by an earlier batch and not by the caller, so that no looser spelling may pass. */
  readonly inherited: boolean;
  warn(code: string, message: string, row?: number): void;
  error(message: string, row: number): Error;
}

/** Calls `visit` with each distinct text that is not missing, unpadded, until it returns false. Gives that code, or -1. */
export function firstMisfit(cells: TextCells, typing: Typing, visit: (text: string, code: number) => boolean): number {
  for (let code = 0; code < cells.size; code++) {
    const text = cells.textAt(code).trim();
    if (text !== "" && !typing.missing.has(text) && !visit(text, code)) return code;
  }
  return -1;
}

/** For each row, the value of its text; NaN where it has none. */
export function spread(byCode: Float64Array, codes: Int32Array): Float64Array {
  const values = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) values[row] = codes[row]! < 0 ? NaN : byCode[codes[row]!]!;
  return values;
}

/** For each row, whether its text has a value. */
export function validRows(byCode: Float64Array, codes: Int32Array): Uint8Array {
  const valid = new Uint8Array(codes.length);
  for (let row = 0; row < codes.length; row++)
    valid[row] = codes[row]! < 0 || Number.isNaN(byCode[codes[row]!]) ? 0 : 1;
  return valid;
}
