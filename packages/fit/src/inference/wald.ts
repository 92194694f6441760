import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation, Uncertainty } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { VANISHED } from "../covariance/sandwich.ts";
import { addMultiple, innerProduct } from "../solvers/least-squares/vectors.ts";
import { stdErrorsOf } from "./coefficients.ts";
import { chiSquareTail, fTail } from "./reference.ts";
import { contrastsDf } from "./uncertainty.ts";

export interface JointTest {
  /** F, or chi-square if `residualDf` is infinite. */
  readonly statistic: number;
  /** The number of restrictions. */
  readonly df: number;
  readonly residualDf: number;
  readonly pValue: number;
}

interface Restriction {
  readonly contrast: Float64Array;
  target: number;
}

/** A contrast, and how far its estimate is from its target. */
interface Departure {
  readonly contrast: Float64Array;
  readonly departure: number;
}

/** The hypothesis is sound, but the covariance cannot test it. A table of tests leaves that one out, and goes on. */
export class UntestableError extends RangeError {}

/** A result that is less than this share of what it was calculated from is rounding error. */
const ROUNDING = 1e-13;

/**
 * Wald's test that each contrast, which has a weight for every parameter, equals its target (by default 0). It is a
 * `RangeError` if they involve a parameter with no standard error, repeat each other, or exceed the covariance's rank.
 */
export function jointTest(
  estimation: Estimation,
  contrasts: readonly Float64Array[],
  targets?: ArrayLike<number>,
): JointTest {
  const uncertainty = needPart(estimation, "uncertainty", "A Wald test");
  const scales = scalesOf(estimation, contrasts);
  const restrictions = contrasts.map((contrast, i) => ({ contrast: contrast.slice(), target: targets?.[i] ?? 0 }));
  const estimates = estimation.estimates.map((estimate) => estimate || 0);
  const departureOf = ({ contrast, target }: Restriction) => innerProduct(contrast, estimates) - target;
  const departures = Float64Array.from(restrictions, departureOf);
  eliminate(restrictions, scales);
  const df = contrasts.length;
  const reduced = restrictions.map((row) => ({ contrast: row.contrast, departure: departureOf(row) }));
  const { statistic: f, residualDf } = uncertainty.jointTest?.(contrasts, departures) ?? {
    statistic: distance(uncertainty, reduced, scales) / df,
    residualDf: contrastsDf(uncertainty, contrasts),
  };
  return residualDf === Infinity
    ? { statistic: f * df, df, residualDf, pValue: chiSquareTail(f * df, df) }
    : { statistic: f, df, residualDf, pValue: fTail(f, df, residualDf) };
}

/** One term's test in a table. It is `undefined`, with a warning, if the covariance cannot give it. */
export function testOfTerm<Test>(term: string, test: () => Test, options: WarningOptions): Test | undefined {
  try {
    return test();
  } catch (error) {
    if (!(error instanceof UntestableError)) throw error;
    warn(options, "untestable", `There is no test of ${quoted(term)}. ${error.message}`);
    return undefined;
  }
}

/** The contrasts that each pick out one of these parameters. */
export function unitContrasts({ estimates }: Estimation, parameters: readonly number[]): Float64Array[] {
  return parameters.map((parameter) => estimates.map((_, j) => Number(j === parameter)));
}

/** Contrasts that test some parameters as if the `absent` ones were known to be 0. */
export function conditionalContrasts(
  estimation: Estimation,
  tested: readonly number[],
  absent: readonly number[],
): Float64Array[] {
  const contrasts = unitContrasts(estimation, [...absent, ...tested]);
  if (absent.length === 0) return contrasts;
  const rows = contrasts.map((contrast) => ({ contrast, departure: 0 }));
  return uncorrelated(needPart(estimation, "uncertainty", "A Wald test"), rows, scalesOf(estimation, contrasts))
    .slice(absent.length)
    .map(({ contrast }) => contrast);
}

/** The variance of one contrast. It is a `RangeError` if it has none. */
export function contrastVariance(estimation: Estimation, contrast: Float64Array): number {
  const uncertainty = needPart(estimation, "uncertainty", "A standard error");
  const [row] = uncorrelated(
    uncertainty,
    [{ contrast: contrast.slice(), departure: 0 }],
    scalesOf(estimation, [contrast]),
  );
  return innerProduct(row!.left, row!.right);
}

/** The standard errors, with 0 for those that are missing, which the contrasts must not involve. */
function scalesOf(estimation: Estimation, contrasts: readonly Float64Array[]): Float64Array {
  const { parameters, converged } = estimation;
  const stdErrors = stdErrorsOf(estimation);
  const lacking = parameters.find((_, j) => Number.isNaN(stdErrors[j]) && contrasts.some((row) => row[j] !== 0));
  if (!lacking) return stdErrors.map((stdError) => stdError || 0);
  const subject = `This involves ${quoted(lacking.name)}, which`;
  if (lacking.aliased) {
    throw new RangeError(`${subject} is aliased: earlier terms already explain it, so it has no estimate.`);
  }
  const caution = partOf(estimation, "uncertainty")?.caution;
  const cause = converged ? `.${caution ? ` ${caution}` : ""}` : ", because of separation.";
  throw new UntestableError(`${subject} has no standard error${cause}`);
}

/** Gaussian elimination, so that no restriction hides behind a parameter of far greater scale that it shares. */
function eliminate(restrictions: readonly Restriction[], scales: Float64Array): void {
  restrictions.forEach(({ contrast, target }, i) => {
    const sizes = contrast.map((weight, j) => (weight ? Math.abs(weight) * scales[j]! : -1));
    const pivot = sizes.indexOf(Math.max(...sizes));
    if (!contrast[pivot]) throw new RangeError("One of the hypotheses follows from the others, or contradicts them.");
    for (const later of restrictions.slice(i + 1)) {
      const multiple = later.contrast[pivot]! / contrast[pivot];
      if (multiple === 0) continue;
      later.target -= multiple * target;
      later.contrast.forEach((weight, j) => {
        const rest = weight - multiple * contrast[j]!;
        later.contrast[j] = Math.abs(rest) > ROUNDING * Math.abs(weight) ? rest : 0;
      });
    }
  });
}

/** The squared Mahalanobis length of the departures. */
function distance(uncertainty: Uncertainty, restrictions: readonly Departure[], scales: Float64Array): number {
  return uncorrelated(uncertainty, restrictions, scales).reduce(
    (total, { departure, left, right }) => total + departure ** 2 / innerProduct(left, right),
    0,
  );
}

/** Takes from each what those before it predict, by Gram and Schmidt's process with covariance as inner product. */
function uncorrelated(uncertainty: Uncertainty, restrictions: readonly Departure[], scales: Float64Array) {
  if (restrictions.length > (uncertainty.rank ?? Infinity)) throw lowRank(uncertainty, restrictions.length);
  const rows = restrictions.map((row) => ({ ...row, ...covarianceFactors(uncertainty, row.contrast) }));
  const noise = uncertainty.root ? ROUNDING ** 2 : ROUNDING;
  rows.forEach(({ contrast, departure, left, right }, i) => {
    const variance = innerProduct(left, right);
    const floor = noise * innerProduct(contrast.map(Math.abs), scales) ** 2;
    if (!(variance > floor) || hasVanished(uncertainty, contrast, variance)) throw lowRank(uncertainty, rows.length);
    for (const later of rows.slice(i + 1)) {
      const multiple = -innerProduct(later.left, right) / variance;
      later.departure += multiple * departure;
      addMultiple(later.contrast, multiple, contrast);
      addMultiple(later.left, multiple, left);
      addMultiple(later.right, multiple, right);
    }
  });
  return rows;
}

function hasVanished({ chosen }: Uncertainty, contrast: Float64Array, variance: number): boolean {
  if (!chosen || "absent" in chosen.own) return false;
  const { left, right } = covarianceFactors(chosen.own, contrast);
  return variance <= VANISHED * innerProduct(left, right);
}

/** The covariance of two contrasts is the inner product of one's `left` and the other's `right`. */
function covarianceFactors(
  uncertainty: Uncertainty,
  contrast: Float64Array,
): { left: Float64Array; right: Float64Array } {
  const root = uncertainty.root?.(contrast);
  if (root) return { left: root, right: root.slice() };
  const size = contrast.length;
  const right = new Float64Array(size);
  contrast.forEach((weight, j) => {
    if (weight !== 0) addMultiple(right, weight, uncertainty.covariance.subarray(j * size, (j + 1) * size));
  });
  return { left: contrast.slice(), right: right.map((covariance) => covariance || 0) };
}

function lowRank({ robust, caution }: Uncertainty, count: number): UntestableError {
  const problem = count > 1 ? `has too low a rank to test ${count} restrictions at once` : "gives it no variance";
  const cause = robust ? ` The standard errors are ${robust}.` : "";
  const advice = count > 1 ? " Test fewer, or use other errors." : "";
  return new UntestableError(`The covariance ${problem}.${cause}${caution ? ` ${caution}` : advice}`);
}
