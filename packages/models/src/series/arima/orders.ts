import { checkInteger, checkOptions, showValue } from "@ogive/numeric/internal";
import type { Process } from "./kalman-filter.ts";

/** `[p, d, q]`: the autoregressive order, the number of differences, and the moving average order. */
export type ArimaOrder = readonly [p: number, d: number, q: number] | readonly number[];

/** The seasonal part of a model, as `{ order: [P, D, Q], period }` or `[P, D, Q, period]`. */
export type ArimaSeason = { order: ArimaOrder; period: number } | readonly number[];

/** The orders of a seasonal model. One without a season has seasonal orders of 0 and a period of 1. */
export interface Orders {
  readonly plain: readonly [number, number, number];
  readonly seasonal: readonly [number, number, number];
  readonly period: number;
}

/** The four groups of coefficients, in R's order. */
export const GROUPS = ["ar", "ma", "sar", "sma"] as const;

const LARGEST_STATE = 2000;

export function readOrders(order: unknown, season: ArimaSeason | undefined, period: number | undefined): Orders {
  const plain = readTriple(order ?? [0, 0, 0], "order");
  const orders = { plain, ...readSeason(season, period) };
  const [p, d, q] = plain.map((count, i) => count + orders.seasonal[i]! * orders.period) as [number, number, number];
  if (Math.max(p, q) + d > LARGEST_STATE)
    throw new RangeError(`The orders reach back more than ${LARGEST_STATE} steps.`);
  return orders;
}

function readSeason(season: ArimaSeason | undefined, period: number | undefined): Omit<Orders, "plain"> {
  if (period !== undefined) {
    if (!Array.isArray(season) || season.length !== 3) throw new TypeError("period goes with seasonal: [P, D, Q].");
    return readSeason({ order: season, period }, undefined);
  }
  if (season === undefined) return { seasonal: [0, 0, 0], period: 1 };
  if (Array.isArray(season)) {
    if (season.length !== 4) throw new RangeError("seasonal needs a period: { order: [P, D, Q], period }.");
    return readSeason(season.slice(0, 3), season[3]);
  }
  checkOptions(season, ["order", "period"], "seasonal");
  const given = season as { order: unknown; period: unknown };
  return {
    seasonal: readTriple(given.order, "seasonal.order"),
    period: checkInteger(given.period, "period", { min: 1 }),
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

/** The four groups that `coefficients` starts with. */
export function splitGroups(coefficients: readonly number[], orders: Orders): number[][] {
  let end = 0;
  return groupSizes(orders).map((size) => coefficients.slice(end, (end += size)));
}

/** Multiplies out the plain and the seasonal polynomials. */
export function armaOf(coefficients: readonly number[], orders: Orders): Pick<Process, "ar" | "ma"> {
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
  const product = new Array<number>(a.length + b.length * s + 1).fill(0);
  [1, ...a].forEach((left, i) => [1, ...b].forEach((right, j) => (product[i + j * s]! += left * right)));
  return product.slice(1);
}

export function negated(values: readonly number[]): number[] {
  return values.map((value) => -value);
}
