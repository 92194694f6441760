/** Where a fault in the input lies, as far as it is known. */
export interface Place {
  /** The path, URL or file name. */
  source?: string | undefined;
  /** The line, counted from 1. */
  line?: number | undefined;
}

/** `text` behind its place, as in `sales.csv, line 812: text`. */
export function placed({ source, line }: Place, text: string): string {
  if (line === undefined) return source === undefined ? text : `${source}: ${text}`;
  return source === undefined ? `Line ${line}: ${text}` : `${source}, line ${line}: ${text}`;
}

/** Input that can't be read as a table: it is malformed, cut short, or past a limit. */
export class ParseError extends Error {
  override readonly name: string = "ParseError";
  /** What was wrong, without the place. */
  readonly reason: string;
  /** The path, URL or file name, when the input has one. */
  readonly source: string | undefined;
  /** The line, counted from 1, when the input has lines. */
  readonly line: number | undefined;

  constructor(reason: string, place: Place & ErrorOptions = {}) {
    super(placed(place, reason), place);
    this.reason = reason;
    this.source = place.source;
    this.line = place.line;
  }
}
