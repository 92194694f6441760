import { dataFrame } from "@ogive/data-frame";
import { type Estimation, ModelFit, needPart, needVariables, partOf } from "@ogive/fit/internal";
import { normalQuantile } from "@ogive/numeric";
import { checkInteger, checkOptions, evenlySpaced, orderOf, showValue } from "@ogive/numeric/internal";
import { max, quantile } from "@ogive/stats";
import { free, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { headingOf, type Layer, plotOf, viewOf } from "../parts/figure.ts";
import { FIGURE_OPTIONS, type FigureOptions, SAMPLE_OPTIONS, type SampleOptions } from "../parts/options.ts";
import { smoothCurve } from "../parts/trend.ts";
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

/** A model with no leverages has a panel for each of its first two kinds of residual. */
function residualPanels(estimation: Estimation): Panel[] {
  const { types, of, fitted } = needPart(estimation, "residuals", "diagnostics");
  const x = fitted("link");
  return types.slice(0, 2).map((type) => {
    const [name, residuals] = [`${type[0]!.toUpperCase()}${type.slice(1)} residual`, of(type)];
    return {
      title: `${name}s against the linear predictor`,
      x: ["Linear predictor", x],
      y: [name, residuals],
      extremity: residuals.map(Math.abs),
      smooth: true,
      guides: [level(x)],
    };
  });
}

function level(x: Float64Array): Line {
  return [
    [-max(x.map((value) => -value)), 0],
    [max(x), 0],
  ];
}

function panelsOf(estimation: Estimation): Panel[] {
  if (!partOf(estimation, "influence") && partOf(estimation, "residuals")) return residualPanels(estimation);
  const { leverage, standardized, standardizedPearson, cooksDistance, df } = needPart(
    estimation,
    "influence",
    "diagnostics",
  )();
  const perRow = needPart(estimation, "residuals", "diagnostics");
  const type = perRow.types[0]!;
  const residuals = perRow.of(type);
  const hasLink = partOf(estimation, "predictor")?.inverseLink !== undefined;
  const fitted: Panel["x"] = [hasLink ? "Linear predictor" : "Fitted value", perRow.fitted("link")];
  const kind = type === "response" ? "residual" : `${type} residual`;
  const againstLeverage = standardizedPearson.map((value) => (Number.isFinite(value) ? value : NaN));
  const rank = df ?? estimation.parameters.filter(({ aliased }) => !aliased).length;
  const n = countPresent(standardized);
  if (n === 0) throw new RangeError("diagnostics needs residuals, but the model fits every row exactly.");
  const normal = standardized.map(() => NaN);
  orderOf(standardized)
    .subarray(0, n)
    .forEach((row, rank) => (normal[row] = normalQuantile(plottingPosition(rank, n))));
  const line = quartileLine(
    [0.25, 0.75].map((p) => normalQuantile(p)),
    quantile(standardized, [0.25, 0.75]),
  );
  const size = standardized.map(Math.abs);
  return [
    {
      title: "Residuals against fitted values",
      x: fitted,
      y: [kind[0]!.toUpperCase() + kind.slice(1), residuals],
      extremity: residuals.map(Math.abs),
      smooth: true,
      guides: [level(fitted[1])],
    },
    {
      title: "Normal Q-Q",
      x: ["Normal quantile", normal],
      y: [`Standardized ${kind}`, standardized],
      extremity: size,
      smooth: false,
      guides: [[-max(normal), max(normal)].map((x) => [x, line(x)] as const)],
    },
    {
      title: "Scale and location",
      x: fitted,
      y: [`√|Standardized ${kind}|`, size.map(Math.sqrt)],
      extremity: size,
      smooth: true,
      guides: [],
    },
    {
      title: "Leverage, with Cook's distances of 0.5 and 1",
      x: ["Leverage", leverage],
      y: [type === "response" ? "Standardized residual" : "Standardized Pearson residual", againstLeverage],
      extremity: cooksDistance,
      smooth: true,
      guides: [level(leverage), ...cookContours(leverage, againstLeverage, rank)],
    },
  ];
}

/**
 * The four panels for checking a fit of `lm` or `glm`: residuals against fitted values, their normal quantiles, their
 * spread, and leverage. A fit with no leverages, such as one of `coxph`, gets its residuals against its linear predictor.
 *
 * @example
 * await plot.diagnostics(lm("mpg ~ wt + hp", await datasets.load("mtcars"))).save("checks.svg");
 */
export function diagnostics(fit: ModelFit, options: DiagnosticsOptions = {}): Plot {
  if (!(fit instanceof ModelFit))
    throw new TypeError(`diagnostics takes a fitted model, such as lm or glm gives, not ${showValue(fit)}.`);
  const known = ["labels", ...FIGURE_OPTIONS, ...SAMPLE_OPTIONS];
  checkOptions(options, known, "diagnostics");
  const { estimation } = fit;
  const positions = needPart(estimation, "source", "diagnostics").rows();
  const { formula } = needVariables(estimation, "diagnostics");
  const data = new ChartData("diagnostics", dataFrame({ positions }), options, known);
  const drawn = data.rowsToDraw([], "bin the residuals with hexbin");
  const labelCount = checkInteger(options.labels ?? 3, "labels", { min: 0 });
  const concat = panelsOf(estimation).map(({ title, x: [xTitle, xs], y: [yTitle, ys], extremity, smooth, guides }) => {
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
    const view = viewOf({ description: title, size: { width: 300, height: 220 }, layers }, options);
    return { title: { text: title, fontSize: 13 }, ...view };
  });
  return plotOf(
    { ...headingOf(options, `Residual diagnostics of ${formula}.`, data.note), columns: 2, concat },
    options,
  );
}
