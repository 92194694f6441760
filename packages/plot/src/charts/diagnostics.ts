import { dataFrame } from "@ogive/data-frame";
import { formulaOf, ModelFit, needPart } from "@ogive/fit/internal";
import { checkInteger, checkOptions, indexRange, orderOf, showValue } from "@ogive/numeric/internal";
import { titledPanel } from "../model-figures/panels.ts";
import { hasLink, type Line, normalPanel, panelsOf } from "../model-figures/residual-panels.ts";
import { errorsOf, type SeriesFit, seriesPanels } from "../model-figures/series-diagnostics.ts";
import { free, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { headingOf, type Layer, plotOf } from "../parts/figure.ts";
import { FIGURE_OPTIONS, type FigureOptions, SAMPLE_OPTIONS, type SampleOptions } from "../parts/options.ts";
import { smoothCurve } from "../parts/trend-curves.ts";
import { pairsIn, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { ACCENT, INK, MUTED } from "../spec/theme.ts";
import { pointMark } from "./scatter.ts";

/** The options of {@link diagnostics}. `width` and `height` are those of one panel. */
export interface DiagnosticsOptions extends FigureOptions, SampleOptions {
  /** How many of the most extreme points in each panel are labelled with their row's position; 3 by default. */
  labels?: number;
}

/**
 * Panels for checking a fit: residuals against fitted values, their normal quantiles, their spread, and leverage or,
 * where there is none, the order of the rows. A survival model gets its deviance and martingale residuals, and a model of
 * a series its errors over time, their autocorrelations and Ljung-Box tests.
 *
 * @example
 * await plot.diagnostics(lm("mpg ~ wt + hp", await datasets.load("mtcars"))).save("checks.svg");
 */
export function diagnostics(fit: ModelFit | SeriesFit, options: DiagnosticsOptions = {}): Plot {
  const known = ["labels", ...FIGURE_OPTIONS, ...SAMPLE_OPTIONS];
  checkOptions(options, known, "diagnostics");
  const oneStep = errorsOf(fit);
  const estimation = fit instanceof ModelFit ? fit.estimation : undefined;
  if (!oneStep && !estimation)
    throw new TypeError(`diagnostics takes a fitted model, such as lm or glm gives, not ${showValue(fit)}.`);
  if (!oneStep) needPart(estimation!, "residuals", "diagnostics");
  const positions = oneStep
    ? indexRange(0, oneStep.errors.length)
    : needPart(estimation!, "source", "diagnostics").rows();
  const leading = oneStep ? seriesPanels(fit as SeriesFit, oneStep, options) : [];
  const panels = oneStep ? [normalPanel("residual", oneStep.errors)] : panelsOf(estimation!, positions);
  const subject = estimation ? (formulaOf(estimation) ?? estimation.model) : "a model of a series";
  const data = new ChartData("diagnostics", dataFrame({ positions }), options, known);
  const drawn = data.rowsToDraw([], "bin the residuals with hexbin");
  const labelCount = checkInteger(options.labels ?? 3, "labels", { min: 0 });
  const iterations = estimation && hasLink(estimation) ? 0 : undefined;
  const views = panels.map(({ title, x: [xTitle, xs], y: [yTitle, ys], extremity, smooth, guides }) => {
    const [x, y] = [quantity("x", xTitle), quantity("y", yTitle)];
    const placing = { x: free(x), y: free(y) };
    const points = (rows: Int32Array): Json[] =>
      Array.from(
        rows.filter((i) => Number.isFinite(xs[i]! + ys[i]!)),
        (i) => ({ x: xs[i], y: ys[i], row: positions[i] }),
      );
    const lines = (all: Line[], mark: Json): Layer => ({
      rows: all.flatMap((line, n) => line.map(([x, y]) => ({ x, y, n }))),
      mark: { type: "line", tooltip: null, aria: false, ...mark },
      encoding: { ...placing, detail: { field: "n", type: "nominal" } },
    });
    const labelled = { ...placing, tooltip: tooltip(quantity("row", "Row"), x, y) };
    const layers = [
      { rows: points(drawn), mark: pointMark(2 * drawn.length), encoding: labelled },
      lines(guides, { color: MUTED, strokeDash: [4, 3], strokeWidth: 1 }),
      smooth &&
        lines([smoothCurve(...pairsIn({ keys: {}, rows: undefined }, xs, ys), undefined, iterations)], {
          color: ACCENT,
          strokeWidth: 1.5,
        }),
      {
        rows: points(orderOf(extremity, true).subarray(0, labelCount)),
        mark: { type: "text", color: INK, dy: -9, fontSize: 10 },
        encoding: { ...labelled, text: { field: "row", type: "nominal" } },
      },
    ];
    return titledPanel(title, layers, options);
  });
  const heading = headingOf(options, `Residual diagnostics of ${subject}.`, data.note);
  return plotOf({ ...heading, columns: 2, concat: [...leading, ...views] }, options);
}
