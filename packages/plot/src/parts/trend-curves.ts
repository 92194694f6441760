import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { lm, loess, lowess } from "@ogive/models";
import type { WarningOptions } from "@ogive/numeric";
import { evenlySpaced, indexRange, showValue } from "@ogive/numeric/internal";
import { max, mean, min } from "@ogive/stats";

/** Fits a model of `y` on `x` to some points, such as `(points) => gam("y ~ s(x)", points)`. */
export type TrendModel = (points: DataFrame<{ x: number; y: number }>) => {
  predict(rows: DataFrame<{ x: number }>): unknown;
};

export type TrendPoint = [x: number, fit: number, lower?: number, upper?: number];

interface CurveOptions extends WarningOptions {
  level?: number | false;
  span?: number;
}

const CURVE_POINTS = 200;
/** The time that `loess` takes grows with the square of the rows, so more than these are first averaged in runs. */
const MOST_LOESS_ROWS = 2000;
const LOESS_RUNS = 1000;

/** A fit's predictions, with their confidence limits unless its kind of model has none. */
function predictions(fit: unknown, rows: DataFrame<{ x: number }>, { level }: CurveOptions): DataFrame {
  const model = fit as { predict?(rows: unknown, options?: object): DataFrame } | undefined;
  if (typeof model?.predict !== "function")
    throw new TypeError(`The function in trend must give a fit that has predict, not ${showValue(fit)}.`);
  if (level === false) return model.predict(rows);
  const band = { interval: "confidence", level: level ?? 0.95 };
  try {
    return model.predict(rows, band);
  } catch (error) {
    if (level !== undefined || !(error instanceof TypeError)) throw error;
    return model.predict(rows);
  }
}

function curveOf(fit: unknown, x: Float64Array, count: number, options: CurveOptions): TrendPoint[] {
  const grid = evenlySpaced(min(x), max(x), count);
  const predicted = predictions(fit, dataFrame({ x: grid }), options);
  if (!predicted?.names?.includes("fit") || predicted.nrow !== count || typeof predicted.col("fit").get(0) === "string")
    throw new TypeError("The model in trend must predict one number for each x, in the column fit.");
  const rows = predicted.toRows() as Record<string, number | null | undefined>[];
  return rows.map((row, i) => [grid[i]!, row.fit ?? NaN, row.lower ?? NaN, row.upper ?? NaN]);
}

export function modelCurve(model: TrendModel, x: Float64Array, y: Float64Array, options: CurveOptions): TrendPoint[] {
  return curveOf(model(dataFrame({ x, y })), x, 101, options);
}

export function straightLine(x: Float64Array, y: Float64Array, options: CurveOptions): TrendPoint[] {
  return curveOf(lm("y ~ x", dataFrame({ x, y }), { onWarning: options.onWarning }), x, 41, options);
}

/** The means of equally long runs of the points in the order of x, each weighted by its length. */
function runMeans(x: Float64Array, y: Float64Array): Record<"x" | "y" | "weights", Float64Array> {
  const order = indexRange(0, x.length).sort((a, b) => x[a]! - x[b]!);
  const edges = evenlySpaced(0, x.length, LOESS_RUNS + 1).map(Math.round);
  const each = (of: (run: Int32Array) => number): Float64Array =>
    edges.slice(1).map((end, i) => of(order.subarray(edges[i], end)));
  const means = (values: Float64Array) => each((run) => mean(Float64Array.from(run, (row) => values[row]!)));
  return { x: means(x), y: means(y), weights: each((run) => run.length) };
}

export function localCurve(x: Float64Array, y: Float64Array, options: CurveOptions): TrendPoint[] {
  const { weights, ...points } = x.length > MOST_LOESS_ROWS ? runMeans(x, y) : { x, y, weights: undefined };
  const fit = loess("y ~ x", dataFrame(points), { span: options.span, weights, onWarning: options.onWarning });
  return curveOf(fit, x, 81, options);
}

/** The `lowess` curve, at a few hundred of its own points. */
export function smoothCurve(x: Float64Array, y: Float64Array, span?: number, iterations?: number): TrendPoint[] {
  const curve = lowess(x, y, { span, iterations });
  const step = (curve.x.at(-1)! - curve.x[0]!) / CURVE_POINTS;
  const points: TrendPoint[] = [];
  curve.x.forEach((at, i) => {
    if (i === 0 || i === curve.x.length - 1 || at > points.at(-1)![0] + step) points.push([at, curve.y[i]!]);
  });
  return points;
}
