import { checkInteger } from "@ogive/numeric/internal";

/** The option of whatever reads years of two digits. */
export interface CenturyOptions {
  /**
   * The first of the hundred years that two digits stand for, such as 1930. Without it, 00 to 29 are 2000 to 2029, 69
   * to 99 are 1969 to 1999, and 30 to 68 are not read as years.
   */
  readonly centuryStart?: number | undefined;
}

export function checkCenturyStart({ centuryStart }: CenturyOptions): number | undefined {
  return centuryStart === undefined ? undefined : checkInteger(centuryStart, "centuryStart", { min: 100, max: 9900 });
}

/** The year that 0 to 99 stands for, or NaN for 30 to 68 with no `centuryStart`: Excel and POSIX disagree on those. */
export function yearFromTwoDigits(twoDigits: number, centuryStart?: number): number {
  if (centuryStart !== undefined) return centuryStart + ((twoDigits - (centuryStart % 100) + 100) % 100);
  return twoDigits < 30 ? 2000 + twoDigits : twoDigits > 68 ? 1900 + twoDigits : NaN;
}
