import { counted } from "@ogive/display/internal";
import type { FitProgress } from "@ogive/fit";
import {
  chooseSmoothness,
  combineColumns,
  difference,
  type Factor,
  firstStep,
  fitAtSmoothness,
  flatStart,
  initialLogLambdas,
  maximize,
  Mean,
  type Penalty,
  type PenalizedProblem,
  type RemlPoint,
  type Separation,
  separationBySmooth,
  settle,
  sumOfSquares,
  weighted,
} from "@ogive/fit/internal";
import { columnMajorCopy, rowMajor, triangleOfColumns } from "@ogive/linalg/internal";
import type { GamData } from "./gam-data.ts";
import { chooseTheta } from "./theta.ts";

export const SEPARATED: string =
  "Separation: some responses are predicted perfectly, so the fit did not converge. " +
  "The coefficients without a standard error, and the smooths without a test, have no finite estimate.";

/** Residuals this small beside the response, in squares, are rounding error. */
const EXACT = 1e-28;
/** Added to the logarithm of a starting smoothing parameter, it leaves a curve nothing but its unpenalised part. */
const STIFF = 40;

export interface GamSearch {
  /** Its columns are the `kept` ones. */
  readonly problem: PenalizedProblem;
  /** The columns that are not aliased, the unpenalised ones first. */
  readonly kept: readonly number[];
  readonly aliases: Factor["aliases"];
  readonly point: RemlPoint;
  /** The problem in which `point` minimises the criterion, and that minimum; nothing if there was no choice to make. */
  readonly choice: { readonly problem: PenalizedProblem; readonly point: RemlPoint } | undefined;
  readonly separation?: Separation | undefined;
}

export interface SearchSettings {
  readonly tolerance: number;
  readonly hasTheta: boolean;
  readonly onProgress: ((progress: FitProgress) => void) | undefined;
}

type Rows = Omit<PenalizedProblem, "columns" | "penalties">;

export function solveGam(data: GamData, rows: Rows, settings: SearchSettings): GamSearch {
  const { problem, kept, aliases, free, first } = arrange(data, rows, settings.tolerance);
  const padded = (values: Float64Array) => Float64Array.from(kept, (_, j) => values[j] ?? 0);
  if (!rows.family.isDispersionFixed && rows.n <= first.length) {
    const needed = `more rows than its ${counted(first.length, "unpenalised coefficient")}`;
    throw new RangeError(`The model needs ${needed}, but has ${rows.n}.`);
  }
  const plain = maximize(free, first);
  const start = padded(plain?.outcome === "converged" ? plain.coefficients : flatStart(free));
  const stiff = () => initialLogLambdas(problem, start).map((value) => value + STIFF);

  const separation = plain?.outcome === "separated" ? settle(free, first).separation : undefined;
  if (separation) {
    // The rows that are predicted perfectly say nothing of smoothness, or of theta.
    const kinds = separation.classify(free.columns, rows.y.length);
    const weights = rows.y.map((_, i) => (kinds[i] === "finite" ? (rows.weights?.[i] ?? 1) : 0));
    const n = weights.filter((weight) => weight > 0).length;
    const rest = n > first.length ? solveGam(data, { ...rows, weights, n }, settings) : undefined;
    const whole = { ...problem, ...(rest && { family: rest.problem.family, theta: rest.problem.theta }) };
    const point = fitAtSmoothness(whole, rest?.point.logLambdas ?? stiff(), start);
    const open = rest?.separation ? separationBySmooth(whole, point) : separation;
    return { problem: whole, kept, aliases, point, choice: undefined, separation: open };
  }
  const isLinear = rows.family.name === "gaussian" && rows.linkName === "identity";
  if (plain?.outcome === "converged" && !rows.family.isDispersionFixed && isExact(rows, plain.pearsonSquares)) {
    return { problem, kept, aliases, point: fitAtSmoothness(problem, stiff(), start), choice: undefined };
  }
  if (isLinear) return { problem, kept, aliases, ...solveLinear(problem, start, settings) };
  const choice = settings.hasTheta
    ? chooseTheta(problem, start, settings.onProgress)
    : { problem, point: chooseSmoothness(problem, start, settings.onProgress) };
  if (choice.point.maximum.outcome !== "separated") return { kept, aliases, ...choice, choice };
  return { kept, aliases, ...choice, choice: undefined, separation: separationBySmooth(choice.problem, choice.point) };
}

/** Whether these squared Pearson residuals are only rounding error. */
export function isExact({ y, weights, family }: Rows, pearsonSquares: number): boolean {
  const mean = new Mean();
  const sizes = y.map((value, i) => {
    mean.set(family.start(value, 1), 1);
    return weights?.[i] === 0 ? 0 : mean.value / Math.sqrt(family.variance(mean));
  });
  return pearsonSquares <= EXACT * sumOfSquares(weighted(sizes, weights));
}

/** A curve keeps its straight part, so a term that repeats it is the one to be aliased. */
function arrange({ design, columns, curves }: GamData, rows: Rows, tolerance: number) {
  const parametric = [...design.columns.keys()];
  const lead = Number(design.intercept);
  const straight = curves.flatMap((curve) => curve.columns.slice(0, curve.columns.length - curve.penalty.length));
  const order = [...parametric.slice(0, lead), ...straight, ...parametric.slice(lead)];
  const { factor, coefficients } = firstStep({ ...rows, columns: order.map((j) => columns[j]!) }, tolerance);
  const kept = factor.kept.map((j) => order[j]!);
  const free = { ...rows, columns: kept.map((j) => columns[j]!) };
  const penalties: Penalty[] = [];
  for (const curve of curves.filter(({ penalty }) => penalty.length > 0)) {
    penalties.push({ start: kept.length, sizes: curve.penalty });
    kept.push(...curve.columns.slice(-curve.penalty.length));
  }
  const aliases = factor.aliases.map((alias) => ({ ...alias, column: order[alias.column]! }));
  const problem: PenalizedProblem = { ...rows, columns: kept.map((j) => columns[j]!), penalties };
  return { problem, kept, aliases, free, first: coefficients };
}

/** Least squares needs only the triangle of the columns and the response, which here is what `start` leaves of it. */
function solveLinear(problem: PenalizedProblem, start: Float64Array, settings: SearchSettings) {
  const { columns, offset, y, weights } = problem;
  const predictors = (at: Float64Array) => combineColumns(columns, at, offset, new Float64Array(y.length));
  const size = columns.length + 1;
  const triangle = triangleOfColumns([...columns, difference(y, predictors(start))], weights?.map(Math.sqrt));
  const { data } = columnMajorCopy(rowMajor(size, size, triangle));
  const short = Array.from({ length: size }, (_, j) => data.subarray(j * size, (j + 1) * size));
  const small = { ...problem, y: short.pop()!, columns: short, weights: undefined, offset: undefined };
  const found = chooseSmoothness(small, new Float64Array(start.length), settings.onProgress);
  const coefficients = found.maximum.coefficients.map((value, j) => value + start[j]!);
  const maximum = { ...found.maximum, coefficients, eta: predictors(coefficients) };
  return { point: { ...found, maximum }, choice: { problem: small, point: found } };
}
