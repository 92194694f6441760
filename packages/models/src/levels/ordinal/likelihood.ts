// The cumulative link model of McCullagh (1980): P(y ≤ k) = F(threshold k - x'β). The slopes come before the thresholds.
import { combineColumns, innerProduct, type LikelihoodProblem } from "@ogive/fit/internal";
import { gram } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import { Band, type OrdinalLink } from "./links.ts";

export interface OrdinalRows {
  readonly columns: readonly Float64Array[];
  readonly offset: Float64Array | undefined;
  readonly weights: Float64Array | undefined;
  readonly codes: Int32Array;
  readonly link: OrdinalLink;
}

/** Each row's weighted log-likelihood, and its derivatives by the thresholds above and below it. */
interface RowTerms {
  readonly logs: Float64Array;
  readonly byUpper: Float64Array;
  readonly byLower: Float64Array;
  /** The negated second derivatives. */
  readonly upperCurve: Float64Array;
  readonly lowerCurve: Float64Array;
  readonly crossCurve: Float64Array;
}

/** The ends of each level's band. */
export function edgesOf(thresholds: Float64Array): Float64Array {
  return Float64Array.of(-Infinity, ...thresholds, Infinity);
}

export class OrdinalLikelihood {
  readonly #rows: OrdinalRows;
  readonly #eta: Float64Array;
  readonly #terms: RowTerms;

  constructor(rows: OrdinalRows) {
    const column = () => new Float64Array(rows.codes.length);
    this.#rows = rows;
    this.#eta = column();
    this.#terms = {
      logs: column(),
      byUpper: column(),
      byLower: column(),
      upperCurve: column(),
      lowerCurve: column(),
      crossCurve: column(),
    };
  }

  at(working: Float64Array): ReturnType<LikelihoodProblem["at"]> {
    const { columns, offset } = this.#rows;
    const edges = edgesOf(working.subarray(columns.length));
    if (edges.some((edge, k) => edge <= edges[k - 1]!)) return undefined;
    fillTerms(this.#rows, edges, combineColumns(columns, working, offset, this.#eta), this.#terms);
    return {
      value: sumOf(this.#terms.logs),
      derivatives: () => derivativesOf(this.#rows, this.#terms, working.length),
    };
  }

  /** For the slopes of `columns`, and then for the thresholds. */
  scores(working: Float64Array, columns: readonly Float64Array[]): Float64Array[] {
    this.at(working);
    const { byUpper, byLower } = this.#terms;
    const { codes } = this.#rows;
    const slopes = columns.map((column) => column.map((x, i) => -x * (byUpper[i]! + byLower[i]!)));
    const thresholds = Array.from(working.subarray(columns.length), (_, k) =>
      byUpper.map((value, i) => (codes[i] === k ? value : codes[i] === k + 1 ? byLower[i]! : 0)),
    );
    return [...slopes, ...thresholds];
  }
}

function fillTerms(
  { codes, weights, link }: OrdinalRows,
  edges: Float64Array,
  eta: Float64Array,
  terms: RowTerms,
): void {
  const { logs, byUpper, byLower, upperCurve, lowerCurve, crossCurve } = terms;
  const band = new Band(link);
  for (let i = 0; i < codes.length; i++) {
    const weight = weights ? weights[i]! : 1;
    if (weight === 0) continue;
    band.set(edges[codes[i]!]! - eta[i]!, edges[codes[i]! + 1]! - eta[i]!);
    const inverse = 1 / band.probability;
    const upper = band.upperDensity * inverse;
    const lower = band.lowerDensity * inverse;
    logs[i] = band.probability > SMALLEST ? weight * Math.log(band.probability) : -Infinity;
    byUpper[i] = weight * upper;
    byLower[i] = -weight * lower;
    upperCurve[i] = weight * (upper * upper - band.upperSlope * inverse);
    lowerCurve[i] = weight * (lower * lower + band.lowerSlope * inverse);
    crossCurve[i] = -weight * upper * lower;
  }
}

/** The links hold a tail at a floor a little below this, where the derivatives would be false. */
const SMALLEST = 1e-270;

function derivativesOf({ columns, codes }: OrdinalRows, terms: RowTerms, size: number) {
  const { byUpper, byLower, upperCurve, lowerCurve, crossCurve } = terms;
  const slopes = columns.length;
  const count = size - slopes;
  const byLevel = (values: Float64Array, factors?: Float64Array) => sumsByLevel(codes, count + 1, values, factors);
  const [gradient, information] = [new Float64Array(size), new Float64Array(size * size)];
  const put = (i: number, j: number, value: number) => (information[i * size + j] = information[j * size + i] = value);

  const [above, below] = [added(upperCurve, crossCurve), added(lowerCurve, crossCurve)];
  const among = signedGram(columns, added(above, below));
  const pulls = added(byUpper, byLower);
  columns.forEach((column, j) => {
    gradient[j] = -innerProduct(column, pulls);
    for (let i = 0; i <= j; i++) put(i, j, among[i * slopes + j]!);
    const [upper, lower] = [byLevel(above, column), byLevel(below, column)];
    for (let k = 0; k < count; k++) put(j, slopes + k, -upper[k]! - lower[k + 1]!);
  });
  const [up, down, upper, lower, cross] = [byUpper, byLower, upperCurve, lowerCurve, crossCurve].map((each) =>
    byLevel(each),
  );
  for (let k = 0, j = slopes; k < count; k++, j++) {
    gradient[j] = up![k]! + down![k + 1]!;
    put(j, j, upper![k]! + lower![k + 1]!);
    if (k > 0) put(j, j - 1, cross![k]!);
  }
  return { gradient, information };
}

function added(a: Float64Array, b: Float64Array): Float64Array {
  const sum = new Float64Array(a.length);
  for (let i = 0; i < sum.length; i++) sum[i] = a[i]! + b[i]!;
  return sum;
}

function sumsByLevel(
  codes: Int32Array,
  count: number,
  values: Float64Array,
  factors: Float64Array | undefined,
): Float64Array {
  const sums = new Float64Array(count);
  if (factors) for (let i = 0; i < codes.length; i++) sums[codes[i]!]! += values[i]! * factors[i]!;
  else for (let i = 0; i < codes.length; i++) sums[codes[i]!]! += values[i]!;
  return sums;
}

/** The Cauchy likelihood is not concave, so a weight may be negative. */
function signedGram(columns: readonly Float64Array[], weights: Float64Array): Float64Array {
  if (!weights.some((weight) => weight < 0)) return gram(columns, { weights });
  const [plus, minus] = [1, -1].map((sign) =>
    gram(columns, { weights: weights.map((weight) => Math.max(sign * weight, 0)) }),
  );
  return plus!.map((value, k) => value - minus![k]!);
}
