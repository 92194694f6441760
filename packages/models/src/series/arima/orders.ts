import { checkInteger, checkOptions, showValue } from "@ogive/numeric/internal";
import type { Arma } from "./stationary-covariance.ts";

/** `[p, d, q]`: the autoregressive order, the number of differences, and the moving average order. */
export type ArimaOrder = readonly [p: number, d: number, q: number] | readonly number[];

/** The seasonal part of a model, as `{ order: [P, D, Q], period }` or `[P, D, Q, period]`. A dated series has its own period. */
export type ArimaSeason = { order: ArimaOrder; period?: number } | readonly number[];

/** The orders of a seasonal model. One without a season has seasonal orders of 0 and a period of 1. */
export interface Orders {
  readonly plain: readonly [number, number, number];
  readonly seasonal: readonly [number, number, number];
  readonly period: number;
}

/** The four groups of coefficients, in R's order. */
const GROUPS = ["ar", "ma", "sar", "sma"] as const;

const LARGEST_STATE = 2000;

/** `ownPeriod` is that of the series, which is 1 if it has none. */
export function readOrders(
  order: unknown,
  season: ArimaSeason | undefined,
  period: number | undefined,
  ownPeriod: number,
): Orders {
  const plain = readTriple(order ?? [0, 0, 0], "order");
  const orders = { plain, ...readSeason(season, period, ownPeriod > 1 ? ownPeriod : undefined) };
  if (!isWithinReach(orders)) throw new RangeError(`The orders reach back more than ${LARGEST_STATE} steps.`);
  return orders;
}

export function isWithinReach(orders: Orders): boolean {
  const { plain } = orders;
  const [p, d, q] = plain.map((count, i) => count + orders.seasonal[i]! * orders.period) as [number, number, number];
  return Math.max(p, q) + d <= LARGEST_STATE;
}

function readSeason(
  season: ArimaSeason | undefined,
  period: number | undefined,
  ownPeriod?: number,
): Omit<Orders, "plain"> {
  if (period !== undefined) {
    if (!Array.isArray(season) || season.length !== 3) throw new TypeError("period goes with seasonal: [P, D, Q].");
    return readSeason({ order: season, period }, undefined);
  }
  if (season === undefined) return { seasonal: [0, 0, 0], period: 1 };
  if (Array.isArray(season)) {
    if (season.length === 3 && ownPeriod) return readSeason(season, ownPeriod);
    if (season.length !== 4) throw new RangeError("seasonal needs a period: { order: [P, D, Q], period }.");
    return readSeason(season.slice(0, 3), season[3]);
  }
  checkOptions(season, ["order", "period"], "seasonal");
  const given = season as { order: unknown; period: unknown };
  return {
    seasonal: readTriple(given.order, "seasonal.order"),
    period: checkInteger(given.period ?? ownPeriod, "period", { min: 1 }),
  };
}

function readTriple(order: unknown, name: string): [number, number, number] {
  if (!Array.isArray(order) || order.length !== 3) {
    throw new TypeError(`${name} must be three whole numbers, such as [1, 0, 1], not ${showValue(order)}.`);
  }
  return Array.from(order, (count, i) => checkInteger(count, `${name}[${i}]`, { min: 0 })) as [number, number, number];
}

export function groupSizes({ plain, seasonal }: Orders): number[] {
  return [plain[0], plain[2], seasonal[0], seasonal[2]];
}

export function coefficientNames(orders: Orders): string[] {
  return groupSizes(orders).flatMap((size, i) => Array.from({ length: size }, (_, k) => `${GROUPS[i]}${k + 1}`));
}

/** Such as "ARIMA(0,1,1)(0,1,1)[12]". */
export function nameOf({ plain, seasonal, period }: Orders): string {
  return `ARIMA(${plain.join()})${seasonal.some(Boolean) ? `(${seasonal.join()})[${period}]` : ""}`;
}

/** The four groups that `coefficients` starts with. */
export function splitGroups(coefficients: readonly number[], orders: Orders): number[][] {
  let end = 0;
  return groupSizes(orders).map((size) => coefficients.slice(end, (end += size)));
}

/** Multiplies out the plain and the seasonal polynomials. */
export function armaOf(coefficients: readonly number[], orders: Orders): Arma {
  const [ar, ma, sar, sma] = splitGroups(coefficients, orders) as [number[], number[], number[], number[]];
  return { ar: negated(compose(negated(ar), negated(sar), orders.period)), ma: compose(ma, sma, orders.period) };
}

export function differencingOf({ plain, seasonal, period }: Orders): number[] {
  let product: number[] = [];
  for (let i = 0; i < plain[1]; i++) product = compose(product, [-1], 1);
  for (let i = 0; i < seasonal[1]; i++) product = compose(product, [-1], period);
  return negated(product);
}

/** The coefficients, after the leading 1, of (1 + a₁B + a₂B² + …)(1 + b₁Bˢ + b₂B²ˢ + …). */
function compose(a: readonly number[], b: readonly number[], s: number): number[] {
  const product = a.slice();
  while (product.length < a.length + b.length * s) product.push(0);
  b.forEach((right, j) => {
    const lag = (j + 1) * s;
    product[lag - 1]! += right;
    a.forEach((left, i) => (product[lag + i]! += left * right));
  });
  return product;
}

export function negated(values: readonly number[]): number[] {
  return values.map((value) => -value);
}
