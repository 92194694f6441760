import { checkBoolean, checkNumber, checkOptions, checkString, evenlySpaced, showValue } from "@ogive/numeric/internal";
import { SLOPE_STYLE } from "../finish/slopes.ts";
import { checkColor } from "../parts/check-color.ts";
import { headingOf, panelSize, plotOf } from "../parts/figure.ts";
import { FIGURE_OPTIONS, type FigureOptions } from "../parts/options.ts";
import { RULE_STYLE } from "../parts/overlay.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { INK } from "../spec/theme.ts";
import { timeLabels } from "../spec/time-labels.ts";

/** A place on an axis: a number, a time or a category. */
export type RulePosition = number | Date | string;

/** The options of {@link rule}. */
export interface RuleOptions extends Omit<FigureOptions, "legend" | "colors"> {
  /** Where a vertical line stands, or several. */
  x?: RulePosition | readonly RulePosition[];
  /** The height of a horizontal line, or of several. */
  y?: RulePosition | readonly RulePosition[];
  /** The slope of the line `y = intercept + slope * x`; 1 if only `intercept` is given. */
  slope?: number;
  /** Its height at zero; 0 if only `slope` is given. */
  intercept?: number;
  /** A CSS colour; dark grey by default. */
  colors?: string;
  /** Whether the line is dashed; false by default. */
  dashed?: boolean;
  /** A text to write beside a horizontal or vertical line. */
  label?: string;
}

/** A constant on a channel. Unlike a field, it gives the axis no title, and it is the same in every panel. */
function constant(at: unknown, axis: string): Json {
  if (typeof at === "string") return { datum: at, type: "nominal" };
  if (at instanceof Date) return { datum: checkNumber(at.getTime(), axis), type: "temporal", scale: { type: "utc" } };
  if (typeof at === "number") return { datum: checkNumber(at, axis), type: "quantitative" };
  throw new TypeError(`${axis} must be a number, a date, a category or a list of them, not ${showValue(at)}.`);
}

/** The line is drawn through many points across the panel, so that it bends as it must on a log axis. */
function slopingLine(slope: number, intercept: number, stroke: Json): Json {
  const across = "datum.across * range('x')[1]";
  const height = `scale('y', ${intercept} + ${slope} * invert('x', ${across}))`;
  return {
    data: { values: Array.from(evenlySpaced(0, 1, 101), (share) => ({ across: share })) },
    mark: { ...stroke, type: "line", style: SLOPE_STYLE, order: false },
    // A log axis has no place for a height at or below zero, which is put far under the panel.
    encoding: { x: { value: { expr: across } }, y: { value: { expr: `isFinite(${height}) ? ${height} : 1e5` } } },
  };
}

function labelOf(axis: "x" | "y", at: Json, text: string, color: string): Json {
  const beside =
    axis === "x" ? { align: "left", baseline: "top", dx: 4 } : { align: "right", baseline: "bottom", dy: -3 };
  const end = axis === "x" ? { y: { value: 2 } } : { x: { value: "width" } };
  const mark = { type: "text", style: RULE_STYLE, color, clip: true, tooltip: null, ...beside };
  return {
    data: { values: [{ caption: text }] },
    mark,
    encoding: { [axis]: at, ...end, text: { field: "caption", type: "nominal" } },
  };
}

/**
 * Reference lines across another chart, to be put on it with `layer`: as `geom_hline`, `geom_vline` and `geom_abline`.
 * The axes stretch to reach `x` and `y`. A sloping line is cut off at their ends.
 *
 * @example
 * const cars = await datasets.load("cars");
 * const points = plot.scatter(cars, { x: "speed", y: "dist" });
 * await plot.layer(points, plot.rule({ slope: 3.9, intercept: -17.6 }), plot.rule({ y: 60, dashed: true })).save("cars.svg");
 */
export function rule(options: RuleOptions): Plot {
  const own = ["x", "y", "slope", "intercept", "dashed", "label"];
  checkOptions(options, [...own, ...FIGURE_OPTIONS.filter((name) => name !== "legend")], "rule");
  const color = checkColor(options.colors ?? INK);
  const strokeDash = checkBoolean(options.dashed ?? false, "dashed") ? [5, 4] : undefined;
  const stroke = { color, strokeDash, strokeWidth: 1.2, clip: true, tooltip: null };
  const [layer, names]: [Json[], string[]] = [[], []];
  for (const axis of ["x", "y"] as const)
    for (const at of options[axis] === undefined ? [] : [options[axis]].flat()) {
      const def = constant(at, axis);
      layer.push({
        data: { values: [{}] },
        mark: { type: "rule", style: RULE_STYLE, ...stroke },
        encoding: { [axis]: def },
      });
      if (options.label !== undefined) layer.push(labelOf(axis, def, checkString(options.label, "label"), color));
      names.push(`${axis} = ${at instanceof Date ? timeLabels([at.getTime()])[0] : at}`);
    }
  if (options.label !== undefined && layer.length === 0) throw new TypeError("label goes with a rule at x or y.");
  if ((options.slope ?? options.intercept) !== undefined) {
    const [slope, intercept] = [
      checkNumber(options.slope ?? 1, "slope"),
      checkNumber(options.intercept ?? 0, "intercept"),
    ];
    layer.push(slopingLine(slope, intercept, stroke));
    names.push(`y = ${intercept} + ${slope}x`);
  }
  if (layer.length === 0) throw new TypeError("rule needs x, y, or slope and intercept.");
  const size = { ...panelSize(options), ...(options.width === "container" && { width: options.width }) };
  return plotOf({ ...headingOf(options, `A line at ${names.join(", ")}.`), ...size, layer }, options);
}
