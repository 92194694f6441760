import { quoted } from "@ogive/numeric/internal";

/** `1.2K` and `3M` are thousands and millions more often than kelvins and moles, and `6.2 b` is a flagged value. */
const MULTIPLIER_OR_FLAG = /\d(?:[kKMBG]|MM)\)?$|b\)?$(?<![a-zA-Z]{2}\)?)/;
/** Beside bare numbers these may scale or flag the one value: `30%`, `5m`, `0.4 ns`. */
const NOT_FOR_SOME = /^(?:[%‰]|percent|pct|\p{L}|[np]s)$/iu;

export function mayScale(unit: string): boolean {
  return NOT_FOR_SOME.test(unit);
}

/** The one unit that is typed beside the numbers of a column. */
export class TypedUnit {
  /** Null while the numbers are bare, and undefined before the first. */
  unit: string | null | undefined;
  #example = "earlier rows";
  #sawBare: boolean;

  constructor(earlier: string | null | undefined) {
    this.unit = earlier;
    this.#sawBare = earlier === null;
  }

  /** Takes the next cell, and says what is wrong with it, if anything. */
  add(text: string, value: number, unit: string | undefined): string | undefined {
    // Zero is the same in any unit.
    if (unit === undefined && (value === 0 || Number.isNaN(value))) return undefined;
    if (unit !== undefined && MULTIPLIER_OR_FLAG.test(text)) return `${quoted(unit)} may be a multiplier or a flag`;
    if (unit !== undefined && this.unit && unit !== this.unit) return `its unit is not that of ${this.#example}`;
    this.#sawBare ||= unit === undefined;
    if (this.#sawBare && mayScale(unit ?? this.unit ?? ""))
      return `only one of it and ${this.#example} has ${quoted(unit ?? this.unit!)}, so they may be on different scales`;
    if (this.unit === undefined || (unit !== undefined && this.unit === null)) this.#example = quoted(text);
    this.unit = unit ?? this.unit ?? null;
    return undefined;
  }
}
