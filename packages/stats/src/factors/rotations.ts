import { readMatrix, wrapReal } from "@ogive/aops/internal";
import { inverse } from "@ogive/linalg";
import {
  type Block,
  entry,
  identity,
  multiply,
  rowMajor,
  rowMajorCopy,
  selfProduct,
  transposed,
} from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import { mapEntries } from "../multivariate/map-entries.ts";

/** How factors are turned to make their loadings easier to read. Only `"promax"` lets them correlate. */
export type FactorRotation = "varimax" | "quartimax" | "promax" | "none";

export interface Factors {
  readonly loadings: Block;
  readonly correlations: Block;
}

const MOST_SWEEPS = 10_000;
const PROMAX_POWER = 4;

export function inverted(a: Block): Block {
  return rowMajor(a.rows, a.cols, readMatrix(inverse(wrapReal(rowMajorCopy(a).data, [a.rows, a.cols])), "a").data);
}

/** Turns two columns to the best angle between them (Kaiser 1958), and says whether they moved. */
function turnPair({ data, rows, cols }: Block, a: number, b: number, weight: number): boolean {
  let [sumU, sumV, squares, products] = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at += cols) {
    const [x, y] = [data[at + a]!, data[at + b]!];
    const [u, v] = [x * x - y * y, 2 * x * y];
    [sumU, sumV, squares, products] = [sumU + u, sumV + v, squares + u * u - v * v, products + 2 * u * v];
  }
  const sine = products - (2 * weight * sumU * sumV) / rows;
  const cosine = squares - (weight * (sumU * sumU - sumV * sumV)) / rows;
  if (Math.abs(sine) < 1e-13 * rows && cosine > -1e-13 * rows) return false;
  const angle = Math.atan2(sine, cosine) / 4;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < data.length; at += cols)
    [data[at + a], data[at + b]] = [
      cos * data[at + a]! + sin * data[at + b]!,
      cos * data[at + b]! - sin * data[at + a]!,
    ];
  return true;
}

/** Varimax with a weight of 1, and quartimax with 0. Rows have unit length while they are turned. */
function orthomax(loadings: Block, weight: number): Block {
  const { rows, cols, data } = rowMajorCopy(loadings);
  const lengths = Array.from({ length: rows }, (_, i) => Math.hypot(...data.subarray(i * cols, (i + 1) * cols)));
  const turned = mapEntries(loadings, (value, i) => (lengths[i]! > 1e-8 ? value / lengths[i]! : value));
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let moved = false;
    for (let a = 0; a < cols; a++) for (let b = a + 1; b < cols; b++) moved = turnPair(turned, a, b, weight) || moved;
    if (!moved) return mapEntries(turned, (value, i) => (lengths[i]! > 1e-8 ? value * lengths[i]! : value));
  }
  throw new RangeError('The rotation did not converge. Try fewer factors, or rotate: "none".');
}

/** The least squares fit to the varimax loadings raised to a power (Hendrickson and White 1964). */
function promax(varimax: Block): Factors {
  const target = mapEntries(varimax, (value) => value * Math.abs(value) ** (PROMAX_POWER - 1));
  const fitted = multiply(inverted(selfProduct(varimax)), multiply(transposed(varimax), target));
  const covariances = selfProduct(transposed(inverted(fitted)));
  const spread = (j: number): number => Math.sqrt(entry(covariances, j, j));
  return {
    loadings: mapEntries(multiply(varimax, fitted), (value, _, j) => value * spread(j)),
    correlations: mapEntries(covariances, (value, i, j) => (i === j ? 1 : value / (spread(i) * spread(j)))),
  };
}

function columnsOf(a: Block): Float64Array[] {
  const { data } = rowMajorCopy(transposed(a));
  return Array.from({ length: a.cols }, (_, j) => data.subarray(j * a.rows, (j + 1) * a.rows));
}

export function sumsOfSquares(loadings: Block): number[] {
  return columnsOf(loadings).map((column) => sumOf(column.map((value) => value * value)));
}

/** From the largest sum of squared loadings, each with loadings whose sum is positive. */
function arranged({ loadings, correlations }: Factors): Factors {
  const sizes = sumsOfSquares(loadings);
  const order = [...sizes.keys()].sort((a, b) => sizes[b]! - sizes[a]!);
  const sums = columnsOf(loadings).map((column) => sumOf(column));
  const signs = order.map((j) => (sums[j]! < 0 ? -1 : 1));
  return {
    loadings: mapEntries(loadings, (_, i, j) => signs[j]! * entry(loadings, i, order[j]!)),
    correlations: mapEntries(
      correlations,
      (_, i, j) => signs[i]! * signs[j]! * entry(correlations, order[i]!, order[j]!) + 0,
    ),
  };
}

export function rotated(unrotated: Block, rotation: FactorRotation): Factors {
  const plain = arranged({ loadings: unrotated, correlations: identity(unrotated.cols) });
  if (rotation === "none") return plain;
  const loadings = orthomax(plain.loadings, rotation === "quartimax" ? 0 : 1);
  return arranged(rotation === "promax" ? promax(loadings) : { ...plain, loadings });
}
