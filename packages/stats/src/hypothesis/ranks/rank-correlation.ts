import { studentT } from "@ogive/distributions";
import type { WarningOptions } from "@ogive/numeric";
import { checkBoolean } from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { unweighted } from "../../input/sample.ts";
import { correlationFrom, pairCorrelation } from "../../multivariate/association.ts";
import { concordance } from "../../multivariate/concordance.ts";
import { concordanceDistribution } from "../../null-distributions/rank-statistics.ts";
import { spearmanAtLeast, spearmanAtMost } from "../../null-distributions/spearman.ts";
import { midranks } from "../../univariate/tie-runs.ts";
import { reportInexact } from "../inexact.ts";

export interface RankCorrelationOptions extends WarningOptions {
  /**
   * For the rank methods, whether to find the exact p-value: by default for Kendall's below 50 pairs, and for
   * Spearman's (by a series from 10 pairs) up to 1290. Ties prevent it.
   */
  exact?: boolean;
  /** For the rank methods, whether the approximation has a continuity correction; false by default. */
  correct?: boolean;
}

/** A correlation with its statistic, and the chances of one as low and as high. */
export interface CorrelationTails {
  symbol: string;
  statistic: number;
  estimate: number;
  below: number;
  above: number;
}

export function tOfCorrelation(r: number, n: number): Omit<CorrelationTails, "estimate"> {
  const statistic = r * Math.sqrt((n - 2) / ((1 - r) * (1 + r)));
  const t = studentT({ df: n - 2 });
  return { symbol: "t", statistic, below: t.cdf(statistic), above: t.sf(statistic) };
}

function isExact(wanted: boolean, ties: number[][], options: RankCorrelationOptions): boolean {
  const tied = ties.some(({ length }) => length > 0);
  if (wanted && tied) reportInexact("ties", options);
  return wanted && !tied;
}

export function spearmanTails(x: Float64Array, y: Float64Array, options: RankCorrelationOptions): CorrelationTails {
  const n = x.length;
  const [a, b] = [midranks(x), midranks(y)];
  const estimate = pairCorrelation(a.ranks, b.ranks, unweighted(x), "pearson");
  const middle = (n ** 3 - n) / 6;
  const statistic = middle * (1 - estimate);
  if (isExact(checkBoolean(options.exact ?? true, "exact") && n <= 1290, [a.ties, b.ties], options)) {
    const s = Math.round(statistic);
    return { symbol: "S", statistic: s, estimate, below: spearmanAtLeast(s, n), above: spearmanAtMost(s, n) };
  }
  const r = checkBoolean(options.correct ?? false, "correct") ? 1 - statistic / (middle + 1) : estimate;
  return { ...tOfCorrelation(r, n), symbol: "S", statistic, estimate };
}

/** The variance of Kendall's S under ties (Kendall 1970, chapter 4). */
function scoreVariance(n: number, xTies: number[], yTies: number[]): number {
  const pairs = (t: number): number => t * (t - 1);
  const triples = (t: number): number => pairs(t) * (t - 2);
  const spread = (t: number): number => pairs(t) * (2 * t + 5);
  const over = (ties: number[], term: (t: number) => number): number => ties.reduce((total, t) => total + term(t), 0);
  return (
    (spread(n) - over(xTies, spread) - over(yTies, spread)) / 18 +
    (over(xTies, pairs) * over(yTies, pairs)) / (2 * pairs(n)) +
    (over(xTies, triples) * over(yTies, triples)) / (9 * triples(n))
  );
}

export function kendallTails(x: Float64Array, y: Float64Array, options: RankCorrelationOptions): CorrelationTails {
  const n = x.length;
  const { score, untiedX, untiedY } = concordance(x, y);
  const estimate = correlationFrom(score, untiedX, untiedY);
  const [xTies, yTies] = [midranks(x).ties, midranks(y).ties];
  if (isExact(checkBoolean(options.exact ?? n < 50, "exact"), [xTies, yTies], options)) {
    const statistic = (score + untiedX) / 2;
    const lattice = concordanceDistribution(n);
    return { symbol: "T", statistic, estimate, below: lattice.atMost(statistic), above: lattice.atLeast(statistic) };
  }
  const corrected = checkBoolean(options.correct ?? false, "correct") ? score - Math.sign(score) : score;
  const z = corrected / Math.sqrt(scoreVariance(n, xTies, yTies));
  return { symbol: "z", statistic: z, estimate, below: normalSf(-z), above: normalSf(z) };
}
