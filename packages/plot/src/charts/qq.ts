import type { DataFrame } from "@ogive/data-frame";
import { normalQuantile, type Numbers } from "@ogive/numeric";
import { checkBoolean, checkFunction } from "@ogive/numeric/internal";
import { quantile } from "@ogive/stats";
import { apart, free, keyed, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, sentence } from "../parts/figure.ts";
import {
  CHART_OPTIONS,
  type ChartOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type SeriesOptions,
  type ColumnName,
} from "../parts/options.ts";
import { framed } from "../parts/reshape.ts";
import { cellValue, groupsOf, quantity, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { ACCENT } from "../spec/theme.ts";
import { pointMark } from "./scatter.ts";

/** The options of {@link qq}. */
export interface QqOptions<N extends string = string> extends ChartOptions<N>, SeriesOptions<N>, SampleOptions {
  /** The sample. Given both `x` and `y`, the two samples are compared with each other. */
  x?: N;
  y?: N;
  /** What one sample is compared with; the standard normal distribution by default. */
  distribution?: { readonly quantile: (p: number) => number };
  /** Whether to draw the line through the quartiles; true by default. */
  line?: boolean;
}

/** The probability for the value of rank `i`, from 0, among `n`: Blom's (1958) up to ten values, and Hazen's beyond. */
export function plottingPosition(i: number, n: number): number {
  const a = n <= 10 ? 3 / 8 : 1 / 2;
  return (i + 1 - a) / (n + 1 - 2 * a);
}

/** The line through two pairs of quartiles, as a function. */
export function quartileLine([x1, x3]: Iterable<number>, [y1, y3]: Iterable<number>): (x: number) => number {
  return (x) => y1! + ((x - x1!) * (y3! - y1!)) / (x3! - x1!);
}

const QUARTILES = [0.25, 0.75];

/**
 * A quantile-quantile plot, with the points and the line of R's `qqnorm` and `qqline`, or of `qqplot` for two samples.
 * It also takes one sample in place of a frame.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.qq(cars, { y: "hp", distribution: dist.exponential({ rate: 1 }) }).save("power.svg");
 */
export function qq<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options?: QqOptions<ColumnName<K, S>>,
): Plot;
export function qq(input: unknown, given: QqOptions = {}): Plot {
  const [frame, options] = framed(input, given, "y");
  const data = new ChartData("qq", frame, options, [
    "x",
    "y",
    "distribution",
    "line",
    "group",
    ...CHART_OPTIONS,
    ...SAMPLE_OPTIONS,
  ]);
  const y = data.measure(options.y ?? options.x, "y", options.yScale);
  const other =
    options.x !== undefined && options.y !== undefined ? data.measure(options.x, "x", options.xScale) : undefined;
  const { distribution } = options;
  if (other && distribution) throw new TypeError("qq compares y with x or with a distribution, not with both.");
  if (distribution) checkFunction(distribution.quantile, "The quantile of distribution");
  const theory = (p: number): number => (distribution ? distribution.quantile(p) : normalQuantile(p));
  const x = other
    ? keyed(other, "theoretical")
    : quantity("theoretical", distribution ? "Theoretical quantiles" : "Normal quantiles");
  const { color, facet } = data.groupings();
  const series = data.optionalFactor(options.group);
  const chosen = new Float64Array(y.values.length);
  for (const row of data.rowsToDraw(other ? [] : [y], "use ecdf")) chosen[row] = 1;
  const [points, lines]: [Json[], Json[]] = [[], []];
  for (const group of groupsOf(facet, color, series)) {
    const kept = valuesIn(group, chosen);
    const sorted = (values: Float64Array): Float64Array =>
      valuesIn(group, values)
        .filter((value, i) => kept[i] && value === value)
        .sort();
    const [ys, xs] = [sorted(y.values), other && sorted(other.values)];
    const n = Math.min(ys.length, xs?.length ?? Infinity);
    if (n === 0) continue;
    const even = Array.from({ length: n }, (_, i) => i / Math.max(1, n - 1));
    const matched = (values: Float64Array): ArrayLike<number> =>
      values.length === n ? values : quantile(values, even);
    const [across, up] = [xs ? matched(xs) : even.map((_, i) => theory(plottingPosition(i, n))), matched(ys)];
    const point = (at: number, height: number): Json => ({
      ...group.keys,
      theoretical: cellValue(x, at),
      [y.key]: cellValue(y, height),
    });
    for (let i = 0; i < n; i++) points.push(point(across[i]!, up[i]!));
    const line = quartileLine(xs ? quantile(xs, QUARTILES) : QUARTILES.map(theory), quantile(ys, QUARTILES));
    for (const at of [across[0]!, across[n - 1]!]) if (Number.isFinite(line(at))) lines.push(point(at, line(at)));
  }
  const encoding = { x: free(x), y: free(y), color: optional(color), detail: apart(series) };
  const isLinear = (options.xScale ?? "linear") === "linear" && (options.yScale ?? "linear") === "linear";
  const layers = [
    { rows: points, mark: pointMark(points.length), encoding: { ...encoding, tooltip: tooltip(color, series, x, y) } },
    checkBoolean(options.line ?? true, "line") &&
      isLinear && {
        rows: lines,
        mark: { type: "line", strokeWidth: 1.5, tooltip: null, ...(!color && { color: ACCENT }) },
        encoding,
      },
  ];
  const description = sentence(`Quantiles of ${y.title} against ${x.title}`, color, facet);
  return draw({ description, facet, note: data.note, layers }, options);
}
