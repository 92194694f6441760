import { labellingOf, readMatrix } from "@ogive/aops/internal";
import { checkBoolean, indexRange } from "@ogive/numeric/internal";
import { isFrame, isStrided, isTabular } from "../input/kinds.ts";
import type { Dissimilarities } from "./dissimilarities.ts";
import { fromData } from "./from-data.ts";
import { checkLabels, takeLabels, takeRowNames } from "./labels.ts";
import type { Metric } from "./metrics.ts";
import type { PointsOptions } from "./options.ts";

function metricOf(x: unknown): Metric | undefined {
  return isStrided(x) ? (x as { metric?: Metric }).metric : undefined;
}

/** Why a square matrix cannot hold distances, if it cannot. */
function faultOf(data: Float64Array, size: number): string | undefined {
  for (let i = 0; i < size; i++) {
    if (data[i * size + i]) return `have zeros on its diagonal, but has ${data[i * size + i]} at [${i}, ${i}]`;
    for (let j = 0; j < i; j++) {
      const lower = data[i * size + j]!;
      const upper = data[j * size + i]!;
      if (lower < 0) return `have no negative entry, but has ${lower} at [${i}, ${j}]`;
      if (!Object.is(lower, upper) && !(Math.abs(lower - upper) <= 1e-8 * Math.min(lower, upper)))
        return `be symmetric, but differs at [${i}, ${j}]`;
    }
  }
  return undefined;
}

/** A diagonal that is 0 but for rounding, as in 1 - r, is cleared. The input is copied only then. */
function withCleanDiagonal(data: Float64Array, size: number): Float64Array {
  const places = Array.from({ length: size }, (_, i) => i * (size + 1)).filter((at) => data[at]);
  if (places.length === 0) return data;
  const noise = 1e-14 * data.reduce((most, value) => (value > most && value < Infinity ? value : most), 0);
  const clean = data.slice();
  for (const at of places) if (Math.abs(data[at]!) <= noise) clean[at] = 0;
  return clean;
}

/** Distances that are given. A point with no distance to any other is left out. */
export function fromMatrix(x: unknown, labelsOption: unknown): Dissimilarities {
  const { numbers, labels: given } = labelsOption === undefined ? takeRowNames(x) : takeLabels(x, labelsOption);
  const { data: read, rows: length, columns } = readMatrix(numbers, "The distance matrix");
  const advice = "To work it out from data, use distances(x).";
  if (length !== columns)
    throw new RangeError(`A distance matrix must be square, not ${length} x ${columns}. ${advice}`);
  const data = withCleanDiagonal(read, length);
  const fault = faultOf(data, length);
  if (fault) throw new RangeError(`A distance matrix must ${fault}.`);
  const labels = given ?? (isStrided(x) ? labellingOf(x).names[0]?.slice() : undefined);
  checkLabels(labels, length);
  const all = indexRange(0, length);
  const kept = all.filter((i) => length === 1 || all.some((j) => j !== i && !Number.isNaN(data[i * length + j])));
  return {
    size: kept.length,
    length,
    kept: kept.length < length ? kept : undefined,
    labels,
    metric: metricOf(x) ?? null,
    fill(point, target) {
      const start = kept[point]! * length;
      for (let other = point + 1; other < kept.length; other++) target[other - point - 1] = data[start + kept[other]!]!;
    },
  };
}

function looksLikeDistances(x: unknown): boolean {
  if (!isTabular(x)) return false;
  const { numbers } = takeRowNames(x);
  const lists = numbers as ArrayLike<ArrayLike<unknown>>;
  const shape = isFrame(numbers)
    ? [numbers.nrow, numbers.ncol]
    : isStrided(numbers)
      ? numbers.shape
      : [lists.length, lists[0]!.length];
  if (shape.length !== 2 || shape[0] !== shape[1] || shape[0]! < 3) return false;
  if (isFrame(numbers) && numbers.names.some((name) => !/^(float|integer)/.test(numbers.col(name).type))) return false;
  const { data, rows } = readMatrix(numbers, "x");
  return data.some((value) => value > 0) && !faultOf(withCleanDiagonal(data, rows), rows);
}

/** From data, or from a matrix that `distances` made or that the options say holds distances. */
export function readPoints(caller: string, x: unknown, options: PointsOptions): Dissimilarities {
  const given = checkBoolean(options.distances ?? metricOf(x) !== undefined, "distances");
  if (given) {
    const useless = (["metric", "power", "missing", "axis"] as const).find((name) => options[name] !== undefined);
    if (useless) throw new TypeError(`${caller} was given distances, and so has no use for ${useless}.`);
    return fromMatrix(x, options.labels);
  }
  const unlabelled = typeof options.labels === "string" ? takeLabels(x, options.labels).numbers : x;
  if (options.distances === undefined && options.metric === undefined && looksLikeDistances(unlabelled)) {
    const advice = "Pass distances: true if it is one, or distances: false if its rows are data.";
    throw new RangeError(`The input of ${caller} looks like a distance matrix. ${advice}`);
  }
  return fromData(x, options, "skip");
}
