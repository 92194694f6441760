import { innerProduct, type Parts, type SmoothTest, sumOfSquares } from "@ogive/fit/internal";
import {
  type Block,
  columnMajorCopy,
  entry,
  factorCholesky,
  multiply,
  rowMajor,
  selfProduct,
  solveLower,
  symmetricEigen,
  symmetricEigenvalues,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import { allFinite, sumOf } from "@ogive/numeric/internal";
import type { Curve } from "./gam-data.ts";
import type { GamSolution } from "./solution.ts";
import { weightedChiSquareTail } from "./weighted-chi-square.ts";

/** Under the hypothesis, each of `squares` is a sum of chi-squares on 1 degree of freedom with these `weights`. */
interface Wald {
  readonly squares: readonly number[];
  readonly weights: readonly number[];
  readonly df: number;
}

/** The test that each curve is 0. A covariance that the user chose is one of sampling, so the bias is added to it. */
export function smoothTests(solution: GamSolution, uncertainty: Parts["uncertainty"]): SmoothTest[] {
  const residualDf = uncertainty.df as number;
  return solution.data.curves.map((curve) => {
    const places = curve.columns.map((j) => solution.search.kept.indexOf(j)).filter((place) => place >= 0);
    const edf = sumOf(Float64Array.from(places, (place) => solution.edf[place]!));
    const wald = waldOf(solution, curve, places, uncertainty);
    if (!wald) return { term: curve.label, edf, df: NaN, statistic: NaN, pValue: NaN };
    const { squares, weights, df } = wald;
    const tails = squares.map((square) => weightedChiSquareTail(square, weights, residualDf));
    const statistic = squares[0]! / (residualDf === Infinity ? 1 : df);
    return { term: curve.label, edf, df, statistic, pValue: (tails[0]! + tails.at(-1)!) / 2 };
  });
}

function waldOf(solution: GamSolution, curve: Curve, places: number[], uncertainty: Parts["uncertainty"]) {
  const { regression, unscaled, information, ridge, search, data, isExact } = solution;
  const size = places.length;
  const square = (value: (a: number, b: number) => number) =>
    rowMajor(size, size, Float64Array.from(places.flatMap((a) => places.map((b) => value(a, b)))));
  const chosen = square((a, b) => uncertainty.covariance[search.kept[a]! * data.columns.length + search.kept[b]!]!);
  if (size === 0 || isExact || !allFinite(chosen.data)) return undefined;
  const columnsOf = (matrix: Block) =>
    rowMajor(
      ridge.length,
      size,
      Float64Array.from([...ridge.keys()].flatMap((i) => places.map((a) => entry(matrix, i, a)))),
    );
  const scaled = ({ data: values }: Block) =>
    rowMajor(
      size,
      size,
      values.map((value) => value * regression.dispersion),
    );
  const bias = scaled(
    square((a, b) => ridge.reduce((sum, each, i) => sum + entry(unscaled, a, i) * each * entry(unscaled, i, b), 0)),
  );
  const isOwn = !uncertainty.chosen;
  const posterior = isOwn
    ? chosen
    : rowMajor(
        size,
        size,
        chosen.data.map((value, at) => value + bias.data[at]!),
      );
  const coefficients = Float64Array.from(places, (place) => regression.coefficients[place]!);

  if (size === curve.penalty.length) {
    const sampling = isOwn ? scaled(selfProduct(multiply(information, columnsOf(unscaled)))) : chosen;
    return whollyPenalized(coefficients, scaled(square((a, b) => entry(unscaled, a, b))), sampling);
  }
  const { data: own } = columnMajorCopy(columnsOf(information));
  const root = triangleOfColumns(places.map((_, j) => own.subarray(j * ridge.length, (j + 1) * ridge.length)));
  const leading = Float64Array.from(places, (place) =>
    entry(curve.rotation, search.kept[place]! - curve.columns[0]!, 0),
  );
  const rank = Math.max(1, sumOf(Float64Array.from(places, (place) => solution.testDf[place]!)));
  return rank > (uncertainty.rank ?? Infinity)
    ? undefined
    : reducedRank(rowMajor(size, size, root), { coefficients, posterior, leading }, rank);
}

/**
 * Wald's test of the curve's values at the rows, with a pseudo-inverse of fractional rank (Wood 2013, "On p-values").
 * The sign of its cross term is arbitrary, so there are two statistics. The first takes eigenvectors to agree with the
 * `leading` function of the usual basis, as mgcv's does.
 */
function reducedRank(
  root: Block,
  curve: { coefficients: Float64Array; posterior: Block; leading: Float64Array },
  wanted: number,
): Wald | undefined {
  const { values, vectors } = symmetricEigen(multiply(root, multiply(curve.posterior, transposed(root))));
  const df = Math.min(wanted, values.filter((value) => value > 1e-14 * values[0]!).length);
  if (df === 0) return undefined;
  const along = (vector: Float64Array) =>
    multiply(transposed(vectors), multiply(root, rowMajor(root.rows, 1, vector))).data;
  const signs = along(curve.leading);
  const z = along(curve.coefficients).map((value, i) => (signs[i]! < 0 ? -value : value) / Math.sqrt(values[i]!));
  const whole = Math.floor(df);
  const fraction = df - whole;
  const extra = fraction > 0 ? z[whole]! : 0;
  const plain = sumOfSquares(z.subarray(0, whole)) + fraction * extra ** 2;
  const cross = Math.sqrt(2 * fraction * (1 - fraction)) * z[whole - 1]! * extra;
  const greater = (1 + fraction + Math.sqrt(1 - fraction ** 2)) / 2;
  const weights = [...Array<number>(whole - 1).fill(1), greater, 1 + fraction - greater];
  return { squares: [plain + cross, plain - cross], weights, df };
}

/** A curve that its penalty can shrink to 0 is tested as a random effect (Wood 2013, "A simple test"). */
function whollyPenalized(coefficients: Float64Array, posterior: Block, sampling: Block): Wald | undefined {
  const lower = factorCholesky(posterior);
  const z = solveLower(lower, rowMajor(lower.rows, 1, coefficients)).data;
  const values = symmetricEigenvalues(solveLower(lower, transposed(solveLower(lower, sampling))));
  const weights = [...values.filter((value) => value > 3e-13 * values[0]!)];
  return weights.length > 0 ? { squares: [innerProduct(z, z)], weights, df: weights.length } : undefined;
}
