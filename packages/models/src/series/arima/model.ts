import { checkNumber, checkOptions, meanOf, quoted, withoutNaN } from "@ogive/numeric/internal";
import type { SeriesParts } from "../dated/time-series.ts";
import { type Likelihood, likelihoodOf } from "./likelihood.ts";
import { coefficientNames, differencingOf, type Orders } from "./orders.ts";
import { plainRegression, type Term } from "./regression.ts";
import { SearchSpace } from "./search-space.ts";

/** Values for some coefficients, by name, or a list as in R, with `null` for each one that is to be estimated. */
export type FixedCoefficients = Readonly<Record<string, number>> | readonly (number | null)[];

/** A regression with ARIMA errors, before it is fitted. */
export interface ArimaModel {
  readonly series: SeriesParts;
  readonly orders: Orders;
  readonly hasMean: boolean;
  readonly hasDrift: boolean;
  readonly regressors: readonly Term[];
  readonly fixed?: FixedCoefficients | undefined;
}

/** The names of all the coefficients, in R's order. */
export function namesOf({ orders, hasMean, hasDrift, regressors }: ArimaModel): string[] {
  const own = [...coefficientNames(orders), ...(hasMean ? ["intercept"] : []), ...(hasDrift ? ["drift"] : [])];
  const clash = regressors.find(({ name }) => own.includes(name));
  if (clash)
    throw new RangeError(`The regressor ${quoted(clash.name)} has the name of a coefficient of the model. Rename it.`);
  return [...own, ...regressors.map(({ name }) => name)];
}

/** The columns of the regression for `count` times from the position `start`. The drift counts from 1, as in R. */
export function columnsOf(
  model: ArimaModel,
  regressors: readonly Float64Array[],
  start: number,
  count: number,
): Float64Array[] {
  return [
    ...(model.hasMean ? [new Float64Array(count).fill(1)] : []),
    ...(model.hasDrift ? [new Float64Array(count).map((_, t) => start + t + 1)] : []),
    ...regressors,
  ];
}

/** One for each coefficient; NaN if it is to be estimated. */
export function fixedValues(model: ArimaModel): number[] {
  const { fixed = {} } = model;
  const names = namesOf(model);
  if (!Array.isArray(fixed)) checkOptions(fixed, names, "fixed");
  else if (fixed.length !== names.length) {
    throw new RangeError(
      `As a list, fixed needs an entry for each of ${names.join(", ")}, but it has ${fixed.length}.`,
    );
  }
  const given = new Map(
    Array.isArray(fixed) ? names.map((name, j) => [name, fixed[j] as unknown]) : Object.entries(fixed),
  );
  return names.map((name) => {
    const value = given.get(name) ?? NaN;
    return Number.isNaN(value) ? NaN : checkNumber(value, `fixed.${name}`);
  });
}

export function searchSpaceOf(model: ArimaModel): SearchSpace {
  return new SearchSpace(model.orders, fixedValues(model).slice(0, coefficientNames(model.orders).length));
}

/** What is taken off the series first, where that changes only the intercept, so that one far from 0 keeps its digits. */
export function centreOf(model: ArimaModel): number {
  const intercept = model.hasMean ? fixedValues(model)[coefficientNames(model.orders).length]! : 0;
  const isFree = Number.isNaN(intercept) || model.orders.plain[1] + model.orders.seasonal[1] > 0;
  return isFree ? meanOf(withoutNaN(model.series.values)) : 0;
}

/** The likelihood of the centred series less its fixed terms. A time with a missing regressor is a gap. */
export function likelihoodFor(model: ArimaModel): Likelihood {
  const { values } = model.series;
  const fixed = fixedValues(model);
  const armaCount = coefficientNames(model.orders).length;
  const centre = centreOf(model);
  const series = values.map((value) => value - centre);
  const names = namesOf(model).slice(armaCount);
  const terms = columnsOf(
    model,
    model.regressors.map((term) => term.values),
    0,
    values.length,
  ).flatMap((column, j) => {
    const coefficient = fixed[armaCount + j]!;
    column.forEach((value, t) => (series[t]! -= (coefficient || 0) * value));
    return Number.isNaN(coefficient) ? [{ name: names[j]!, values: column }] : [];
  });
  const otherCount = fixed.slice(0, armaCount).filter(Number.isNaN).length;
  const size = meanOf(withoutNaN(values).map(Math.abs));
  return likelihoodOf(plainRegression(series, terms, differencingOf(model.orders), { otherCount, size }));
}
