import { addMultiple, multiplyInto, sumOfSquares } from "@ogive/fit/internal";
import { type Block, rowMajor, symmetricEigenvalues } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import { addRootSlopes, sumByGroup, zeroSquares } from "../random/products.ts";
import type { RandomTerm } from "../random/terms.ts";
import type { Conditional } from "./conditional.ts";
import type { Mode } from "./mode.ts";

/** The deviance with the random effects integrated out, less log |A|, and its derivatives with the mode and A held still. */
export interface Integral {
  readonly value: number;
  /** By each row's linear predictor, over -2. */
  readonly scores: Float64Array;
  readonly rootSlopes: Block[];
  /** By the mode. Laplace's are only rounding error, but with them that of large scores cancels. */
  readonly pulls: Float64Array;
  /** 1 plus those by the logarithm of each entry of A. Laplace's are 1. */
  readonly shares?: Float64Array;
}

export interface Rule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

export function laplace(
  terms: readonly RandomTerm[],
  conditional: Conditional,
  { eta, spherical, slopes }: Mode,
  known?: Mode,
): Integral {
  const { deviances, scores } = known ?? conditional.at(eta);
  const rootSlopes = zeroSquares(terms);
  addRootSlopes(terms, rootSlopes, -2, [sumByGroup(terms, scores), spherical]);
  const pulls = slopes.map((slope) => -2 * slope);
  return { value: conditional.constant + deviances[0]! + sumOfSquares(spherical), scores, rootSlopes, pulls };
}

/** Gauss and Hermite's rule for the standard normal density (Golub and Welsch 1969). */
export function hermiteRule(count: number): Rule {
  const jacobi = rowMajor(count, count);
  for (let k = 1; k < count; k++) jacobi.data[k * count + k - 1] = Math.sqrt(k);
  const nodes = symmetricEigenvalues(jacobi);
  // The polynomials' recurrence keeps the digits of the outer weights, which the eigenvectors would lose.
  const weights = nodes.map((node) => {
    let [before, current, squares] = [0, 1, 1];
    for (let k = 1; k < count; k++) {
      [before, current] = [current, (node * current - Math.sqrt(k - 1) * before) / Math.sqrt(k)];
      squares += current * current;
    }
    return 1 / squares;
  });
  return { nodes, weights };
}

/** For one effect in each group: the rule, centred at the mode and scaled by A's diagonal (Liu and Pierce 1994). */
export function quadrature(
  { codes, columns: [column] }: RandomTerm,
  root: number,
  precisions: Float64Array,
  { nodes, weights }: Rule,
  conditional: Conditional,
  mode: Mode,
): Integral {
  const zeros = () => new Float64Array(precisions.length);
  const byGroup = (values: Float64Array) => {
    const sums = zeros();
    for (let i = 0; i < codes.length; i++) sums[codes[i]!]! += values[i]!;
    return sums;
  };
  const groups = { codes, count: precisions.length };
  const least = conditional.at(mode.eta, groups).deviances.map((deviance, l) => deviance + mode.spherical[l]! ** 2);
  const [masses, pulls, shares, moments] = [zeros(), zeros(), zeros(), zeros()];
  const [scores, scratch] = [new Float64Array(codes.length), new Float64Array(codes.length)];
  nodes.forEach((node, k) => {
    const moves = precisions.map((precision) => node / Math.sqrt(precision));
    for (let i = 0; i < codes.length; i++) scratch[i] = mode.eta[i]! + root * column![i]! * moves[codes[i]!]!;
    const rows = conditional.at(scratch, groups);
    const sums = byGroup(multiplyInto(scratch, rows.scores, column!));
    const mass = rows.deviances.map((deviance, l) => {
      const effect = mode.spherical[l]! + moves[l]!;
      const own = weights[k]! * Math.exp((node * node + least[l]! - deviance - effect * effect) / 2);
      if (!(own > 0)) return 0;
      const slope = 2 * (effect - root * sums[l]!);
      pulls[l]! += own * slope;
      shares[l]! -= (own * slope * moves[l]!) / 2;
      moments[l]! += own * effect * sums[l]!;
      return own;
    });
    addMultiple(masses, 1, mass);
    for (let i = 0; i < codes.length; i++) if (mass[codes[i]!]! > 0) scores[i]! += mass[codes[i]!]! * rows.scores[i]!;
  });
  const mean = (totals: Float64Array) => totals.map((total, l) => total / masses[l]!);
  for (let i = 0; i < codes.length; i++) scores[i]! /= masses[codes[i]!]!;
  return {
    value: conditional.constant + sumOf(least) - 2 * sumOf(masses.map(Math.log)),
    scores,
    rootSlopes: [rowMajor(1, 1, Float64Array.of(-2 * sumOf(mean(moments))))],
    pulls: mean(pulls),
    shares: mean(shares).map((share) => 1 + share),
  };
}
