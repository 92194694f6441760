import type { Warning, WarningOptions } from "@ogive/numeric";
import { divertingWarnings, quoted, warn } from "@ogive/numeric/internal";
import { type Figures, readFigures } from "./figures.ts";
import type { Resample } from "./units.ts";

/** A replicate's values in the order of the estimates, or why it has none. */
export type Outcome = { readonly values: Float64Array; readonly warnings: readonly Warning[] } | Failed;

interface Failed {
  readonly failure: string;
  readonly cause?: unknown;
  /** Whether a fit lacks a term, which depends on the rows' predictors and not on their responses. */
  readonly lacksLevel?: boolean;
}

/** The user's statistic, with its value for the data themselves. */
export interface Statistic {
  readonly original: Figures;
  /** It need not give the terms that are `excused`. */
  replicate(resample: Resample, excused?: ReadonlySet<number>): Outcome;
}

export const IS_NAN = "the statistic is NaN";
/** What a formula says of a predictor that has lost one of its two levels. */
const ONE_LEVEL = "needs two levels or more, but is";
const SEPARATED = "the fit is separated, and did not converge";

function aligned(figures: Figures, original: Figures, excused?: ReadonlySet<number>): Float64Array | Failed {
  const byTerm = new Map(figures.terms.map((term, j) => [term, figures.values[j]!]));
  const values = Float64Array.from(original.terms, (term) => byTerm.get(term) ?? NaN);
  const lacking = values.findIndex(
    (value, j) => Number.isNaN(value) && !Number.isNaN(original.values[j]) && !excused?.has(j),
  );
  if (lacking >= 0) {
    const term = quoted(original.terms[lacking]!);
    if (original.kind === "a number") return { failure: IS_NAN };
    const isFit = original.kind === "a fit";
    // A fit with terms for each level of its response may have lost one of those, which is an extreme.
    const lacksLevel = isFit && original.keys().length === 1;
    return { failure: `${term} has no estimate${isFit ? ", as when a level is not drawn" : ""}`, lacksLevel };
  }
  for (const term of original.terms) byTerm.delete(term);
  return byTerm.size > 0 ? { failure: `there is a new term, ${quoted([...byTerm.keys()][0]!)}` } : values;
}

/** The warnings of the data themselves are passed on, and a replicate keeps only those of another kind. */
export function statisticOf(
  evaluate: (resample: Resample) => unknown,
  whole: Resample,
  options: WarningOptions,
): Statistic {
  const first: Warning[] = [];
  const original = readFigures(divertingWarnings(first, () => evaluate(whole)));
  if (original.terms.length === 0) throw new RangeError(`statistic returned ${original.kind} with no numbers.`);
  if (original.fit?.converged === false)
    throw new RangeError("The fit to the data themselves is separated, so it has no finite estimates to bootstrap.");
  for (const { code, message } of first) warn(options, code, message);
  const known = new Set(first.map(({ code }) => code));
  return {
    original,
    replicate(resample, excused) {
      const given: Warning[] = [];
      let value: unknown;
      try {
        value = divertingWarnings(given, () => evaluate(resample));
      } catch (cause) {
        const [message] = (cause instanceof Error ? cause.message : String(cause)).split("\n");
        return { failure: `it threw: ${message}`, cause, lacksLevel: message!.includes(ONE_LEVEL) };
      }
      const figures = readFigures(value);
      if (figures.kind !== original.kind)
        throw new TypeError(`statistic returned ${original.kind} for the data, but ${figures.kind} for a resample.`);
      const warnings = given.filter(({ code }) => !known.has(code));
      // A lone number may be one that separation does no harm to, such as an area under a curve.
      const isSeparated = original.kind !== "a number" && warnings.some(({ code }) => code === "separation");
      if (isSeparated || figures.fit?.converged === false) return { failure: SEPARATED };
      const values = aligned(figures, original, excused);
      return "failure" in values ? values : { values, warnings };
    },
  };
}
