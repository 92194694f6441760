import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { f } from "@ogive/distributions";
import type { Numbers } from "@ogive/numeric";
import { checkOptions, formatNumber, meanOf, varianceOf } from "@ogive/numeric/internal";
import { type BlockOptions, readBlocks } from "../hypothesis/blocks.ts";
import { constantData, sumBy } from "../hypothesis/group-moments.ts";
import { GROUP_OPTIONS, levelOf } from "../hypothesis/test-options.ts";
import { checkSamples } from "../hypothesis/test-samples.ts";
import type { ColumnOf, Observations } from "../input/types.ts";
import { type RowCounts, withRowCounts } from "../print/row-counts.ts";

/** The options of {@link icc}. In a long frame, `by` names the raters and `id` the subjects. */
export interface IccOptions<N extends string = string> extends BlockOptions<N> {
  /** The confidence level of the intervals; 0.95 by default. */
  level?: number;
}

const FIGURES = ["estimate", "lower", "upper", "statistic", "df1", "df2", "pValue"] as const;

type Figures = Record<(typeof FIGURES)[number], number>;

/** A row of {@link icc}. The statistic is F, for the hypothesis that the correlation is 0. */
export type IccRow = { type: "ICC1" | "ICC2" | "ICC3" | "ICC1k" | "ICC2k" | "ICC3k" } & Record<
  keyof Figures,
  number | null
>;

interface MeanSquares {
  n: number;
  k: number;
  subjects: number;
  raters: number;
  error: number;
}

function meanSquares(columns: Float64Array[]): MeanSquares {
  const [n, k] = [columns[0]!.length, columns.length];
  const origin = columns[0]![0]!;
  const shifted = columns.map((values) => values.map((value) => value - origin));
  const raterMeans = Float64Array.from(shifted, (values) => meanOf(values));
  const subjects = new Float64Array(n);
  shifted.forEach((values, j) => values.forEach((value, i) => (subjects[i]! += value - raterMeans[j]!)));
  const squares = sumBy(shifted, (values, j) =>
    values.reduce((sum, value, i) => sum + (value - raterMeans[j]! - subjects[i]! / k) ** 2, 0),
  );
  const found = {
    subjects: varianceOf(subjects) / k,
    raters: n * varianceOf(raterMeans),
    error: squares / ((n - 1) * (k - 1)),
  };
  const noise = 1e-28 * (found.subjects + found.raters + found.error);
  const real = (square: number): number => (square > noise ? square : 0);
  return { n, k, subjects: real(found.subjects), raters: real(found.raters), error: real(found.error) };
}

/** The correlation of one rating where the subjects' mean square is compared with one other. */
function fromRatio({ n, k, subjects }: MeanSquares, residual: number, df2: number, tail: number): Figures {
  const statistic = subjects / residual;
  const reference = f({ df1: n - 1, df2 });
  const at = (ratio: number): number => 1 - k / (ratio + k - 1);
  return {
    estimate: at(statistic),
    lower: at(statistic / reference.isf(tail)),
    upper: at(statistic / reference.quantile(tail)),
    statistic,
    df1: n - 1,
    df2,
    pValue: reference.sf(statistic),
  };
}

/** Absolute agreement of random raters, with Satterthwaite's degrees of freedom (Shrout and Fleiss 1979). */
function agreement(
  { n, k, subjects, raters, error }: MeanSquares,
  tail: number,
): Pick<Figures, "estimate" | "lower" | "upper"> {
  const at = (quantile: number): number =>
    (n * (subjects / quantile - error)) / (k * raters + (k * n - k - n) * error + (n * subjects) / quantile);
  const estimate = at(1);
  if (raters === 0 && error === 0) return { estimate, lower: 1, upper: 1 };
  const [a, b] = [k * estimate * raters, (n * (1 + (k - 1) * estimate) - k * estimate) * error];
  const df2 = 1 / ((a / (a + b)) ** 2 / (k - 1) + (b / (a + b)) ** 2 / ((n - 1) * (k - 1)));
  if (!(df2 > 0)) return { estimate, lower: NaN, upper: NaN };
  const reference = f({ df1: n - 1, df2 });
  return { estimate, lower: at(reference.isf(tail)), upper: at(reference.quantile(tail)) };
}

function correlations(squares: MeanSquares, tail: number): Figures[] {
  const { n, k, subjects, raters, error } = squares;
  if (subjects + raters + error === 0) throw constantData("icc");
  const oneWay = fromRatio(squares, (raters + (n - 1) * error) / n, n * (k - 1), tail);
  const consistency = fromRatio(squares, error, (n - 1) * (k - 1), tail);
  const single = [oneWay, { ...consistency, ...agreement(squares, tail) }, consistency];
  // Spearman and Brown's formula has a pole at -1 / (k - 1), beyond which it would come back from above 1.
  const ofMean = (r: number): number => (k * r) / Math.max(0, 1 + (k - 1) * r);
  return [
    ...single,
    ...single.map((row) => ({
      ...row,
      estimate: ofMean(row.estimate),
      lower: ofMean(row.lower),
      upper: ofMean(row.upper),
    })),
  ];
}

/**
 * Shrout and Fleiss's (1979) six intraclass correlations, from a table with a row for each subject and a column for each
 * rater, or from a long frame with `{ value, by, id }`. A subject who lacks a rating is left out. ICC1 is for different
 * raters of each subject, ICC2 for absolute agreement, and ICC3 for consistency. Those with k are of the mean rating.
 *
 * @example
 * const ratings = [[9, 2, 5, 8], [6, 1, 3, 2], [8, 4, 6, 8], [7, 1, 2, 6], [10, 5, 6, 9], [6, 2, 4, 7]];
 * icc(ratings).col("estimate"); // => [0.17, 0.29, 0.71, 0.44, 0.62, 0.91]
 */
export function icc<X extends Observations | Readonly<Record<string, Numbers>>, K extends string = string>(
  ratings: X,
  options: IccOptions<ColumnOf<K, X>> = {},
): DataFrame<IccRow> & RowCounts {
  checkOptions(options, ["level", "id", ...GROUP_OPTIONS], "icc");
  const level = levelOf(options);
  const data = readBlocks("icc", ratings, options);
  if (!data.unknown) checkSamples("icc", data, 2);
  const rows = data.unknown ? [] : correlations(meanSquares(data.samples), (1 - level) / 2);
  const type = ["ICC1", "ICC2", "ICC3", "ICC1k", "ICC2k", "ICC3k"];
  const figures = FIGURES.map((name) => [name, Float64Array.from(type, (_, i) => rows[i]?.[name] ?? NaN)] as const);
  const title = `Intraclass correlations of ${data.samples.length} raters on ${data.n} subjects, with ${formatNumber(100 * level, 6)}% intervals`;
  return withRowCounts(
    dataFrame({ type, ...Object.fromEntries(figures) }, { title }) as unknown as DataFrame<IccRow>,
    data,
  );
}
