import type { WarningOptions } from "@ogive/numeric";
import { checkChoice, checkNumber, warn } from "@ogive/numeric/internal";
import type { Json } from "../spec/json.ts";
import { ACCENT } from "../spec/theme.ts";
import { apart, free, keyed, optional, tooltip } from "./channels.ts";
import type { Layer } from "./figure.ts";
import { localCurve, modelCurve, smoothCurve, straightLine, type TrendModel, type TrendPoint } from "./trend-curves.ts";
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
  /**
   * A least-squares line or a `"loess"` curve, each with its confidence band; a `"lowess"` curve; or the predictions of
   * the model that a function fits to the columns `x` and `y`. On a log axis it is fitted to the logarithms.
   */
  trend?: "lm" | "loess" | "lowess" | TrendModel;
  /** The band's confidence level, 0.95 by default, or false for no band. */
  level?: number | false;
  /** The share of the points in each local fit; by default 0.75 for `"loess"` and 2/3 for `"lowess"`. */
  span?: number;
}

/** One group's curve, or why it has none. */
function curveFor(x: Float64Array, y: Float64Array, options: TrendOptions & WarningOptions): TrendPoint[] | string {
  const { trend } = options;
  if (!x.some((value) => value !== x[0])) return "it needs two different values of x.";
  if (typeof trend === "function") return modelCurve(trend, x, y, options);
  if (trend !== "loess") return trend === "lm" ? straightLine(x, y, options) : smoothCurve(x, y, options.span);
  try {
    return localCurve(x, y, options);
  } catch (error) {
    // One group that is too small for local fits leaves the others their curves.
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

export function trendLayers(
  x: Measure | Factor,
  y: Measure | Factor,
  color: Factor | undefined,
  facet: Factor | undefined,
  options: TrendOptions & WarningOptions,
  series?: Factor,
): Layer[] {
  if (options.trend === undefined) return [];
  const { trend } = options;
  if (typeof trend !== "function") checkChoice(trend, ["lm", "loess", "lowess"], "trend");
  if (options.span !== undefined) checkNumber(options.span, "span", { above: 0 });
  if (options.level !== false) checkNumber(options.level ?? 0.95, "level", { above: 0, below: 1 });
  if (isFactor(x) || isFactor(y)) throw new TypeError("A trend needs numbers or times in both x and y.");
  const [allX, allY] = [alongAxis(x), alongAxis(y)];
  const rows = groupsOf(facet, color, series).flatMap((group): Json[] => {
    const [xs, ys] = pairsIn(group, allX, allY);
    const curve = curveFor(xs, ys, options);
    if (typeof curve === "string") {
      warn(options, "small-group", `No trend is drawn for ${groupName(group)}: ${curve}`);
      return [];
    }
    const height = (value = NaN): unknown => cellValue(y, fromAxis(y, value));
    return curve.map(([at, fit, lower, upper]) => ({
      ...group.keys,
      [x.key]: cellValue(x, fromAxis(x, at)),
      height: height(fit),
      ...(lower !== undefined && { lower: height(lower), upper: height(upper) }),
    }));
  });
  const tint = color ? {} : { color: ACCENT };
  const shared = { x: free(x), color: optional(color), detail: apart(series) };
  const line: Layer = {
    rows,
    mark: { type: "line", strokeWidth: 2, ...tint },
    encoding: { ...shared, y: free(keyed(y, "height")), tooltip: tooltip(color, series) },
  };
  if (!rows.some(({ lower }) => lower != null)) return [line];
  const band: Layer = {
    rows,
    mark: { type: "area", fillOpacity: 0.15, tooltip: null, ...tint },
    encoding: { ...shared, y: free(keyed(y, "lower")), y2: { field: "upper" } },
  };
  return [band, line];
}
