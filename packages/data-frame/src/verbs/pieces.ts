import { counted } from "@ogive/display/internal";
import { quoted } from "../column/value-text.ts";
import { compilePattern } from "../kernels/pattern.ts";

/** Cuts text into a fixed number of pieces, or throws an error that quotes it. */
export type Cutter = (text: string) => (string | null)[];

/** What to do with text that has the wrong number of pieces. */
export interface PieceOptions {
  /** `"alignStart"` leaves the last columns missing, and `"alignEnd"` the first. Default `"error"`. */
  readonly tooFew?: "error" | "alignStart" | "alignEnd" | undefined;
  /** `"drop"` discards the surplus, and `"merge"` leaves it in the last column. Default `"error"`. */
  readonly tooMany?: "error" | "drop" | "merge" | undefined;
}

/** The names of the pieces, with null for one to discard. */
export function pieceNames(names: unknown, what: string): readonly (string | null)[] {
  if (Array.isArray(names) && names.length > 0 && names.every((name) => name === null || typeof name === "string"))
    return names;
  throw new TypeError(`${what} must be a list of names, with null for a piece to discard, not ${quoted(names)}.`);
}

export function groupCount({ source, flags }: RegExp): number {
  return new RegExp(`${source}|`, flags).exec("")!.length - 1;
}

function compileStateless({ source, flags }: RegExp, everywhere = false): RegExp {
  return compilePattern({ source, flags: flags.replace(/[gy]/g, "") }, everywhere);
}

/** The pieces are the pattern's groups. `refuse` is told of text that does not match, which is otherwise all missing. */
export function byGroups(pattern: RegExp, count: number, what: string, refuse: (problem: string) => void): Cutter {
  if (groupCount(pattern) !== count)
    throw new RangeError(
      `${pattern} has ${counted(groupCount(pattern), "group")}, but ${what} has ${counted(count, "name")}.`,
    );
  const stateless = compileStateless(pattern);
  return (text) => {
    const match = stateless.exec(text);
    if (!match) refuse(`${quoted(text)} does not match ${pattern}.`);
    return Array.from({ length: count }, (_, i) => (match ? (match[i + 1] ?? "") : null));
  };
}

export function checkSeparator(separator: unknown, what: string): string | RegExp {
  if (separator instanceof RegExp || (typeof separator === "string" && separator !== "")) return separator;
  throw new TypeError(`${what} must be a separator, such as "_", or a regular expression, not ${quoted(separator)}.`);
}

/** Where each piece starts and ends, one after the other. A match of nothing at either end of the text cuts nothing off. */
function boundsOf(text: string, separator: string | RegExp): number[] {
  const bounds = [0];
  if (typeof separator === "string") {
    for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length))
      bounds.push(at, at + separator.length);
  } else {
    for (const { index, 0: found } of text.matchAll(separator))
      if (found || (index > bounds.at(-1)! && index < text.length)) bounds.push(index, index + found.length);
  }
  bounds.push(text.length);
  return bounds;
}

/** The pieces lie between separators. `refuse` is told of text with too few or too many, which is otherwise made to fit. */
export function bySeparator(
  separator: string | RegExp,
  count: number,
  refuse: (problem: string, option: keyof PieceOptions) => void,
  { tooFew, tooMany }: PieceOptions = {},
): Cutter {
  const everywhere = typeof separator === "string" ? separator : compileStateless(separator, true);
  const shown = typeof separator === "string" ? quoted(separator) : separator;
  return (text) => {
    const bounds = boundsOf(text, everywhere);
    const found = bounds.length / 2;
    if (found !== count)
      refuse(
        `${quoted(text)} has ${counted(found, "piece")} when cut at ${shown}, not ${count}.`,
        found < count ? "tooFew" : "tooMany",
      );
    if (found > count && tooMany === "merge") bounds[2 * count - 1] = text.length;
    const first = tooFew === "alignEnd" ? Math.min(0, found - count) : 0;
    const pieces: (string | null)[] = [];
    for (let i = first; i < first + count; i++)
      pieces.push(i < 0 || i >= found ? null : text.slice(bounds[2 * i], bounds[2 * i + 1]));
    return pieces;
  };
}
