import { checkOptions, showValue } from "@ogive/numeric/internal";
import { free, tooltip } from "../parts/channels.ts";
import { headingOf, type Layer, plotOf, viewOf } from "../parts/figure.ts";
import { type AxesOptions, FIGURE_OPTIONS, type FigureOptions } from "../parts/options.ts";
import { cellValue, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { MUTED } from "../spec/theme.ts";
import { nameOf, type Series, timesIn } from "./series-axis.ts";
import { thinSeries } from "./thin-series.ts";

/** The options of {@link decomposition}. `width` and `height` are those of one panel. */
export interface DecompositionOptions extends Omit<FigureOptions, "legend">, Pick<AxesOptions, "xLabel" | "xLimits"> {}

/** What `decompose` and `stl` give. */
export interface Decomposed extends Readonly<Record<"trend" | "seasonal" | "remainder", Float64Array>> {
  readonly series: Series;
  readonly type: "additive" | "multiplicative";
}

/**
 * A series above its trend, its season and the remainder. Each panel has its own scale.
 *
 * @example
 * const co2 = timeSeries(await datasets.load("co2"), { time: "date", value: "co2" });
 * await plot.decomposition(stl(co2)).save("co2.svg");
 */
export function decomposition(result: Decomposed, options: DecompositionOptions = {}): Plot {
  checkOptions(options, ["xLabel", "xLimits", ...FIGURE_OPTIONS.filter((name) => name !== "legend")], "decomposition");
  if (!result?.remainder || !result.series)
    throw new TypeError(`decomposition takes a result of decompose or stl, not ${showValue(result)}.`);
  const { series, trend, seasonal, remainder, type } = result;
  const x = timesIn(series.toFrame(), series);
  const [base, kind] = type === "additive" ? [0, ""] : [1, " factor"];
  const parts = [
    [nameOf(series), series.values],
    ["Trend", trend],
    [`Seasonal${kind}`, seasonal],
    [`Remainder${kind}`, remainder],
  ] as const;
  const vconcat = parts.map(([title, values], panel) => {
    const [y, isLast] = [quantity("height", title), panel === parts.length - 1];
    const rows = thinSeries(values).map((t) => ({
      time: cellValue(x, x.values[t]!),
      height: cellValue(y, values[t]!),
      base,
    }));
    const encoding = {
      x: free(x, isLast ? {} : { axis: { labels: false, title: null } }),
      y: free(y, { scale: { padding: 8 }, axis: { tickCount: 4, minExtent: 44 } }),
      tooltip: tooltip(x, y),
    };
    const layers: Layer[] = isLast
      ? [
          {
            rows,
            mark: { type: "bar", size: 1, orient: "vertical" },
            encoding: { ...encoding, y2: { field: "base" } },
          },
          {
            rows: [{ height: base }],
            mark: { type: "rule", color: MUTED, tooltip: null },
            encoding: { y: encoding.y },
          },
        ]
      : [{ rows, mark: { type: "line", strokeWidth: 1.3 }, encoding }];
    return viewOf({ description: title, size: { width: 560, height: 110 }, layers }, options);
  });
  const description = `Trend, season and remainder of ${nameOf(series)} (${type}).`;
  return plotOf(
    { ...headingOf(options, description), vconcat, spacing: 8, resolve: { scale: { x: "shared" } } },
    options,
  );
}
