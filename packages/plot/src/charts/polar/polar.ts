import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { checkChoice, checkInteger, checkOptions, evenlySpaced } from "@ogive/numeric/internal";
import { max, min } from "@ogive/stats";
import { type Aggregate, aggregated } from "../../parts/aggregate.ts";
import { limitsOf } from "../../parts/axes.ts";
import { ChartData } from "../../parts/chart-data.ts";
import { draw, sentence } from "../../parts/figure.ts";
import {
  type ColumnName,
  FIGURE_OPTIONS,
  GROUP_OPTIONS,
  type GroupOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type SampleOrColumn,
  type SeriesOptions,
} from "../../parts/options.ts";
import { isFactor } from "../../parts/variables.ts";
import type { Plot } from "../../plot.ts";
import { polarBars } from "./bars.ts";
import { dialOf, type Period } from "./dial.ts";
import { DISC_OPTIONS, discOf, type DiscOptions } from "./disc.ts";
import { polarLines, type PolarMarks, polarPoints } from "./marks.ts";

/** The options of {@link polar} for a frame. */
export interface PolarOptions<N extends string = string>
  extends DiscOptions, GroupOptions<N>, SeriesOptions<N>, SampleOptions {
  /** The angle: numbers, times, or categories, which are evenly spaced. */
  x: N;
  /** The radius. Without it, the rows in each sector are counted. */
  y?: N;
  /** By default bars for counts and categories, a line for times, and points for numbers. */
  type?: "point" | "line" | "bar";
  /** What one turn stands for. By default 360, or 2π for fractions that all lie within it; a year for dates, and a day for times. */
  period?: Period;
  /** The number of sectors for bars of numbers or times. By default 12 for degrees, and one for each hour, weekday or month. */
  bins?: number;
  /** How the rows of one bar are combined; `"sum"` by default. */
  aggregate?: Aggregate;
}

/** The options of {@link polar} for a function. */
export interface PolarCurveOptions extends DiscOptions {
  /** The angles in radians over which it is drawn; 0 to 2π by default. */
  xLimits?: readonly [number, number];
}

const OWN_OPTIONS = {
  bar: ["bins", "aggregate"],
  line: ["group", ...SAMPLE_OPTIONS],
  point: SAMPLE_OPTIONS,
} as const;

function polarCurve(radius: (angle: number) => number, given: PolarCurveOptions): Plot {
  checkOptions(given, ["xLimits", ...DISC_OPTIONS, ...FIGURE_OPTIONS], "polar");
  const [from, to] = limitsOf(given, "x") ?? [0, 2 * Math.PI];
  const angles = evenlySpaced(from, to, Math.min(20_000, 721 * Math.ceil(Math.abs(to - from) / (2 * Math.PI))));
  const radii = angles.map(radius).map((value) => (Number.isFinite(value) ? value : NaN));
  const { xLimits: _limits, ...rest } = given;
  const options = {
    xLabel: null,
    yLabel: null,
    ...rest,
    x: "angle",
    y: "radius",
    type: "line",
    period: 2 * Math.PI,
  } as const;
  return polarChart(dataFrame({ angle: angles, radius: radii }), options, true);
}

/** With `reflects`, a negative radius lies across the centre, as in mathematics. */
function polarChart(frame: DataFrame, options: PolarOptions, reflects = false): Plot {
  const own = ["x", "y", "type", "period", ...new Set(Object.values(OWN_OPTIONS).flat())];
  const data = new ChartData("polar", frame, options, [...own, ...DISC_OPTIONS, ...FIGURE_OPTIONS, ...GROUP_OPTIONS]);
  const y = options.y === undefined ? undefined : data.measure(options.y, "y");
  if (y?.type === "temporal") throw new TypeError("The radius of a polar chart must be numbers. Put the times in x.");
  const aggregate = options.aggregate ?? "sum";
  const x = data.isMeasure(options.x)
    ? data.measure(options.x, "x")
    : data.categories(options.x, "x", (level) =>
        y ? (aggregated([level], y, aggregate).values[0] ?? NaN) : level.rows!.length,
      );
  const usual =
    !y || isFactor(x) || options.bins || options.aggregate
      ? "bar"
      : x.type === "temporal" || options.group
        ? "line"
        : "point";
  const type = checkChoice(options.type ?? usual, ["point", "line", "bar"], "type");
  const misplaced = Object.values(OWN_OPTIONS)
    .flat()
    .find(
      (name) =>
        options[name as keyof PolarOptions] !== undefined && !(OWN_OPTIONS[type] as readonly string[]).includes(name),
    );
  if (misplaced) throw new TypeError(`A polar chart of type "${type}" takes no ${misplaced}.`);
  if (!y && (type !== "bar" || options.aggregate))
    throw new TypeError("polar needs y, the name of a column, unless it counts rows.");
  const bins = options.bins === undefined ? undefined : checkInteger(options.bins, "bins", { min: 1, max: 720 });
  const dial = dialOf(x, options.period, bins);
  const facet = data.optionalFactor(options.facet);
  const color = type === "point" ? data.shade() : data.optionalFactor(options.color);
  const groups = color && isFactor(color) ? color : undefined;
  let marks: PolarMarks;
  if (type === "bar") marks = polarBars({ dial, x, y, color: groups, facet }, aggregate);
  else {
    // A line shows a missing radius as a gap, so that needs no warning.
    const placed = data.rowsToDraw(type === "line" ? [x] : [x, y], 'use type: "bar"');
    const points = { dial, x, y: y!, facet, rows: placed.filter((row) => !Number.isNaN(y!.values[row])) };
    marks =
      type === "point" ? polarPoints(points, color) : polarLines(points, groups, data.optionalFactor(options.group));
  }
  const sizes = reflects ? marks.values.map(Math.abs) : marks.values;
  const disc = discOf({ dial, x, y: marks.field, span: [min(sizes), max(sizes)], facet }, options);
  const at: typeof disc.at = (turn, value) =>
    reflects && value < 0 ? disc.at(turn + 0.5, -value) : disc.at(turn, value);
  const layers = [...disc.grid, ...marks.layers({ ...disc, at }), ...disc.labels];
  const { xLabel: _x, yLabel: _y, yScale: _scale, yLimits: _limits, yFormat: _format, ...shared } = options;
  const description = sentence(`Polar chart of ${marks.field.title}`, x, color, facet);
  return draw({ description, facet, size: disc.size, note: data.note, layers }, shared);
}

/**
 * A chart on a circle, with the angle in `x` and the radius in `y`: points, lines, or wedges as in a wind rose.
 * It also draws a function that gives the radius at each angle in radians.
 *
 * @example
 * const gusts = dataFrame({ direction: [10, 350, 200, 215, 230], speed: [3, 4, 9, 12, 7] });
 * await plot.polar(gusts, { x: "direction", y: "speed" }).save("gusts.svg");
 * await plot.polar((angle) => Math.cos(2 * angle)).save("rose.svg");
 */
export function polar<S = never, K extends string = string>(
  data: DataFrame<S> | ((angle: number) => number),
  options: SampleOrColumn<S, PolarOptions<ColumnName<K, S>> & PolarCurveOptions>,
): Plot;
/** The curve of a function, once round the circle. */
export function polar(radius: (angle: number) => number): Plot;
export function polar(input: unknown, options: Partial<PolarOptions> = {}): Plot {
  return typeof input === "function"
    ? polarCurve((angle) => input(angle), options)
    : polarChart(input as DataFrame, options as PolarOptions);
}
