import { quotedList } from "@ogive/data-frame/internal";
import {
  type Block,
  entry,
  multiply,
  rowMajor,
  selfProduct,
  symmetricEigen,
  symmetricEigenvalues,
  transposed,
} from "@ogive/linalg/internal";
import { warn, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation, Sandwich, Uncertainty } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { keptParameters } from "../inference/terms.ts";
import { rowVariances } from "../inference/uncertainty.ts";
import { combineColumns } from "../solvers/least-squares/linear-predictor.ts";
import { addMultiple } from "../solvers/least-squares/vectors.ts";
import type { CheckedVcov } from "./kind.ts";
import { type Meat, meatOf } from "./meat.ts";

/** The covariance of the parameters that are not aliased is the sum of `factor` · root'root. */
type Roots = readonly { readonly factor: number; readonly root: Block }[];

/** A robust variance this small beside the classical one is the rounding error of scores that cancel. */
export const VANISHED = 1e-16;
/** An eigenvalue of a matrix of correlations that is further below 0 than this is no rounding error. */
const NEGATIVE = -1e-10;

/** The robust covariance of a kind that the option `vcov` names. */
export function sandwichUncertainty(
  estimation: Estimation,
  classical: Uncertainty,
  kind: Exclude<CheckedVcov, "classical">,
  options: WarningOptions,
): Uncertainty {
  const sandwich = needPart(estimation, "sandwich", "A robust covariance")();
  const fix = typeof kind === "object" && "fix" in kind ? kind.fix : undefined;
  return aroundMeat(estimation, classical, sandwich, meatOf(estimation, sandwich, kind), { ...options, fix });
}

/** The bread on each side of the meat. What has no classical variance, being aliased or separated, has none here. */
export function aroundMeat(
  { parameters }: Estimation,
  classical: Uncertainty,
  sandwich: Sandwich,
  { terms, robust, ...meat }: Meat,
  options: WarningOptions & { readonly fix?: boolean | undefined },
): Uncertainty {
  const size = parameters.length;
  const kept = keptParameters(parameters);
  const square = (data: Float64Array) => rowMajor(kept.length, kept.length, data);
  const classicalVariances = kept.map((j) => classical.covariance[j * (size + 1)]!);
  const bounded = [...kept.keys()].filter((i) => !Number.isNaN(classicalVariances[i]));

  const { bread, breadRoot } = sandwich;
  const slices = breadRoot ? [square(breadRoot), transposed(square(breadRoot))] : [square(bread)];
  let roots: Roots = terms.map(({ factor, triangle }) => ({ factor, root: slices.reduce(multiply, square(triangle)) }));
  let matrix = covarianceOf(roots, kept.length);
  const hasVanished = (i: number) => Math.abs(matrix[i * (kept.length + 1)]!) <= VANISHED * classicalVariances[i]!;
  const vanished = bounded.filter(hasVanished);
  let shown = bounded.filter((i) => !hasVanished(i));
  const isIndefinite = roots.length > 1 && hasNegativeEigenvalue(submatrix(matrix, kept.length, shown));
  const isFixed = isIndefinite && (options.fix ?? sandwich.corrections?.fixesEigenvalues);
  let lost: number[] = [];
  if (isFixed) {
    // A negative variance can come out as near 0 as it likes, so it is mended only on request.
    const negative = options.fix ? [] : shown.filter((i) => matrix[i * (kept.length + 1)]! < 0);
    roots = [{ factor: 1, root: positiveRoot(matrix, kept.length, shown) }];
    matrix = covarianceOf(roots, kept.length);
    lost = shown.filter((i) => negative.includes(i) || hasVanished(i));
    shown = shown.filter((i) => !lost.includes(i));
  }

  const cautions: string[] = [];
  const caution = (code: string, message: string) => {
    cautions.push(message);
    warn(options, code, message);
  };
  const explainLack = (code: string, positions: readonly number[], cause: string) => {
    if (positions.length === 0) return;
    const names = quotedList(positions.map((i) => parameters[kept[i]!]!.name));
    caution(code, `There is no standard error for ${names}, since ${cause}.`);
  };
  explainLack("no-variance", vanished, "the residuals that would give one cancel exactly");
  explainLack("indefinite", lost, "these clusters give a negative variance. Cluster in fewer ways");
  if (isIndefinite && !isFixed) {
    const advice = "Add fix: true beside cluster, or cluster in fewer ways.";
    caution(
      "indefinite",
      `The covariance has a negative eigenvalue, so some errors may be missing or too small. ${advice}`,
    );
  }

  const covariance = new Float64Array(size * size).fill(NaN);
  for (const i of shown) for (const j of shown) covariance[kept[i]! * size + kept[j]!] = matrix[i * kept.length + j]!;
  const [{ factor, root }] = roots as [Roots[number]];
  const rootOf = (contrast: Float64Array) => {
    const scaled = Float64Array.from(kept, (j) => Math.sqrt(factor) * contrast[j]!);
    return multiply(root, rowMajor(kept.length, 1, scaled)).data;
  };
  const variances = (columns: readonly Float64Array[], length: number) => {
    const floors = rowVariances(classical, parameters, columns, length);
    const used = kept.map((j) => columns[j]!);
    return variancesOf(roots, used, length).map((variance, i) => (variance >= VANISHED * floors[i]! ? variance : NaN));
  };
  return {
    ...meat,
    covariance,
    ...(isFixed ? { robust: `${robust}, with negative eigenvalues set to 0` } : { robust, variances }),
    ...(cautions.length > 0 && { caution: cautions.join(" ") }),
    ...(roots.length === 1 && { root: rootOf }),
  };
}

function covarianceOf(roots: Roots, size: number): Float64Array {
  const total = new Float64Array(size * size);
  for (const { factor, root } of roots) addMultiple(total, factor, selfProduct(root).data);
  return total;
}

function variancesOf(roots: Roots, columns: readonly Float64Array[], length: number): Float64Array {
  const [total, product] = [new Float64Array(length), new Float64Array(length)];
  for (const { factor, root } of roots) {
    for (let i = 0; i < root.rows; i++) {
      const row = root.data.subarray(i * root.cols, (i + 1) * root.cols);
      addSquares(total, factor, combineColumns(columns, row, undefined, product));
    }
  }
  return total;
}

function addSquares(total: Float64Array, factor: number, values: Float64Array): void {
  for (let i = 0; i < total.length; i++) total[i]! += factor * values[i]! * values[i]!;
}

export function submatrix(matrix: Float64Array, size: number, chosen: readonly number[]): Block {
  const entries = chosen.flatMap((i) => chosen.map((j) => matrix[i * size + j]!));
  return rowMajor(chosen.length, chosen.length, Float64Array.from(entries));
}

/** Judged on the scale of correlations, so that the variables' units do not matter. */
export function hasNegativeEigenvalue({ data, rows: size }: Block): boolean {
  const scales = Array.from({ length: size }, (_, i) => Math.sqrt(Math.abs(data[i * (size + 1)]!)) || 1);
  const scaled = data.map((value, at) => value / scales[at % size]! / scales[Math.floor(at / size)]!);
  return symmetricEigenvalues(rowMajor(size, size, scaled)).some((value) => value < NEGATIVE);
}

/** A root of the chosen part of the matrix, once its negative eigenvalues are 0. The other columns are 0. */
function positiveRoot(matrix: Float64Array, size: number, chosen: readonly number[]): Block {
  const { values, vectors } = symmetricEigen(submatrix(matrix, size, chosen));
  const root = rowMajor(chosen.length, size);
  values.forEach((value, k) => {
    chosen.forEach((j, i) => (root.data[k * size + j] = Math.sqrt(Math.max(value, 0)) * entry(vectors, i, k)));
  });
  return root;
}
