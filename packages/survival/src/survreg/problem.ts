import { takeFloat64, takeInt32 } from "@ogive/data-frame/internal";
import {
  combineColumns,
  innerProduct,
  largestCombination,
  lightestOf,
  type LikelihoodProblem,
  multiplyInto,
  orthogonalized,
  type Regression,
  weightedMean,
} from "@ogive/fit/internal";
import { entry, gram, rowMajor } from "@ogive/linalg/internal";
import { indexRange, sumOf } from "@ogive/numeric/internal";
import type { SurvivalData } from "../formula/survival-data.ts";
import type { Search } from "../options.ts";
import { type Bounds, midpoints } from "./bounds.ts";
import type { Distribution } from "./distributions.ts";
import { rowTerms } from "./row-terms.ts";

export interface SurvregModel {
  readonly data: SurvivalData;
  readonly bounds: Bounds;
  readonly distribution: Distribution;
  /** If it is not given, the parameters end with a log scale for each stratum. */
  readonly fixedScale: number | undefined;
}

/** No row starts further than this many scales from its prediction, where an extreme value's tail is still gentle. */
const FURTHEST_START = 4;
/** A scale this much smaller than the spread of the times is their rounding error. */
const VANISHING = 1e-13;

export function survregProblem(
  model: SurvregModel,
  search: Search,
): { problem: LikelihoodProblem; factor: Regression["factor"] } {
  const { data, distribution, fixedScale } = model;
  const rows = indexRange(0, data.length).filter((i) => data.weights?.[i] !== 0);
  const used = (values: Float64Array) => (rows.length < data.length ? takeFloat64(values, rows) : values);
  const weights = used(data.weights ?? new Float64Array(data.length).fill(1));
  const [offset, strata] = [data.offset && used(data.offset), takeInt32(data.strata.ids, rows)];
  const bounds = { lower: used(model.bounds.lower), upper: used(model.bounds.upper) };
  const {
    factor,
    columns,
    basis: upper,
  } = orthogonalized(data.columns.map(used), data.weights && weights, rows.length);
  const [rank, size] = [columns.length, columns.length + (fixedScale === undefined ? data.strata.count : 0)];

  const y = midpoints(bounds).map((value, i) => value - (offset?.[i] ?? 0));
  const { centre, unit } = startingLocation(y, weights, fixedScale);
  const start = new Float64Array(size).fill(Math.log(unit), rank);
  // The columns are orthogonal, so this is as near to a constant as they can come, with or without an intercept.
  columns.forEach((column, j) => (start[j] = (centre / unit) * weightedMean(column, weights)));
  // The working coefficients count in `unit`s, so that they are as well scaled as the log scales.
  for (const column of columns) for (let i = 0; i < column.length; i++) column[i]! *= unit;
  const basis = rowMajor(size, size);
  for (let j = 0; j < size; j++) {
    for (let k = j; k < size; k++) basis.data[j * size + k] = k < rank ? unit * entry(upper, j, k) : Number(j === k);
  }
  const isExact = (i: number) => bounds.lower[i] === bounds.upper[i];
  const jacobian = distribution.isLog ? sumOf(bounds.lower.map((log, i) => (isExact(i) ? weights[i]! * log : 0))) : 0;
  const fixed = new Float64Array(data.strata.count).fill(Math.log(fixedScale ?? 1));
  const weigh = (values: Float64Array) => multiplyInto(values, values, weights);

  const at: LikelihoodProblem["at"] = (working) => {
    const eta = combineColumns(columns, working, offset, new Float64Array(rows.length));
    const terms = rowTerms(distribution.law, bounds, eta, size > rank ? working.subarray(rank) : fixed, strata);
    const derivatives = () => {
      if (working.subarray(rank).some((logScale) => logScale < Math.log(VANISHING * unit)))
        throw new RangeError("The scale has no estimate above 0, since the model can fit every event's time exactly.");
      const [gradient, information] = [new Float64Array(size), new Float64Array(size * size)];
      const [byEta, byEtaScale] = [weigh(terms.byEta), weigh(terms.byEtaScale)];
      // Every law's density is log-concave, so only rounding makes a curvature positive.
      const slopes = gram(columns, { weights: weigh(terms.byEtaEta).map((value) => Math.max(0, -value)) });
      columns.forEach((column, j) => {
        gradient[j] = innerProduct(column, byEta);
        information.set(slopes.subarray(j * rank, (j + 1) * rank), j * size);
        if (size === rank) return;
        for (let i = 0; i < column.length; i++)
          information[j * size + rank + strata[i]!]! -= column[i]! * byEtaScale[i]!;
        for (let k = rank; k < size; k++) information[k * size + j] = information[j * size + k]!;
      });
      for (let i = 0; i < strata.length && size > rank; i++) {
        gradient[rank + strata[i]!]! += weights[i]! * terms.byScale[i]!;
        information[(rank + strata[i]!) * (size + 1)]! -= weights[i]! * terms.byScaleScale[i]!;
      }
      return { gradient, information };
    };
    return { value: sumOf(weigh(terms.value)) - jacobian, derivatives };
  };
  const reach = (step: Float64Array) =>
    Math.max(largestCombination(columns, step) / unit, ...step.subarray(rank).map((change) => 4 * Math.abs(change)));
  return { factor, problem: { ...search, start, basis, lightest: lightestOf(weights), reach, at } };
}

function startingLocation(y: Float64Array, weights: Float64Array, fixedScale: number | undefined) {
  const mean = weightedMean(y, weights);
  const highest = y.reduce((most, value) => Math.max(most, value));
  if (fixedScale !== undefined)
    return { centre: Math.max(mean, highest - FURTHEST_START * fixedScale), unit: fixedScale };
  const sd = Math.sqrt(
    weightedMean(
      y.map((value) => (value - mean) ** 2),
      weights,
    ),
  );
  return { centre: mean, unit: Math.max(sd, (highest - mean) / FURTHEST_START) || 1 };
}
