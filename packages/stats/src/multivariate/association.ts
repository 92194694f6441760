import { checkChoice, sumOf } from "@ogive/numeric/internal";
import type { Sample } from "../input/sample.ts";
import { extremes } from "../univariate/order-statistics.ts";
import { centered } from "../univariate/sample-moments.ts";
import { midranks } from "../univariate/tie-runs.ts";
import { concordance } from "./concordance.ts";

/** Pearson's product-moment, Spearman's rho or Kendall's tau-b. */
export type CorrelationMethod = "pearson" | "spearman" | "kendall";

export function methodOf({ method = "pearson" }: { method?: CorrelationMethod }): CorrelationMethod {
  return checkChoice(method, ["pearson", "spearman", "kendall"], "method");
}

/** The rows that variables share: their weights, and the size that those stand for. */
export type Rows = Omit<Sample, "values">;

/** A variable made ready for products: `values` times `unit` are its weighted deviations. */
export interface Deviations {
  values: Float64Array;
  /** A power of two that keeps products from overflowing or underflowing. */
  unit: number;
}

export function deviationsOf(variable: Float64Array, rows: Rows, ranked = false): Deviations {
  const { weights, size, total } = rows;
  const { values } = centered({ ...rows, values: ranked ? midranks(variable, weights).ranks : variable });
  if (weights) for (let i = 0; i < values.length; i++) values[i]! *= Math.sqrt((weights[i]! / total) * size);
  const [least, most] = extremes(values);
  const exponent = Math.round(Math.log2(most / 2 - least / 2));
  if (!Number.isFinite(exponent) || Math.abs(exponent) < 100) return { values, unit: 1 };
  return { values: values.map((value) => value / 2 ** exponent), unit: 2 ** exponent };
}

function productSum(a: Float64Array, b: Float64Array): number {
  const blocks = new Float64Array(Math.ceil(a.length / 128));
  for (let block = 0; block < blocks.length; block++) {
    let total = 0;
    for (let i = 128 * block, end = Math.min(a.length, i + 128); i < end; i++) total += a[i]! * b[i]!;
    blocks[block] = total;
  }
  return sumOf(blocks);
}

/** A correlation from sums of products. It is NaN if either variable is constant, and never beyond -1 or 1. */
export function correlationFrom(xy: number, xx: number, yy: number): number {
  return xx > 0 && yy > 0 ? Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy))) : NaN;
}

export function pairCorrelation(x: Float64Array, y: Float64Array, rows: Rows, method: CorrelationMethod): number {
  if (method === "kendall") {
    const { score, untiedX, untiedY } = concordance(x, y, rows.weights);
    return correlationFrom(score, untiedX, untiedY);
  }
  const [a, b] = [x, y].map((values) => deviationsOf(values, rows, method === "spearman").values) as [
    Float64Array,
    Float64Array,
  ];
  return correlationFrom(productSum(a, b), productSum(a, a), productSum(b, b));
}

/** As in R, Kendall's covariance is the sum over ordered pairs of the products of signs. */
export function pairCovariance(
  x: Float64Array,
  y: Float64Array,
  rows: Rows,
  method: CorrelationMethod,
  ddof: number,
): number {
  if (rows.size <= ddof) return NaN;
  if (method === "kendall") return 2 * concordance(x, y, rows.weights).score;
  const [a, b] = [x, y].map((values) => deviationsOf(values, rows, method === "spearman")) as [Deviations, Deviations];
  return (productSum(a.values, b.values) / (rows.size - ddof)) * a.unit * b.unit;
}
