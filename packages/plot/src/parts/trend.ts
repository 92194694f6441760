import { dataFrame } from "@ogive/data-frame";
import { lm, lowess } from "@ogive/models";
import type { WarningOptions } from "@ogive/numeric";
import { checkChoice, checkNumber, evenlySpaced, warn } from "@ogive/numeric/internal";
import { max, min } from "@ogive/stats";
import type { Json } from "../spec/json.ts";
import { ACCENT } from "../spec/theme.ts";
import { free, keyed, optional, tooltip } from "./channels.ts";
import type { Layer } from "./figure.ts";
import {
  alongAxis,
  cellValue,
  type Factor,
  fromAxis,
  groupsOf,
  isFactor,
  type Measure,
  pairsIn,
  groupName,
} from "./variables.ts";

/** The options for a line through a scatter plot. */
export interface TrendOptions {
  /** A least-squares line with its confidence band, or a `lowess` curve. On a log axis it is fitted to the logarithms. */
  trend?: "lm" | "lowess";
  /** The band's confidence level, 0.95 by default, or false for no band. */
  level?: number | false;
  /** The share of the points in each local fit of `"lowess"`; 2/3 by default. */
  span?: number;
}

type TrendPoint = [x: number, fit: number, lower?: number, upper?: number];

const CURVE_POINTS = 200;

function straightLine(x: Float64Array, y: Float64Array, options: TrendOptions & WarningOptions): TrendPoint[] {
  const grid = evenlySpaced(min(x), max(x), 41);
  const level = checkNumber(options.level || 0.95, "level", { above: 0, below: 1 });
  const fit = lm("y ~ x", dataFrame({ x, y }), { onWarning: options.onWarning });
  const predicted = fit.predict(dataFrame({ x: grid }), { interval: "confidence", level }).toRows();
  return predicted.map((row, i) => [grid[i]!, row.fit ?? NaN, row.lower ?? NaN, row.upper ?? NaN]);
}

/** The `lowess` curve, at a few hundred of its own points. */
export function smoothCurve(x: Float64Array, y: Float64Array, span?: number): TrendPoint[] {
  const curve = lowess(x, y, { span });
  const step = (curve.x.at(-1)! - curve.x[0]!) / CURVE_POINTS;
  const points: TrendPoint[] = [];
  curve.x.forEach((at, i) => {
    if (i === 0 || i === curve.x.length - 1 || at > points.at(-1)![0] + step) points.push([at, curve.y[i]!]);
  });
  return points;
}

export function trendLayers(
  x: Measure | Factor,
  y: Measure | Factor,
  color: Factor | undefined,
  facet: Factor | undefined,
  options: TrendOptions & WarningOptions,
): Layer[] {
  if (options.trend === undefined) return [];
  const method = checkChoice(options.trend, ["lm", "lowess"], "trend");
  if (isFactor(x) || isFactor(y)) throw new TypeError("A trend needs numbers or times in both x and y.");
  const [allX, allY] = [alongAxis(x), alongAxis(y)];
  const rows = groupsOf(facet, color).flatMap((group): Json[] => {
    const [xs, ys] = pairsIn(group, allX, allY);
    if (!(max(xs) > min(xs))) {
      warn(options, "small-group", `No trend is drawn for ${groupName(group)}: it needs two different values of x.`);
      return [];
    }
    const height = (value = NaN): unknown => cellValue(y, fromAxis(y, value));
    return (method === "lm" ? straightLine(xs, ys, options) : smoothCurve(xs, ys, options.span)).map(
      ([at, fit, lower, upper]) => ({
        ...group.keys,
        [x.key]: cellValue(x, fromAxis(x, at)),
        height: height(fit),
        ...(method === "lm" && { lower: height(lower), upper: height(upper) }),
      }),
    );
  });
  const tint = color ? {} : { color: ACCENT };
  const shared = { x: free(x), color: optional(color) };
  const line: Layer = {
    rows,
    mark: { type: "line", strokeWidth: 2, ...tint },
    encoding: { ...shared, y: free(keyed(y, "height")), tooltip: tooltip(color) },
  };
  if (method !== "lm" || options.level === false) return [line];
  const band: Layer = {
    rows,
    mark: { type: "area", fillOpacity: 0.15, tooltip: null, ...tint },
    encoding: { ...shared, y: free(keyed(y, "lower")), y2: { field: "upper" } },
  };
  return [band, line];
}
