// The search is that of `glm` in memory. Each of its passes over the rows is one query here.
import {
  AT_BOUNDARY,
  backSubstitute,
  difference,
  dropAliased,
  type Factor,
  type Footing,
  LINKS,
  noStartError,
  type Settling,
} from "@ogive/fit/internal";
import { part, rowMajor, rowMajorCopy } from "@ogive/linalg/internal";
import type { Scope } from "../../query/scope.ts";
import { countIf, onlyIf } from "../../query/value.ts";
import { isFiniteSql } from "../../translate/numbers.ts";
import { combination } from "./arithmetic.ts";
import { CrossProducts } from "./cross-products.ts";
import { FAMILIES_SQL } from "./families.ts";
import { LINKS_SQL } from "./links.ts";
import { isFading, separationAt } from "./open-coefficients.ts";
import type { Problem } from "./problem.ts";
import { devianceCall, isAtEnd, predictorAt, workingRow } from "./working-model.ts";

/** Coefficients beyond this could overflow a linear predictor. */
const LARGEST_COEFFICIENT = 1e200;

export function scoringOf(problem: Problem): Settling {
  const { fetch, rows, columns, means, family, link, maxIterations, magnitude, lightest } = problem;
  const products = new CrossProducts(fetch, rows, columns, means);
  return {
    family,
    link: LINKS[link],
    maxIterations,
    scales: { magnitude, lightest },
    at: (coefficients, from) => footingAt(problem, products, coefficients, from),
    flatStart: () => flatStart(problem),
    separation: (peak) => separationAt(problem, peak),
    isFading: (peak) => isFading(problem, peak),
  };
}

async function footingAt(
  problem: Problem,
  products: CrossProducts,
  coefficients: Float64Array,
  from: Float64Array,
): Promise<Footing | undefined> {
  if (!coefficients.every((value) => Math.abs(value) < LARGEST_COEFFICIENT)) return undefined;
  const atEnd = isAtEnd(problem);
  const sums = await products.sum((scope) => {
    const row = workingRow(scope, problem, predictorAt(scope, problem, coefficients));
    const isClose = `abs(${row.error}) < ${scope.dialect.double(AT_BOUNDARY)} * abs(${row.mean.slope})`;
    const change = combination(scope, problem.columns, difference(coefficients, from));
    const calls = [`count(${row.mean.value})`, devianceCall(scope, problem, row.mean), `sum(${row.pearsonSquare})`];
    // Only a response with an end can touch it, or be separated.
    return { ...row, calls: atEnd ? [...calls, countIf(`${atEnd} AND ${isClose}`), `max(abs(${change}))`] : calls };
  });
  const [inRange, deviance, pearsonSquares, touching = 0, largestChange = NaN] = sums.results as [
    number,
    number,
    number,
    ...number[],
  ];
  if (inRange < problem.n || !(deviance < Infinity)) return undefined;
  const rank = coefficients.length;
  return {
    deviance,
    async factor() {
      const whole = rowMajor(rank + 1, rank + 1, await sums.triangle());
      return { r: part(whole, 0, 0, rank, rank), effects: rowMajorCopy(part(whole, 0, rank, rank, 1)).data };
    },
    pearsonSquares: () => pearsonSquares,
    scoreAlong: sums.scoreAlong,
    touchesBoundary: () => touching > 0,
    largestChange: () => largestChange,
  };
}

/**
 * Settles which columns are aliased, and starts the others: one scoring step from means that are close to the responses,
 * or from their overall mean where the link cannot take those.
 */
export async function firstStep(problem: Problem): Promise<{ factor: Factor; coefficients: Float64Array }> {
  const { fetch, rows, columns, means, family, link, y, weight, offset, n, tolerance } = problem;
  const level = overallLevel(problem);
  const starts = [(scope: Scope) => LINKS_SQL[link].of(scope, scope.short(FAMILIES_SQL[family.name].start(y, weight)))];
  if (Number.isFinite(level)) starts.push((scope) => scope.dialect.double(level));
  for (const start of starts) {
    const sums = await new CrossProducts(fetch, rows, columns, means).sum((scope) => {
      const found = scope.short(start(scope));
      const eta = scope.short(onlyIf(isFiniteSql(scope, found), found));
      const row = workingRow(scope, problem, eta);
      const working = scope.short(row.weight);
      const score = `(${row.score} + ${working} * (${eta} - ${offset ?? 0}))`;
      return { weight: working, score, calls: [`count(${row.mean.value})`] };
    });
    if (sums.results[0]! < n) continue;
    const factor = dropAliased(await sums.triangle(), n, tolerance);
    return { factor, coefficients: backSubstitute(factor) };
  }
  throw noStartError();
}

async function flatStart(problem: Problem): Promise<Float64Array> {
  const { fetch, rows, columns, means, weight, offset, n } = problem;
  const level = overallLevel(problem);
  const start = new Float64Array(columns.length);
  if (!Number.isFinite(level)) return start.fill(NaN);
  const score = `(${weight} * (${rows.dialect.double(level)} - ${offset ?? 0}))`;
  const sums = await new CrossProducts(fetch, rows, columns, means).sum(() => ({ weight, score }));
  const factor = dropAliased(await sums.triangle(), n);
  backSubstitute(factor).forEach((value, i) => (start[factor.kept[i]!] = value));
  return start;
}

function overallLevel({ family, link, meanResponse, totalWeight }: Problem): number {
  return LINKS[link].of(family.start(meanResponse, totalWeight));
}
