/** The lines of some rows, each in a stretch of its own, to which the columns add their cells in turn. */
export interface Draft {
  readonly out: DataView;
  /** Where each line goes on. */
  readonly cursors: Int32Array;
  /** The frame's row for the first line, and the number of lines. */
  readonly firstRow: number;
  readonly rows: number;
  /** The delimiter's bytes as a little-endian word, and their number. */
  readonly delimiter: number;
  readonly delimiterLength: number;
  readonly missing: Uint8Array;
}

/** Writes one column. Each kind has a loop of its own, which keeps every call in it monomorphic. */
export interface Field {
  /** The most bytes that a cell takes, besides what `addRoom` adds. */
  readonly room: number;
  addRoom?(rooms: Int32Array, firstRow: number, rows: number): void;
  /** Adds each row's cell and a delimiter to its line. */
  write(draft: Draft): void;
}

/** Room for any number or time, with quotes. */
export const SHORT_CELL = 32;

export function writeBytes(out: DataView, at: number, bytes: Uint8Array): number {
  for (let i = 0; i < bytes.length; i++) out.setUint8(at + i, bytes[i]!);
  return at + bytes.length;
}
