import { rowMajor, tallTriangle } from "@ogive/linalg/internal";
import { formatNumber, warn, type WarningOptions } from "@ogive/numeric/internal";
import { offsetOf } from "../data/model-data.ts";
import { arithmetic, type Calculation } from "../design/calculation.ts";
import type { Design } from "../design/design.ts";
import { numericResponse } from "../design/response.ts";
import { backSubstitute, dropAliased } from "../least-squares/factor.ts";
import { scaledCondition } from "../least-squares/refine.ts";
import { LinearModel } from "./linear-model.ts";

/** The moments of `momentColumns(design)` over the rows where all of `design.required` are present. */
export interface CrossProducts {
  /** The number of rows; with weights, of those whose weight is positive. */
  readonly n: number;
  readonly omitted: number;
  readonly means: readonly number[];
  /** `products[i][j]` is the sum of (xᵢ - meanᵢ)(xⱼ - meanⱼ). Only `j >= i` is read. */
  readonly products: readonly (readonly number[])[];
  /** Given if the means and products are weighted: the sums of the positive weights and of their logarithms. */
  readonly weights?: { readonly sum: number; readonly logSum: number };
}

/** Cross-products square the condition number, so a column is lost in them far sooner than in a QR factorisation. */
const LOST_PIVOT = 1e-12;
const DOUBTFUL_CONDITION = 1e4;

/** The columns of the model matrix but for the intercept, and then the response less any offset. */
export function momentColumns(design: Design): Calculation[] {
  const response = arithmetic("-", numericResponse(design).value, offsetOf(design) ?? 0);
  return [...design.columns.slice(Number(design.intercept)).map(({ value }) => value), response];
}

/** The fit that `lm` would give, less its rows. It warns if fewer than about eight digits can be trusted. */
export function linearModelFromMoments(
  design: Design,
  moments: CrossProducts,
  options: WarningOptions = {},
): LinearModel {
  const { n, omitted, means, products, weights } = moments;
  if (!(n > 0)) throw new RangeError("Every row has a missing value in some variable of the model.");
  if (!means.every(Number.isFinite) || !products.every((row, i) => row.slice(i).every(Number.isFinite))) {
    throw new RangeError("A variable of the model is infinite in some row, or its squares overflow.");
  }
  // These rows have the same raw cross-products as the data, and so the same triangular factor.
  const centred = semidefiniteCholesky(products);
  const root = Math.sqrt(weights?.sum ?? n);
  const rows = [[root, ...means.map((mean) => root * mean)], ...centred.map((row) => [0, ...row])];
  const skipped = Number(!design.intercept);
  const triangle = tallTriangle(rows.length, rows.length - skipped, (band, start, count) =>
    band.forEach((column, j) => column.set(rows.slice(start, start + count).map((row) => row[j + skipped]!))),
  );
  const factor = dropAliased(triangle, n);

  const condition = Math.max(conditionOfKept(centred), Math.sqrt(products.at(-1)!.at(-1)!) / factor.residualNorm || 1);
  if (condition > DOUBTFUL_CONDITION && n > factor.kept.length) {
    const digits = formatNumber(Math.max(0, Math.floor(16 - 2 * Math.log10(condition))));
    const problem = `The model is too ill-conditioned for cross-products: as few as ${digits} digits may be right.`;
    warn(options, "ill-conditioned", `${problem} Centre the variables or use poly(), or collect the rows and use lm.`);
  }
  const coefficients = backSubstitute(factor);
  return new LinearModel({ design, factor, coefficients, n, omitted, logWeights: weights?.logSum });
}

/** The upper triangle U with U'U = A. A column that depends on earlier ones leaves a row of zeros. */
function semidefiniteCholesky(a: CrossProducts["products"]): number[][] {
  const upper: number[][] = [];
  a.forEach((products, i) => {
    const rest = a.map((_, j) => (j < i ? 0 : upper.reduce((sum, row) => sum - row[i]! * row[j]!, products[j]!)));
    const floor = i < a.length - 1 ? LOST_PIVOT * products[i]! : 0;
    upper.push(rest.map((value) => (rest[i]! > floor ? value / Math.sqrt(rest[i]!) : 0)));
  });
  return upper;
}

function conditionOfKept(upper: readonly number[][]): number {
  const kept = upper.slice(0, -1).flatMap((row, i) => (row[i]! > 0 ? [i] : []));
  const entries = Float64Array.from(kept.flatMap((i) => kept.map((j) => upper[i]![j]!)));
  return scaledCondition(rowMajor(kept.length, kept.length, entries));
}
