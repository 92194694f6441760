import { ConvergenceError, gradient, hessian, minimize } from "@ogive/numeric";
import { rowMajor, symmetricEigen } from "@ogive/linalg/internal";
import { listOfNames } from "@ogive/numeric/internal";
import { atBounds, type Box, clamped, type NamedStart, pointInWords } from "../nonlinear/parameters.ts";

type Surface = (point: ArrayLike<number>) => number;

export interface Peak {
  readonly estimates: Float64Array;
  readonly value: number;
  /** The inverse of the observed information, row-major. It is NaN for a parameter at a bound. */
  readonly covariance: Float64Array;
}

/** The numerical Hessian has about 10 digits, so on the scale of correlations an eigenvalue below this may be 0. */
const SINGULAR = 1e-8;

export function climb(
  logLik: Surface,
  start: Float64Array,
  { lower, upper }: Box,
): { point: Float64Array; value: number; failure?: string } {
  let failure: string | undefined;
  const { x, value } = minimize((point) => -logLik(point), start, {
    lower,
    upper,
    onWarning: ({ message }) => (failure = message.replace(/^minimize/, "maximumLikelihood")),
  });
  return { point: Float64Array.from(x), value: -value, failure };
}

/** The maximum, or an error that says why there is none. */
export function findPeak(logLik: Surface, parameters: NamedStart): Peak {
  const { names, start } = parameters;
  const { point, value, failure } = climb(logLik, start, parameters);
  const fail = (cause: string, advice: string): never => {
    throw new RangeError(`${cause} The search ended at ${pointInWords(names, point)}. ${advice}`);
  };
  if (failure) fail(failure, "Check that logLik gives the log-likelihood and not its negative, or give bounds.");

  const held = atBounds(point, parameters);
  const free = [...point.keys()].filter((j) => !held.includes(j));
  const size = point.length;
  const pinned = (limits: Float64Array) => limits.map((limit, j) => (held.includes(j) ? point[j]! : limit));
  const box = { lower: pinned(parameters.lower), upper: pinned(parameters.upper) };
  const derivatives = smooth(() => ({ slopes: gradient(logLik, point, box), curves: hessian(logLik, point, box) }));
  if (!derivatives) {
    return fail(
      "logLik has a kink, an edge or noise at its maximum, so there are no standard errors.",
      "Give any edge as a bound, or use numeric.minimize for the estimates alone.",
    );
  }
  const { slopes, curves } = derivatives;
  const flat = (involved: number[]) =>
    fail(
      `The data do not determine ${listOfNames(involved.map((j) => names[j]!))}: the likelihood is flat, or rises for ever.`,
      "Simplify the model, or try another start.",
    );
  const level = free.filter((j) => !(curves[j]![j]! < 0));
  if (level.length > 0) flat(level);

  const scales = free.map((j) => Math.sqrt(-curves[j]![j]!));
  const scaled = Float64Array.from(
    free.flatMap((i, a) => free.map((j, b) => -curves[i]![j]! / scales[a]! / scales[b]!)),
  );
  const { values, vectors } = symmetricEigen(rowMajor(free.length, free.length, scaled));
  const loading = (a: number, k: number) => vectors.data[a * free.length + k]!;
  if (values.at(-1)! < SINGULAR) flat(free.filter((_, a) => Math.abs(loading(a, free.length - 1)) > 1e-3));
  const covariance = new Float64Array(size * size).fill(NaN);
  free.forEach((i, a) => {
    free.forEach((j, b) => {
      covariance[i * size + j] =
        values.reduce((sum, each, k) => sum + (loading(a, k) * loading(b, k)) / each, 0) / scales[a]! / scales[b]!;
    });
  });

  // A tenth of a standard error from a true maximum, the log-likelihood has fallen by about 0.005.
  const shifted = (shift: (k: number) => number) => point.map((each, k) => (held.includes(k) ? each : each + shift(k)));
  const risesAlong = (j: number, side: number) => {
    const aside = shifted((k) => (0.1 * side * covariance[j * size + k]!) / Math.sqrt(covariance[j * (size + 1)]!));
    return clamped(aside, box).every((each, k) => each === aside[k]) && logLik(aside) > value - 1e-6;
  };
  const runaway = free.filter((j) => risesAlong(j, -1) || risesAlong(j, 1));
  if (runaway.length > 0) flat(runaway);

  const polished = clamped(
    shifted((i) => free.reduce((sum, j) => sum + covariance[i * size + j]! * slopes[j]!, 0)),
    box,
  );
  const polishedValue = logLik(polished);
  const isBetter = polishedValue >= value - 1e-13 * Math.abs(value);
  return isBetter ? { estimates: polished, value: polishedValue, covariance } : { estimates: point, value, covariance };
}

function smooth<T>(differentiate: () => T): T | undefined {
  try {
    return differentiate();
  } catch (error) {
    if (error instanceof ConvergenceError) return undefined;
    throw error;
  }
}
