import { dataFrame } from "@ogive/data-frame";
import { type Estimation, formulaOf, ModelFit, needPart, partOf, type Parts } from "@ogive/fit/internal";
import { normalQuantile } from "@ogive/numeric";
import { checkInteger, checkOptions, evenlySpaced, indexRange, orderOf, showValue } from "@ogive/numeric/internal";
import { max, quantile } from "@ogive/stats";
import { titledPanel } from "../model-figures/panels.ts";
import { errorsOf, type SeriesFit, seriesPanels } from "../model-figures/series-diagnostics.ts";
import { free, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { headingOf, type Layer, plotOf } from "../parts/figure.ts";
import { FIGURE_OPTIONS, type FigureOptions, SAMPLE_OPTIONS, type SampleOptions } from "../parts/options.ts";
import { smoothCurve } from "../parts/trend-curves.ts";
import { countPresent, pairsIn, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { ACCENT, INK, MUTED } from "../spec/theme.ts";
import { plottingPosition, quartileLine } from "./qq.ts";
import { pointMark } from "./scatter.ts";

/** The options of {@link diagnostics}. `width` and `height` are those of one panel. */
export interface DiagnosticsOptions extends FigureOptions, SampleOptions {
  /** How many of the most extreme points in each panel are labelled with their row's position; 3 by default. */
  labels?: number;
}

type Line = readonly (readonly [x: number, y: number, ...rest: unknown[]])[];

interface Panel {
  title: string;
  x: [title: string, values: Float64Array];
  y: [title: string, values: Float64Array];
  /** Greater for the points that most deserve a label. */
  extremity: Float64Array;
  smooth: boolean;
  guides: Line[];
}

/** The curves on which Cook's distance is 0.5 and 1, as far as they come within the points' range. */
function cookContours(leverage: Float64Array, residuals: Float64Array, rank: number): Line[] {
  const [reach, widest] = [1.1 * max(residuals.map(Math.abs)), Math.min(0.99, max(leverage))];
  return [0.5, 1].flatMap((distance) => {
    const entry = (distance * rank) / (reach ** 2 + distance * rank);
    if (!(entry < widest)) return [];
    const curve = Array.from(
      evenlySpaced(entry, widest, 30),
      (h) => [h, Math.sqrt((distance * rank * (1 - h)) / h)] as const,
    );
    return [curve, curve.map(([h, r]) => [h, -r] as const)];
  });
}

function level(x: Float64Array): Line {
  return [
    [-max(x.map((value) => -value)), 0],
    [max(x), 0],
  ];
}

function capitalized(text: string): string {
  return text[0]!.toUpperCase() + text.slice(1);
}

function residualPanel(title: string, x: Panel["x"], kind: string, residuals: Float64Array): Panel {
  const y: Panel["y"] = [capitalized(kind), residuals];
  return { title, x, y, extremity: residuals.map(Math.abs), smooth: true, guides: [level(x[1])] };
}

function normalPanel(name: string, residuals: Float64Array): Panel {
  const n = countPresent(residuals);
  if (n === 0) throw new RangeError("diagnostics needs residuals, but the model fits every row exactly.");
  const normal = residuals.map(() => NaN);
  orderOf(residuals)
    .subarray(0, n)
    .forEach((row, rank) => (normal[row] = normalQuantile(plottingPosition(rank, n))));
  const line = quartileLine(
    [0.25, 0.75].map((p) => normalQuantile(p)),
    quantile(residuals, [0.25, 0.75]),
  );
  return {
    title: "Normal Q-Q",
    x: ["Normal quantile", normal],
    y: [capitalized(name), residuals],
    extremity: residuals.map(Math.abs),
    smooth: false,
    guides: [[-max(normal), max(normal)].map((x) => [x, line(x)] as const)],
  };
}

function leveragePanel(estimation: Estimation, influence: ReturnType<Parts["influence"]>, isPlain: boolean): Panel {
  const { leverage, standardizedPearson, cooksDistance, df } = influence;
  const residuals = standardizedPearson.map((value) => (Number.isFinite(value) ? value : NaN));
  const rank = df ?? estimation.parameters.filter(({ aliased }) => !aliased).length;
  return {
    title: "Leverage, with Cook's distances of 0.5 and 1",
    x: ["Leverage", leverage],
    y: [isPlain ? "Standardized residual" : "Standardized Pearson residual", residuals],
    extremity: cooksDistance,
    smooth: true,
    guides: [level(leverage), ...cookContours(leverage, residuals, rank)],
  };
}

function panelsOf(estimation: Estimation, positions: Int32Array): Panel[] {
  const { types, of, fitted } = needPart(estimation, "residuals", "diagnostics");
  const influence = partOf(estimation, "influence")?.();
  const isCensored = (partOf(estimation, "observations")?.response.length ?? 1) > 1;
  const hasLink = isCensored || partOf(estimation, "predictor")?.inverseLink !== undefined;
  const x: Panel["x"] = [hasLink ? "Linear predictor" : "Fitted value", fitted("link")];
  const type = hasLink && types.includes("deviance") ? "deviance" : types[0]!;
  const [kind, residuals] = [type === "response" ? "residual" : `${type} residual`, of(type)];
  const inOrder = residualPanel(
    "Residuals in the order of the rows",
    ["Row", Float64Array.from(positions)],
    kind,
    residuals,
  );
  // Under censoring no residual is normal, or has an even spread.
  if (isCensored) {
    const against = (each: string): Panel =>
      residualPanel(`${capitalized(each)} residuals against the linear predictor`, x, `${each} residual`, of(each));
    return types.includes("martingale") ? [against("martingale"), against(type)] : [against(type), inOrder];
  }
  const [name, scaled] = influence ? [`Standardized ${kind}`, influence.standardized] : [capitalized(kind), residuals];
  const size = scaled.map(Math.abs);
  return [
    residualPanel("Residuals against fitted values", x, kind, residuals),
    normalPanel(name, scaled),
    {
      title: "Scale and location",
      x,
      y: [`√|${name}|`, size.map(Math.sqrt)],
      extremity: size,
      smooth: true,
      guides: [],
    },
    influence ? leveragePanel(estimation, influence, type === "response") : inOrder,
  ];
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
        lines([smoothCurve(...pairsIn({ keys: {}, rows: undefined }, xs, ys))], { color: ACCENT, strokeWidth: 1.5 }),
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
