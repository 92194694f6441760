import { minimize } from "@ogive/numeric";
import { firstNaN } from "@ogive/numeric/internal";
import { autoregress, coefficientsFromPartials } from "../levinson.ts";
import { covarianceFromCurvature } from "./curvature.ts";
import { conditionalMeanSquare, type Innovations, innovations, logLikelihood } from "./likelihood.ts";
import { armaOf, differencingOf, groupSizes, negated, type Orders, splitGroups } from "./orders.ts";

export interface ArimaEstimate extends Innovations {
  /** ar, ma, sar, sma, and then the mean if there is one. */
  coefficients: number[];
  /** Row-major; NaN where the likelihood does not curve down in every direction. */
  covariance: Float64Array;
  converged: boolean;
}

const SEARCH = { method: "bfgs", onWarning() {} } as const;
const FURTHER_STARTS = 16;
/** The searches from those starts use only so many values, so that a long series is not slowed. */
const SCOUTED_VALUES = 1000;

/**
 * Maximum likelihood. `series` is best centred beforehand if it has a mean or is differenced.
 * `rounding` is the size of the rounding errors in its values.
 */
export function estimateArima(series: Float64Array, orders: Orders, hasMean: boolean, rounding: number): ArimaEstimate {
  const differencing = differencingOf(orders);
  const differenced = series
    .subarray(differencing.length)
    .map((value, t) => value - autoregress(differencing, series, t + differencing.length));
  const hasGaps = firstNaN(series) >= 0;
  const count = groupSizes(orders).reduce((a, b) => a + b) + Number(hasMean);
  const meanIn = (coefficients: number[]) => (hasMean ? coefficients.at(-1)! : 0);
  // Differencing first gives the same likelihood from a smaller state, but it would spread each gap.
  const exact = (coefficients: number[]) =>
    innovations(hasGaps ? series : differenced, meanIn(coefficients), {
      ...armaOf(coefficients, orders),
      differencing: hasGaps ? differencing : [],
    });

  const origin = new Array<number>(count).fill(0);
  const noise = exact(origin)!;
  if (noise.n <= count) {
    throw new RangeError(`arima needs more than ${count} values after differencing here, but x leaves ${noise.n}.`);
  }
  if (count === 0) return { ...noise, coefficients: [], covariance: new Float64Array(0), converged: true };
  if (!(Math.sqrt(noise.sigma2) > rounding * Math.hypot(1, ...differencing)))
    throw new RangeError("x is constant after any differencing, so there is nothing to fit.");
  const sd = Math.sqrt(noise.sigma2);

  // Searching over partial autocorrelations keeps the AR parts stationary and the MA parts invertible (Jones 1980).
  // The sine lets an MA part reach a unit root, where the maximum often lies.
  const coefficientsAt = (point: number[]) => [
    ...splitGroups(point, orders).flatMap((group, i) =>
      i % 2 === 0
        ? coefficientsFromPartials(group.map(Math.tanh))
        : negated(coefficientsFromPartials(group.map(Math.sin))),
    ),
    ...(hasMean ? [sd * point.at(-1)!] : []),
  ];
  const exactLoss = (point: number[]) => {
    const result = exact(coefficientsAt(point));
    return result && result.sigma2 >= 0 ? (result.sigma2 * result.inflation) / noise.sigma2 : Infinity;
  };
  const roughLoss = (point: number[], values: Float64Array) => {
    const coefficients = coefficientsAt(point);
    return conditionalMeanSquare(values, meanIn(coefficients), armaOf(coefficients, orders)) / noise.sigma2;
  };

  const roughFrom = (start: number[], values: Float64Array) =>
    minimize((point: number[]) => roughLoss(point, values), start, {
      ...SEARCH,
      tolerance: 1e-6,
      maxEvaluations: 300 * count,
    });
  const awayFromEdges = ({ x }: { x: number[] }) => [
    ...splitGroups(x, orders).flatMap((group, i) =>
      group.map((value) => (i % 2 === 0 ? Math.atanh(0.99 * Math.tanh(value)) : Math.asin(0.99 * Math.sin(value)))),
    ),
    ...(hasMean ? [0] : []),
  ];
  const rough = roughFrom(origin, differenced);
  // With terms of both kinds the likelihood often has several peaks, and that nearest the origin can be far the lowest.
  const [ar, ma, sar, sma] = groupSizes(orders) as [number, number, number, number];
  const rivals = (ar * ma + sar * sma > 1 ? scatteredPoints(FURTHER_STARTS, count - Number(hasMean)) : [])
    .map((start) => roughFrom(hasMean ? [...start, 0] : start, differenced.subarray(0, SCOUTED_VALUES)))
    .map(({ x }) => ({ x, value: roughLoss(x, differenced) }))
    .filter(({ value }) => value < rough.value * (1 - 1e-4))
    .sort((a, b) => a.value - b.value);
  const best = [awayFromEdges(rough), origin, ...rivals.slice(0, 1).map(awayFromEdges)]
    .filter((start) => exactLoss(start) < Infinity)
    .map((start) => minimize(exactLoss, start, { ...SEARCH, maxEvaluations: 2000 * count }))
    .reduce((a, b) => (b.value < a.value * (1 - 1e-9) ? b : a));

  const coefficients = coefficientsAt(best.x);
  const covariance = covarianceFromCurvature(
    (trial) => {
      const result = exact(trial);
      return result ? logLikelihood(result) : NaN;
    },
    coefficients,
    coefficients.map((_, i) => (hasMean && i === count - 1 ? 100 * sd : 1)),
  );
  return { ...exact(coefficients)!, coefficients, covariance, converged: best.converged };
}

/** Points spread through the cube from -1.5 to 1.5, by multiples of irrational steps (a Kronecker sequence). */
function scatteredPoints(count: number, dimensions: number): number[][] {
  return Array.from({ length: count }, (_, i) =>
    Array.from({ length: dimensions }, (_, j) => 3 * (((i + 1) * 2 ** ((j + 1) / (dimensions + 1))) % 1) - 1.5),
  );
}
