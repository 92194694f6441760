import { f } from "@ogive/distributions";
import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  type Block,
  entry,
  factorCholesky,
  multiply,
  rowMajor,
  rowMajorCopy,
  solveLower,
  transposed,
} from "@ogive/linalg/internal";
import { expectedCounts, type TwoWay } from "../../tables/two-way.ts";
import { pearsonStatistic } from "./pearson.ts";

/** A row for each cell and a column for each degree of freedom: products of contrasts with the last row and column. */
function interactions(rows: number, columns: number): Block {
  const contrast = (at: number, level: number, count: number): number =>
    Number(at === level) - Number(at === count - 1);
  const [width, df] = [columns - 1, (rows - 1) * (columns - 1)];
  const entries = new Float64Array(rows * columns * df).map((_, at) => {
    const [cell, k] = [Math.floor(at / df), at % df];
    return (
      contrast(Math.floor(cell / columns), Math.floor(k / width), rows) * contrast(cell % columns, k % width, columns)
    );
  });
  return rowMajor(rows * columns, df, entries);
}

/**
 * Pearson's test of independence with Rao and Scott's (1984) second-order correction, as an F statistic. The table holds
 * sums of weights, with no empty row or column, and `covariance` is that of its cells' shares. All is NaN if so many
 * cells are empty that the design effects are undefined.
 */
export function raoScottTest(
  table: TwoWay,
  covariance: Float64Array,
  designDf: number,
): { statistic: number; df: [number, number]; pValue: number } {
  const { cells, rowTotals, columnTotals, total } = table;
  const contrasts = interactions(rowTotals.length, columnTotals.length);
  const { rows: size, cols: df } = contrasts;
  const overShare = (value: number, cell: number): number => (cells[cell]! > 0 ? (value * total) / cells[cell]! : 0);
  const scaled = rowMajor(
    size,
    df,
    contrasts.data.map((value, at) => overShare(value, Math.floor(at / df))),
  );
  let root: Block;
  try {
    root = factorCholesky(multiply(transposed(contrasts), scaled));
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError)) throw error;
    return { statistic: NaN, df: [NaN, NaN], pValue: NaN };
  }
  // Its eigenvalues are the design effects, over the sample size.
  const whitened = solveLower(root, rowMajorCopy(transposed(scaled)));
  const effects = multiply(multiply(whitened, rowMajor(size, size, covariance)), transposed(whitened));
  let trace = 0;
  for (let k = 0; k < df; k++) trace += entry(effects, k, k);
  const statistic = pearsonStatistic(cells, expectedCounts(table)) / total / trace;
  const df1 = trace ** 2 / effects.data.reduce((sum, value) => sum + value ** 2, 0);
  const pValue = df1 * designDf > 0 ? f({ df1, df2: df1 * designDf }).sf(statistic) : NaN;
  return { statistic, df: [df1, df1 * designDf], pValue };
}
