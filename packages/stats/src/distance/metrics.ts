import type { Points } from "../multivariate/points.ts";

/** The measures of R's `dist`, and the square of the Euclidean distance. */
export type Metric = "euclidean" | "squaredEuclidean" | "manhattan" | "maximum" | "minkowski" | "canberra" | "binary";

export const METRICS: readonly Metric[] = [
  "euclidean",
  "squaredEuclidean",
  "manhattan",
  "maximum",
  "minkowski",
  "canberra",
  "binary",
];

/** Writes the distances from one point to each later one. */
export type FillRow = (point: number, target: Float64Array) => void;

/** Of the coordinates from `a` and from `b` on. Those that either lacks are passed over; with none left it is NaN. */
type Between = (data: Float64Array, a: number, b: number, width: number) => number;

/** Below it a sum of powers may have lost digits to underflow. */
const LEAST_SAFE = 1e-290;

function maximum(data: Float64Array, a: number, b: number, width: number): number {
  let most = -1;
  for (let j = 0; j < width; j++) {
    const gap = Math.abs(data[a + j]! - data[b + j]!);
    if (gap > most) most = gap;
  }
  return most < 0 ? NaN : most;
}

/** The sum of a term for each coordinate, scaled up for those whose term is NaN. */
function summed(term: (x: number, y: number) => number): Between {
  return (data, a, b, width) => {
    let total = 0;
    let used = 0;
    for (let j = 0; j < width; j++) {
      const value = term(data[a + j]!, data[b + j]!);
      if (value !== value) continue;
      total += value;
      used++;
    }
    return used === width ? total : total / (used / width);
  };
}

function minkowski(power: number): Between {
  const raise = (gap: number): number => (power === 2 ? gap * gap : Math.abs(gap) ** power);
  const root = (total: number): number => (power === 2 ? Math.sqrt(total) : total ** (1 / power));
  const plain = summed((x, y) => raise(x - y));
  return (data, a, b, width) => {
    const total = plain(data, a, b, width);
    if (total > LEAST_SAFE && total < Infinity) return root(total);
    const unit = maximum(data, a, b, width);
    return unit > 0 && unit < Infinity ? unit * root(summed((x, y) => raise((x - y) / unit))(data, a, b, width)) : unit;
  };
}

/** A coordinate where both are 0 counts as missing, as in R, but points that have no other are 0 apart. */
function canberra(): Between {
  const plain = summed((x, y) => Math.abs(x - y) / (Math.abs(x) + Math.abs(y)));
  return (data, a, b, width) => plain(data, a, b, width) || maximum(data, a, b, width);
}

function binary(data: Float64Array, a: number, b: number, width: number): number {
  let used = 0;
  let either = 0;
  let one = 0;
  for (let j = 0; j < width; j++) {
    const x = data[a + j]!;
    const y = data[b + j]!;
    if (x !== x || y !== y) continue;
    used++;
    if (x !== 0 || y !== 0) either++;
    if ((x !== 0) !== (y !== 0)) one++;
  }
  return used === 0 ? NaN : one / Math.max(1, either);
}

function pairwise(metric: Metric, power: number): Between {
  switch (metric) {
    case "euclidean":
      return minkowski(2);
    case "squaredEuclidean":
      return summed((x, y) => (x - y) * (x - y));
    case "manhattan":
      return summed((x, y) => Math.abs(x - y));
    case "maximum":
      return maximum;
    case "minkowski":
      return power === Infinity ? maximum : minkowski(power);
    case "canberra":
      return canberra();
    case "binary":
      return binary;
  }
}

/** Two points at a time, so that neither sum waits on the other. */
function fillSquares({ data, count, width }: Points, point: number, target: Float64Array): void {
  const a = point * width;
  const last = count - point - 2;
  for (let at = 0; at <= last; at += 2) {
    const next = Math.min(at + 1, last);
    const b = a + (at + 1) * width;
    const c = a + (next + 1) * width;
    let first = 0;
    let second = 0;
    for (let j = 0; j < width; j++) {
      const x = data[a + j]!;
      const u = x - data[b + j]!;
      const v = x - data[c + j]!;
      first += u * u;
      second += v * v;
    }
    target[at] = first;
    target[next] = second;
  }
}

function fillEuclidean(points: Points, point: number, target: Float64Array, careful: Between): void {
  const { data, count, width } = points;
  fillSquares(points, point, target);
  for (let at = 0; at < count - point - 1; at++) {
    const total = target[at]!;
    if (total > LEAST_SAFE && total < Infinity) target[at] = Math.sqrt(total);
    else target[at] = careful(data, point * width, (point + at + 1) * width, width);
  }
}

export function measuring(points: Points, metric: Metric, power: number): FillRow {
  const { data, count, width } = points;
  const between = pairwise(metric, power);
  if (metric === "euclidean") return (point, target) => fillEuclidean(points, point, target, between);
  return (point, target) => {
    for (let other = point + 1; other < count; other++)
      target[other - point - 1] = between(data, point * width, other * width, width);
  };
}
