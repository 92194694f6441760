/** A place in a cell's own text. */
export interface Place {
  /** The name that the cell was run under. */
  cell: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  /** The text of that line. */
  text: string;
}

/** A cell's failure. Its message is that of its `cause`, which is what was thrown. */
export class CellError extends Error {
  override readonly name = "CellError";
  /** Where the cell that was run failed. */
  readonly place: Place;
  /** The calls that led to the failure, in this cell and in earlier ones, the innermost first. It includes `place`. */
  readonly trace: readonly Place[];

  /** Not for users: `runCell` throws it. */
  constructor(cause: unknown, place: Place, trace: readonly Place[] = [place]) {
    super(messageOf(cause), { cause });
    this.place = place;
    this.trace = trace;
  }
}

function messageOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return Object(thrown) === thrown ? "A value that is not an Error was thrown." : String(thrown);
}

/** A place in a cell's text, from a line that counts from 1 and a column that counts from 0, as parsers give them. */
export function placeIn(cell: string, source: string, { line, column }: { line: number; column: number }): Place {
  return { cell, line, column: column + 1, text: source.split("\n")[line - 1] ?? "" };
}
