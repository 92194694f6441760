import { groupRows, take } from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { fTest, type FTestResult } from "@ogive/fit/internal";
import { gram } from "@ogive/linalg/internal";
import { groupedSums, quoted, sumOf } from "@ogive/numeric/internal";
import { RAO_SCOTT_CELLS, raoScottStatistic, twoWay } from "@ogive/stats/internal";
import { keyNamed } from "./columns.ts";
import { type Domain, domainsOf } from "./domains.ts";
import { linearizer } from "./linearization.ts";
import type { Sample } from "./sample.ts";

/** Pearson's test of independence, with the second-order correction of Rao and Scott (1984), as an F statistic. */
export function raoScottTest(sample: Sample, a: string, b: string): FTestResult {
  if (a === b) throw new RangeError(`chiSquareTest needs two columns, but was given ${quoted(a)} twice.`);
  const domains = domainsOf(sample, [a, b]);
  const [domain] = domains.map((whole) => whole) as [Domain];
  const levelsOf = (name: string) => {
    const levels = groupRows([take(keyNamed(sample.table, name), domain.rows)], domains.n);
    if (levels.count > 1) return levels;
    throw new RangeError(`chiSquareTest needs at least two levels of ${quoted(name)}, but the rows used have one.`);
  };
  const [down, across] = [levelsOf(a), levelsOf(b)];
  const [height, width] = [down.count, across.count];
  if (height * width > RAO_SCOTT_CELLS) {
    const found = `${quoted(a)} by ${quoted(b)} has ${formatCount(height * width)}`;
    throw new RangeError(
      `chiSquareTest takes at most ${formatCount(RAO_SCOTT_CELLS)} cells, but ${found}. Merge some levels.`,
    );
  }
  if (domain.df === 0)
    throw new RangeError("chiSquareTest has no degrees of freedom: the rows used lie in one cluster of each stratum.");

  const total = sumOf(domain.weights);
  const rowShares = domain.weights.map((weight) => weight / total);
  const cells = down.ids.map((row, i) => row * width + across.ids[i]!);
  const shares = groupedSums(rowShares, cells, height * width);
  const found = raoScottStatistic(twoWay(shares, height, width), (sums) =>
    gram(
      sums.map((slopes) => {
        const centre = sumOf(slopes.map((slope, cell) => slope * shares[cell]!));
        return domain.deviations(rowShares.map((share, i) => share * (slopes[cells[i]!]! - centre)));
      }),
    ),
  );
  if (!found)
    throw new RangeError("The table has too many empty cells for Rao and Scott's correction. Merge some levels.");
  const { statistic, df } = found;
  // As in the survey package, rows with a missing value or a weight of 0 still count here.
  const designDf = linearizer(sample.sampling)(sample.places.filter((place) => place >= 0)).df;
  const subject = { method: "Pearson's chi-square test with Rao and Scott's correction", data: `${a} and ${b}` };
  return fTest({ ...subject, n: domains.n, omitted: domains.omitted }, statistic, [df, df * designDf]);
}
