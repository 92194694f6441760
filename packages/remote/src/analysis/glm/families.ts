import type { FamilyName } from "@ogive/fit";
import { type Family, type FitTotals, Mean } from "@ogive/fit/internal";
import type { Scope } from "../../query/scope.ts";
import { choose, onlyIf } from "../../query/value.ts";
import { roundTo } from "../../translate/numbers.ts";
import { flushed, LARGEST_MEAN, log, polynomial } from "./arithmetic.ts";
import type { MeanSql } from "./links.ts";

export interface ResponseSql {
  /** For a binomial model, the proportion of successes. */
  readonly y: string;
  /** The prior weight, times the number of trials if the response gave counts. */
  readonly weight: string;
  /** The number of trials behind a proportion, if it may be other than 1. */
  readonly trials: string | undefined;
}

/** A `Family` of @ogive/fit, as SQL. */
export interface FamilySql {
  /** The condition for a mean to be in range. */
  allows(scope: Scope, mean: MeanSql): string;
  variance(mean: MeanSql): string;
  error(y: string, mean: MeanSql): string;
  unitDeviance(scope: Scope, y: string, mean: MeanSql): string;
  start(y: string, weight: string): string;
  /** `atOne` is the family's own log-likelihood of a response of 1 with a mean and a weight of 1. */
  logLikelihood(scope: Scope, response: ResponseSql, mean: MeanSql, atOne: number): string;
}

/** (e - log(1 + e)) / e², for e within 0.01 of 0. */
const LOG_SERIES = [1 / 2, -1 / 3, 1 / 4, -1 / 5, 1 / 6, -1 / 7, 1 / 8, -1 / 9];
/** Stirling's series in 1 / k², over k, which is exact in doubles from this count on. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188];
const STIRLING_FROM = 12;

/** y log(y / mean) - (y - mean), without cancellation when the two are close. */
function divergence(scope: Scope, y: string, mean: string): string {
  const positive = scope.short(onlyIf(`${y} > 0`, y));
  const excess = scope.short(`((${mean} - ${y}) / ${positive})`);
  const small = scope.short(onlyIf(`abs(${excess}) < 0.01`, excess));
  const near = `${y} * ${small} * ${small} * ${polynomial(scope, LOG_SERIES, small)}`;
  const far = `${mean} - ${y} - ${y} * ${log(scope, `(${mean} / ${positive})`)}`;
  return scope.short(
    choose(
      [
        [`${y} = 0`, mean],
        [`abs(${excess}) < 0.01`, near],
      ],
      far,
    ),
  );
}

function logFactorial(scope: Scope, count: string): string {
  const { double } = scope.dialect;
  let total = 0;
  const small = Array.from(
    { length: STIRLING_FROM },
    (_, k) => [`${count} < ${k + 0.5}`, double((total += Math.log(k || 1)))] as const,
  );
  const k = scope.short(onlyIf(`${count} > 0`, count));
  const series = polynomial(scope, STIRLING, scope.short(`(1 / (${k} * ${k}))`));
  return scope.short(
    choose(small, `(${k} + 0.5) * ${log(scope, k)} - ${k} + ${double(Math.log(2 * Math.PI) / 2)} + ${series} / ${k}`),
  );
}

function between(least: number, most: number): FamilySql["allows"] {
  return ({ dialect }, { value }) => `${value} > ${dialect.double(least)} AND ${value} < ${dialect.double(most)}`;
}

const error = (y: string, { value }: MeanSql): string => `(${y} - ${value})`;

function squared(scope: Scope, x: string): string {
  const named = flushed(scope, scope.short(x));
  return `(${named} * ${named})`;
}

const gaussian: FamilySql = {
  allows: between(-LARGEST_MEAN, LARGEST_MEAN),
  variance: () => "1",
  error,
  unitDeviance: (scope, y, mean) => squared(scope, error(y, mean)),
  start: (y) => y,
  logLikelihood: (scope, { weight }, _, atOne) => `(${scope.dialect.double(atOne)} + ${log(scope, weight)} / 2)`,
};

const binomial: FamilySql = {
  allows: (_, { value, complement }) => `${value} > 0 AND ${complement} > 0`,
  variance: ({ value, complement }) => `(${value} * ${complement})`,
  error: (y, { value, complement }) => `(${y} * ${complement} - (1 - ${y}) * ${value})`,
  unitDeviance: (scope, y, { value, complement }) =>
    choose(
      [[`${y} = 0 OR ${y} = 1`, `-2 * ${log(scope, `(${y} * ${value} + (1 - ${y}) * ${complement})`)}`]],
      `2 * (${divergence(scope, y, value)} + ${divergence(scope, `(1 - ${y})`, complement)})`,
    ),
  start: (y, weight) => `((${weight} * ${y} + 0.5) / (${weight} + 1))`,
  logLikelihood(scope, { y, weight, trials }, { value, complement }) {
    const size = trials ?? scope.dialect.double(1);
    const [all, wins] = [size, `(${size} * ${y})`].map((count) =>
      scope.short(roundTo(scope, scope.short(count), 0)),
    ) as [string, string];
    const losses = scope.short(`(${all} - ${wins})`);
    const ways = trials
      ? `${logFactorial(scope, all)} - ${logFactorial(scope, wins)} - ${logFactorial(scope, losses)}`
      : "0";
    return `(${weight} / ${size} * (${ways} + ${wins} * ${log(scope, value)} + ${losses} * ${log(scope, complement)}))`;
  },
};

const poisson: FamilySql = {
  allows: between(0, LARGEST_MEAN),
  variance: ({ value }) => value,
  error,
  unitDeviance: (scope, y, { value }) => `(2 * ${divergence(scope, y, value)})`,
  start: (y) => `(${y} + 0.1)`,
  logLikelihood: (scope, { y, weight }, { value }) =>
    `(${weight} * (${y} * ${log(scope, value)} - ${value} - ${logFactorial(scope, y)}))`,
};

// In these two the dispersion is the mean deviance, so the terms that depend on the means add up to a constant.

const gamma: FamilySql = {
  allows: between(1 / LARGEST_MEAN, LARGEST_MEAN),
  variance: ({ value }) => `(${value} * ${value})`,
  error,
  unitDeviance: (scope, y, { value }) => `(2 * ${divergence(scope, value, y)} / ${value})`,
  start: (y) => y,
  logLikelihood: (scope, { y, weight }, _, atOne) =>
    `(${weight} * (${scope.dialect.double(atOne - 0.5)} - ${log(scope, y)}))`,
};

const inverseGaussian: FamilySql = {
  allows: between(1 / LARGEST_MEAN, LARGEST_MEAN),
  variance: ({ value }) => `(${value} * ${value} * ${value})`,
  error,
  unitDeviance: (scope, y, mean) => `(${squared(scope, `(${error(y, mean)} / ${mean.value})`)} / ${y})`,
  start: (y) => y,
  logLikelihood: (scope, { y, weight }, _, atOne) =>
    `(${weight} * (${scope.dialect.double(atOne)} - 1.5 * ${log(scope, y)}))`,
};

export const FAMILIES_SQL: Readonly<Record<FamilyName, FamilySql>> = {
  gaussian,
  binomial,
  poisson,
  gamma,
  inverseGaussian,
  quasibinomial: binomial,
  quasipoisson: poisson,
};

/** What `logLikelihood` takes as `atOne`. */
export function logLikelihoodAtOne(logLikelihood: NonNullable<Family["logLikelihood"]>, totals: FitTotals): number {
  const mean = new Mean();
  mean.set(1, 1);
  return logLikelihood(1, mean, 1, 1, totals);
}
