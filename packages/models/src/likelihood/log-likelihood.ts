import { type Numbers, showValue, sumOf, toFloat64 } from "@ogive/numeric/internal";
import { type NamedStart, pointInWords } from "../nonlinear/parameters.ts";

/** A log-likelihood of named parameters: its total, or a term for each observation. */
export type LogLikelihood<P extends string = string> = (parameters: Record<P, number>) => number | Numbers;

export interface Checked {
  /** The number of terms, if the function gives them. */
  readonly count: number | undefined;
  /** NaN where the function is out of range. */
  terms(point: ArrayLike<number>): Float64Array;
  total(point: ArrayLike<number>): number;
}

/** Away from the start, a `RangeError` means that the point is out of range, as when a distribution gets a negative scale. */
export function checkedLogLikelihood(logLik: LogLikelihood, { names, start }: NamedStart): Checked {
  const call = (point: ArrayLike<number>) => logLik(Object.fromEntries(names.map((name, j) => [name, point[j]!])));
  const asTerms = (result: unknown) => {
    if (typeof result === "number") return Float64Array.of(result);
    if (typeof result === "object" && result !== null && !(result instanceof Promise))
      return toFloat64(result as Numbers, "logLik's result");
    throw new TypeError(`logLik must give a number, or one for each observation, not ${showValue(result)}.`);
  };
  const first = call(start);
  const { length } = asTerms(first);
  const total = sumOf(asTerms(first));
  if (!Number.isFinite(total)) {
    const advice = "Try another start, and leave out any missing observations.";
    throw new RangeError(`logLik is ${total} at the start, ${pointInWords(names, start)}. ${advice}`);
  }
  const terms = (point: ArrayLike<number>) => {
    try {
      const result = asTerms(call(point));
      if (result.length === length) return result;
      if (result.length === 1 && !Number.isFinite(result[0])) return new Float64Array(length).fill(NaN);
      throw new TypeError(
        `logLik gave ${length} terms at the start, but ${result.length} at ${pointInWords(names, point)}.`,
      );
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return new Float64Array(length).fill(NaN);
    }
  };
  return { count: typeof first === "number" ? undefined : length, terms, total: (point) => sumOf(terms(point)) };
}
