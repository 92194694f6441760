import { takeFloat64 } from "@ogive/data-frame/internal";
import type { Random } from "@ogive/numeric";
import { countAtMost, orderOf } from "@ogive/numeric/internal";

const DONORS = 5;

/**
 * For each prediction, the position of a donor: one of the five nearest fitted values, or of any that tie with them (Little
 * 1988). Donors are weighted by a Bayesian bootstrap. Without it, drawing within a group of ties would take that group's
 * observed values for its whole distribution, and intervals would be too short.
 */
export function matchDonors(fitted: Float64Array, predicted: Float64Array, random: Random): Int32Array {
  const order = orderOf(fitted);
  const sorted = takeFloat64(fitted, order);
  const n = sorted.length;
  const totals = new Float64Array(n + 1);
  const [tiesFrom, tiesTo] = [new Int32Array(n), new Int32Array(n)];
  for (let i = 0; i < n; i++) {
    totals[i + 1] = totals[i]! - Math.log(random.uniform());
    tiesFrom[i] = sorted[i] === sorted[i - 1] ? tiesFrom[i - 1]! : i;
  }
  for (let i = n - 1; i >= 0; i--) tiesTo[i] = sorted[i] === sorted[i + 1] ? tiesTo[i + 1]! : i + 1;

  const donors = new Int32Array(predicted.length);
  for (let row = 0; row < donors.length; row++) {
    const value = predicted[row]!;
    let low = countAtMost(sorted, value);
    let high = low;
    while (high - low < Math.min(DONORS, n)) {
      if (high === n || (low > 0 && value - sorted[low - 1]! <= sorted[high]! - value)) low = tiesFrom[low - 1]!;
      else high = tiesTo[high]!;
    }
    const point = totals[low]! + random.uniform() * (totals[high]! - totals[low]!);
    donors[row] = order[Math.min(countAtMost(totals, point) - 1, high - 1)]!;
  }
  return donors;
}
