import type { DataFrame } from "@ogive/data-frame";
import type { Numbers } from "@ogive/numeric";
import { countAtMost, evenlySpaced } from "@ogive/numeric/internal";
import { apart, channel, free, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, sentence } from "../parts/figure.ts";
import {
  CHART_OPTIONS,
  type ChartOptions,
  type ColumnName,
  type SampleOrColumn,
  type SeriesOptions,
} from "../parts/options.ts";
import { framed } from "../parts/reshape.ts";
import { cellValue, groupsOf, quantity, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";

/** The options of {@link ecdf}. */
export interface EcdfOptions<N extends string = string> extends ChartOptions<N>, SeriesOptions<N> {
  x: N;
}

/** More steps than this are finer than a pixel. */
const MOST_STEPS = 2000;

/**
 * The share of each group that is at most `x`. A long sample is drawn through 2,000 of its steps, within 0.0005 of the rest.
 *
 * @example
 * const iris = await datasets.load("iris");
 * await plot.ecdf(iris, { x: "Sepal.Width", color: "Species" }).save("sepals.svg");
 */
export function ecdf<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options: SampleOrColumn<S, EcdfOptions<ColumnName<K, S>>>,
): Plot;
/** The distribution function of one sample. */
export function ecdf(values: Numbers): Plot;
export function ecdf(input: unknown, given: Partial<EcdfOptions> = {}): Plot {
  const [frame, options] = framed(input, given, "x");
  const data = new ChartData("ecdf", frame, options, ["x", "group", ...CHART_OPTIONS]);
  const x = data.measure(options.x, "x", options.xScale);
  const { color, facet } = data.groupings();
  const series = data.optionalFactor(options.group);
  const rows = groupsOf(facet, color, series).flatMap((group) => {
    const sorted = valuesIn(group, x.values)
      .filter((value) => value === value)
      .sort();
    const n = sorted.length;
    const steps = new Set(
      n <= MOST_STEPS ? sorted : evenlySpaced(0, n - 1, MOST_STEPS + 1).map((rank) => sorted[Math.round(rank)]!),
    );
    const step = (at: number, share: number): Json => ({ ...group.keys, [x.key]: cellValue(x, at), share });
    const rise = n > 0 && options.yScale !== "log" ? [step(sorted[0]!, 0)] : [];
    return [...rise, ...Array.from(steps, (at) => step(at, countAtMost(sorted, at) / n))];
  });
  const share = quantity("share", "Cumulative proportion");
  const encoding = {
    x: free(x),
    y: channel(share),
    color: optional(color),
    detail: apart(series),
    tooltip: tooltip(color, series, x, share),
  };
  const layers = [{ rows, mark: { type: "line", interpolate: "step-after", order: false }, encoding }];
  return draw({ description: sentence(`Empirical distribution of ${x.title}`, color, facet), facet, layers }, options);
}
