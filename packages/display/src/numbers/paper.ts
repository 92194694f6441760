import { formatCount } from "./count.ts";
import { exponentOf, formatFixed, formatScientific } from "./notation.ts";

const MOST_DECIMALS = 6;
const LARGEST_PLAIN = 1e13;
/** Below this there are no commas, so that a year looks like one. */
const LEAST_GROUPED = 1e4;

/** The decimals that show two digits of a spread, or `least` if that is more. There are none from `wholeFrom` up. */
export function decimalsFor(spread: number, least: number, wholeFrom = 100): number {
  if (!(spread > 0 && spread < Infinity)) return least;
  return spread >= wholeFrom ? 0 : Math.max(least, 1 - exponentOf(spread));
}

/**
 * Figures that are read together in a paper, such as a mean and its SD, with the same decimals. Those that would be
 * long rows of digits are in scientific notation.
 */
export function formatForPaper(values: readonly number[], decimals: number): (string | null)[] {
  const largest = values.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most), 0);
  const isTiny = decimals > MOST_DECIMALS && largest < 1e-3;
  return values.map((value) => {
    if (Number.isNaN(value)) return null;
    if (isTiny && value !== 0) return formatScientific(value, Math.min(14, Math.max(1, decimals + exponentOf(value))));
    if (Math.abs(value) >= LARGEST_PLAIN) return formatScientific(value, 2);
    const fixed = formatFixed(value, isTiny ? 0 : Math.min(decimals, 15));
    return largest >= LEAST_GROUPED ? formatCount(fixed) : fixed;
  });
}
