import type { MissingOptions, Numbers } from "@ogive/numeric";
import { checkChoice, checkInteger, checkNumber, checkOptions, missingPolicy, orderOf } from "@ogive/numeric/internal";
import { takeRows } from "../input/complete-rows.ts";
import { readNumbers } from "../input/numbers.ts";

export const ADJUST_METHODS = ["holm", "hochberg", "hommel", "bonferroni", "BH", "fdr", "BY", "none"] as const;

/** A correction for many tests, by R's name. `"BH"` (or `"fdr"`) and `"BY"` control the false discovery rate. */
export type AdjustMethod = (typeof ADJUST_METHODS)[number];

/** The options of {@link adjustP}. */
export interface AdjustPOptions extends MissingOptions {
  /** `"holm"` by default. */
  method?: AdjustMethod;
  /** The number of tests, if there were more than the p-values given. */
  n?: number;
}

function runningMinimumFromEnd(values: Float64Array): Float64Array {
  for (let i = values.length - 2; i >= 0; i--) values[i] = Math.min(values[i]!, values[i + 1]!);
  return values;
}

/** The largest Simes p-value of any subset that holds each hypothesis (Wright 1992). */
function hommel(sorted: Float64Array, n: number): Float64Array {
  const p = new Float64Array(n).fill(1);
  p.set(sorted);
  const adjusted = sorted.slice();
  for (let size = 2; size <= n; size++) {
    let simes = Infinity;
    for (let k = 2; k <= size; k++) simes = Math.min(simes, (size * p[n - size + k - 1]!) / k);
    for (let i = 0; i < adjusted.length; i++)
      adjusted[i] = Math.max(adjusted[i]!, Math.min(simes, size * p[Math.min(i, n - size)]!));
  }
  return adjusted;
}

function adjustSorted(sorted: Float64Array, method: AdjustMethod, n: number): Float64Array {
  if (method === "none") return sorted;
  if (method === "bonferroni") return sorted.map((p) => n * p);
  if (method === "hommel") return hommel(sorted, n);
  if (method === "hochberg") return runningMinimumFromEnd(sorted.map((p, i) => (n - i) * p));
  let largest = 0;
  if (method === "holm") return sorted.map((p, i) => (largest = Math.max(largest, (n - i) * p)));
  let harmonic = 1;
  for (let k = 2; method === "BY" && k <= n; k++) harmonic += 1 / k;
  return runningMinimumFromEnd(sorted.map((p, i) => ((harmonic * n) / (i + 1)) * p));
}

/**
 * Adjusts p-values for many tests. Missing values stay in place, and do not count as tests.
 *
 * @example
 * adjustP([0.01, 0.04, 0.03]); // => [0.03, 0.06, 0.06]
 */
export function adjustP(p: Numbers, options: AdjustPOptions = {}): Float64Array {
  checkOptions(options, ["method", "n", "missing"], "adjustP");
  const method = checkChoice(options.method ?? "holm", ADJUST_METHODS, "method");
  const values = readNumbers(p, "p");
  const order = orderOf(values).filter((index) => !Number.isNaN(values[index]));
  for (const index of order) checkNumber(values[index], "Each p-value", { min: 0, max: 1 });
  const n = checkInteger(options.n ?? order.length, "n", { min: order.length });
  const result = new Float64Array(values.length).fill(NaN);
  if (missingPolicy(values, options, "p") === "propagate" && order.length < values.length) return result;
  adjustSorted(takeRows(values, order), method, n).forEach(
    (adjusted, i) => (result[order[i]!] = Math.min(1, adjusted)),
  );
  return result;
}
