import { decimalsFor, formatForPaper, formatPaperPValue, formatScientific, type View } from "@ogive/display/internal";
import type { Figures } from "./figures.ts";
import type { Settings } from "./options.ts";

/** Ratios beyond this, or below its reciprocal, are in scientific notation. */
const EXTREME_RATIO = 1e5;
const MOST_EXTRA_DECIMALS = 4;

/** Two, or enough to show two digits of the narrowest of a term's intervals. None if all are wide. */
function decimalsOf(term: readonly Figures[]): number {
  const spreads = term.map(({ estimate, lower, upper }) =>
    // An exact fit has an interval of rounding error.
    upper > lower ? Math.max(upper - lower, 1e-4 * Math.abs(estimate)) : Math.abs(estimate),
  );
  const least = spreads.reduce((least, spread) => (spread > 0 ? Math.min(least, spread) : least), Infinity);
  return decimalsFor(least, 2);
}

function ratioText(ratio: number, decimals: number): string | null {
  if (ratio > 0 && ratio < Infinity && (ratio >= EXTREME_RATIO || ratio < 1 / EXTREME_RATIO))
    return formatScientific(ratio, 1);
  const least = ratio < 0.01 ? decimalsFor(ratio, 2) : 2;
  return formatForPaper([ratio], ratio >= 1000 && decimals <= 2 ? 0 : Math.max(least, decimals))[0]!;
}

/** Writes the figures of one term of one fit. */
export class NumberWriter {
  readonly #decimals: number;
  readonly #isRatio: boolean;
  readonly #view: View;

  constructor(term: readonly Figures[], isRatio: boolean, view: View) {
    this.#isRatio = isRatio;
    this.#decimals = decimalsOf(term);
    this.#view = view;
  }

  #text(value: number, extra = 0): string | null {
    const decimals = this.#decimals + extra;
    return this.#isRatio ? ratioText(value, decimals) : formatForPaper([value], decimals)[0]!;
  }

  estimate(value: number): string {
    return this.#view.number("estimate", value, () => this.#text(value));
  }

  /** An end of an interval gets more decimals if it would round to no effect, and so seem to contradict its p-value. */
  bound(value: number): string {
    return this.#view.number(this.#view.nameOr("confInt", "estimate"), value, () => {
      const isNull = (extra: number): boolean => Number(this.#text(value, extra)) === Number(this.#isRatio);
      let extra = 0;
      if (value !== Number(this.#isRatio)) while (extra < MOST_EXTRA_DECIMALS && isNull(extra)) extra++;
      return this.#text(value, extra);
    });
  }

  stdError(value: number): string {
    return this.#view.number(
      this.#view.nameOr("stdError", "estimate"),
      value,
      () =>
        formatForPaper(
          [value],
          value < 10 ** -this.#decimals && value > 1e-6 ? decimalsFor(value, 2) : this.#decimals,
        )[0]!,
    );
  }

  statistic(value: number): string {
    return this.#view.number("statistic", value, () => formatForPaper([value], 2)[0]!);
  }
}

export function pValueText(p: number, { level, stars }: Settings, view: View): string {
  return view.number("pValue", p, () => formatPaperPValue(p, [1 - level, ...stars]));
}
