import { groupRows, take } from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { dropAliased, fTest, type FTestResult, unscaledCovariance } from "@ogive/fit/internal";
import { gram, multiply, rowMajor, triangleOfColumns } from "@ogive/linalg/internal";
import { groupedSums, quoted, sumOf } from "@ogive/numeric/internal";
import { keyNamed } from "./columns.ts";
import { type Domain, domainsOf } from "./domains.ts";
import { linearizer } from "./linearization.ts";
import type { Sample } from "./sample.ts";

/** The work grows with the cube of the number of cells. */
const MOST_CELLS = 1000;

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
  if (height * width > MOST_CELLS) {
    const found = `${quoted(a)} by ${quoted(b)} has ${formatCount(height * width)}`;
    throw new RangeError(
      `chiSquareTest takes at most ${formatCount(MOST_CELLS)} cells, but ${found}. Merge some levels.`,
    );
  }
  if (domain.df === 0)
    throw new RangeError("chiSquareTest has no degrees of freedom: the rows used lie in one cluster of each stratum.");

  const total = sumOf(domain.weights);
  const rowShares = domain.weights.map((weight) => weight / total);
  const cells = down.ids.map((row, i) => row * width + across.ids[i]!);
  const sharesBy = (ids: Int32Array, count: number) => groupedSums(rowShares, ids, count);
  const [shares, ofRows, ofColumns] = [
    sharesBy(cells, height * width),
    sharesBy(down.ids, height),
    sharesBy(across.ids, width),
  ];
  const pearson = sumOf(
    shares.map((share, cell) => {
      const expected = ofRows[Math.floor(cell / width)]! * ofColumns[cell % width]!;
      return (share - expected) ** 2 / expected;
    }),
  );

  const effects = designEffects(interactions(height, width), shares, cells, rowShares, domain);
  const df = effects.sum ** 2 / effects.sumOfSquares;
  // As in the survey package, rows with a missing value or a weight of 0 still count here.
  const designDf = linearizer(sample.sampling)(sample.places.filter((place) => place >= 0)).df;
  const subject = { method: "Pearson's chi-square test with Rao and Scott's correction", data: `${a} and ${b}` };
  return fTest({ ...subject, n: domains.n, omitted: domains.omitted }, pearson / effects.sum, [df, df * designDf]);
}

/** Contrasts of the cells that span all that the margins do not: one for each log odds ratio against the first cell. */
function interactions(height: number, width: number): Float64Array[] {
  const contrasts: Float64Array[] = [];
  for (let row = 1; row < height; row++) {
    for (let column = 1; column < width; column++) {
      const contrast = new Float64Array(height * width);
      contrast[0] = contrast[row * width + column] = 1;
      contrast[column] = contrast[row * width] = -1;
      contrasts.push(contrast);
    }
  }
  return contrasts;
}

/**
 * Of the eigenvalues of the log odds ratios' covariance under the design, over that for one multinomial draw from the
 * observed shares. An empty cell takes no part in either.
 */
function designEffects(
  contrasts: readonly Float64Array[],
  shares: Float64Array,
  cells: Int32Array,
  rowShares: Float64Array,
  domain: Domain,
): { sum: number; sumOfSquares: number } {
  const inverses = shares.map((share) => (share > 0 ? 1 / share : 0));
  const factor = dropAliased(triangleOfColumns([...contrasts, shares], inverses.map(Math.sqrt)), shares.length);
  if (factor.aliases.length > 0) {
    throw new RangeError("The table has too many empty cells for Rao and Scott's correction. Merge some levels.");
  }
  const deviations = contrasts.map((contrast) => {
    const slopes = contrast.map((sign, cell) => sign * inverses[cell]!);
    const centre = sumOf(slopes.map((slope, cell) => slope * shares[cell]!));
    return domain.deviations(rowShares.map((share, i) => share * (slopes[cells[i]!]! - centre)));
  });
  const size = contrasts.length;
  const square = (entries: Float64Array) => rowMajor(size, size, entries);
  const { data } = multiply(square(unscaledCovariance(factor)), square(gram(deviations)));
  let [sum, sumOfSquares] = [0, 0];
  for (let i = 0; i < size; i++) {
    sum += data[i * size + i]!;
    for (let j = 0; j < size; j++) sumOfSquares += data[i * size + j]! * data[j * size + i]!;
  }
  return { sum, sumOfSquares };
}
