import { type CellChances, cellChances, cellRange, type FixedMargins } from "../../null-distributions/odds-ratio.ts";
import type { ConditionalCount } from "../counts/conditional-odds.ts";

const MOST_PRODUCTS = 2e8;

/** The distribution of the sum of the strata's first cells. */
function sumChances(strata: readonly FixedMargins[], oddsRatio: number): CellChances {
  let sum: CellChances = { first: 0, chances: Float64Array.of(1) };
  let products = 0;
  for (const margins of strata) {
    const { first, chances } = cellChances(margins, oddsRatio);
    const before = sum.chances;
    if ((products += before.length * (chances.length + 2)) > MOST_PRODUCTS)
      throw new RangeError("The table is too large for an exact p-value. Leave out the option exact.");
    const next = new Float64Array(before.length + chances.length - 1);
    for (let j = 0; j < chances.length; j++)
      for (let i = 0; i < before.length; i++) next[i + j]! += before[i]! * chances[j]!;
    const start = next.findIndex((chance) => chance > 1e-300);
    const end = next.findLastIndex((chance) => chance > 1e-300) + 1;
    sum = { first: sum.first + first + start, chances: next.subarray(start, end) };
  }
  return sum;
}

/** `near` is an odds ratio close to the estimate. The chances at any other follow from those at it by tilting. */
export function stratifiedCount(strata: readonly FixedMargins[], seen: number, near: number): ConditionalCount {
  const ranges = strata.map(cellRange);
  const underNull = sumChances(strata, 1);
  const { first, chances } = sumChances(strata, near);
  const logs = chances.map(Math.log);
  return {
    seen,
    range: ranges.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]),
    underNull,
    chancesAt(logRatio) {
      const tilted = logs.map((log, i) => log + (first + i - seen) * (logRatio - Math.log(near)));
      const peak = tilted.reduce((a, b) => Math.max(a, b));
      const terms = tilted.map((log) => Math.exp(log - peak));
      const total = terms.reduce((a, b) => a + b);
      return { first, chances: terms.map((term) => term / total) };
    },
  };
}
