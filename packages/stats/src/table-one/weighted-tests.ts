// Tests under probability weights. Each takes the rows as drawn independently, and its variances by linearisation.
import { f } from "@ogive/distributions";
import { gram } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import { RAO_SCOTT_CELLS, raoScottStatistic } from "../hypothesis/counts/rao-scott.ts";
import { sumBy } from "../hypothesis/group-moments.ts";
import type { Sample } from "../input/sample.ts";
import type { TwoWay } from "../tables/two-way.ts";
import { centered, sampleMean } from "../univariate/sample-moments.ts";
import { concatenated, midranks } from "../univariate/tie-runs.ts";
import { isSparse, lackOfSpread, type Outcome } from "./tests.ts";

/** The Wald F test that independent weighted means are equal. */
function waldTest(test: string, samples: readonly Sample[]): Outcome {
  const lack = lackOfSpread(samples.map(({ values }) => values));
  if (lack) return lack;
  const [k, n] = [samples.length, sumBy(samples, ({ values }) => values.length)];
  const means = samples.map(sampleMean);
  const variances = samples
    .map(centered)
    .map(
      ({ values, weights, total }) =>
        (n / (n - 1)) * sumBy(values, (value, i) => ((value * weights![i]!) / total) ** 2),
    );
  const center = sumBy(means, (mean, g) => mean / variances[g]!) / sumBy(variances, (variance) => 1 / variance);
  const chiSquare =
    k === 2
      ? (means[1]! - means[0]!) ** 2 / (variances[0]! + variances[1]!)
      : sumBy(means, (mean, g) => (mean - center) ** 2 / variances[g]!);
  return { test, pValue: f({ df1: k - 1, df2: n - k }).sf(chiSquare / (k - 1)) };
}

export function compareWeightedMeans(samples: readonly Sample[]): Outcome {
  return waldTest(`Design-based ${samples.length === 2 ? "t" : "F"} test`, samples);
}

/** The same test of the weighted midranks (Lumley and Scott 2013). */
export function compareWeightedRanks(samples: readonly Sample[]): Outcome {
  const weights = concatenated(samples.map((sample) => sample.weights!));
  const mean = sumOf(weights) / weights.length;
  const { ranks } = midranks(
    concatenated(samples.map(({ values }) => values)),
    weights.map((weight) => weight / mean),
  );
  let end = 0;
  const ranked = samples.map((sample) => ({ ...sample, values: ranks.subarray(end, (end += sample.values.length)) }));
  return waldTest(`Design-based ${samples.length === 2 ? "Wilcoxon rank sum" : "Kruskal-Wallis"} test`, ranked);
}

/** From three tables of one shape: of the rows, of their weights, and of the squares of their weights. */
export function compareWeightedCounts(rows: TwoWay, weights: TwoWay, squares: TwoWay): Outcome {
  const { total: n } = rows;
  const { cells, total } = weights;
  if (cells.length > RAO_SCOTT_CELLS) return { reason: "there are too many levels" };
  const scales = squares.cells.map((square) => Math.sqrt((n / (n - 1)) * square) / total);
  const found = raoScottStatistic(weights, (sums) =>
    gram(
      sums.map((slopes) => {
        const center = sumBy(slopes, (slope, cell) => slope * cells[cell]!) / total;
        return slopes.map((slope, cell) => (slope - center) * scales[cell]!);
      }),
    ),
  );
  if (!(found && found.df > 0)) return { reason: "too many cells are empty" };
  const pValue = f({ df1: found.df, df2: found.df * (n - 1) }).sf(found.statistic);
  const doubt = isSparse(rows) ? ", which is rough here since a cell expects fewer than 5 rows" : "";
  return { test: `Rao-Scott chi-square test${doubt}`, pValue };
}
