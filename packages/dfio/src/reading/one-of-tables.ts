import { didYouMean, listOfNames, quoted } from "@ogive/numeric/internal";
import { ParseError, placed, type Place } from "../parse-error.ts";

/** The input holds several tables, and none was chosen. */
export class SeveralTablesError extends ParseError {
  readonly names: readonly string[];

  constructor(reason: string, place: Place, names: readonly string[]) {
    super(reason, place);
    this.names = names;
  }
}

/** The position of the table that the option names, or of the only one. `noun` is what the format calls a table. */
export function oneOfTables(
  names: readonly string[],
  [option, wanted]: [option: string, wanted: string | undefined],
  noun: string,
  place: Place,
): number {
  if (wanted === undefined) {
    if (names.length === 1) return 0;
    throw new SeveralTablesError(
      `It holds ${names.length} ${noun}s: ${listOfNames(names)}. Choose one with the option ${option}.`,
      place,
      names,
    );
  }
  if (names.includes(wanted)) return names.indexOf(wanted);
  const hint = didYouMean(wanted, names) || ` It has ${listOfNames(names)}.`;
  throw new RangeError(placed(place, `No ${noun} ${quoted(wanted)}, which ${option} names.${hint}`));
}
