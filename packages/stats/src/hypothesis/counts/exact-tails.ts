import type { Alternative } from "../test-fields.ts";

/** The part of a unimodal distribution on the whole numbers that exact tests use. */
export interface CountDistribution {
  logPdf(k: number): number;
  cdf(k: number): number;
  sf(k: number): number;
}

/** Outcomes whose probabilities agree to this relative error are equally likely, as in R. */
export const TIE = 1e-7;

/** The first whole number from `low` up to `high` that passes a test which, once passed, stays so. */
function firstPassing(low: number, high: number, passes: (k: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A tail, or for a two-sided test the chance of all the outcomes that are no likelier than `k`. */
export function exactPValue(
  k: number,
  distribution: CountDistribution,
  mean: number,
  alternative: Alternative,
): number {
  const atLeast = (count: number): number => distribution.sf(count - 1);
  if (alternative !== "two-sided") return alternative === "less" ? distribution.cdf(k) : atLeast(k);
  if (k === mean) return 1;
  const limit = distribution.logPdf(k) + TIE;
  if (limit === -Infinity) return 0;
  const unlikely = (count: number): boolean => distribution.logPdf(count) <= limit;
  if (k > mean) {
    const end = firstPassing(0, Math.floor(mean) + 1, (count) => !unlikely(count));
    return Math.min(1, distribution.cdf(end - 1) + atLeast(k));
  }
  let far = Math.ceil(mean);
  while (!unlikely(far)) far *= 2;
  return Math.min(1, distribution.cdf(k) + atLeast(firstPassing(Math.ceil(mean), far, unlikely)));
}
