export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const BACKSLASH = 92;

/** Rows this near the end of what has arrived wait, since they may turn out to be notes or a total. */
export const HELD_BYTES = 16_384;

/** How a file marks off its fields and records. */
export interface Dialect {
  /** `" "` is any run of spaces and tabs; `""` is none. */
  readonly delimiter: string;
  /** `""` is none. */
  readonly quote: string;
  /** Whether `\"` is a quote inside quotes. */
  readonly backslash: boolean;
  /** `""` is none. */
  readonly comment: string;
  /** The byte that counts as a new line inside quotes. */
  readonly innerBreak: number;
}

/** A place in the bytes at hand, with its line in the file. */
export interface Cursor {
  offset: number;
  line: number;
}

/** The start of a field whose stored start is complemented if the field is quoted. */
export function startOf(stored: number): number {
  return stored ^ (stored >> 31);
}

/** The offset past the line break at `offset`: LF, CR, or LF after some CRs, as repeated conversions leave. */
export function pastBreak(bytes: Uint8Array, offset: number, end: number, final: boolean): number | undefined {
  let next = offset;
  while (next < end && next < offset + 8 && bytes[next] === CR) next++;
  if (next === end && !final) return undefined;
  return next < end && bytes[next] === LF ? next + 1 : offset + 1;
}

/** The line breaks in `bytes`. A CR is one only where no LF follows it. */
export function countLines(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === CR) at = pastBreak(bytes, at, bytes.length, true)! - 1;
    if (bytes[at] === CR || bytes[at] === LF) count++;
  }
  return count;
}
