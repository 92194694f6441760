import { type Estimation, needPart, partOf, type Parts } from "@ogive/fit/internal";
import { normalQuantile } from "@ogive/numeric";
import { evenlySpaced, orderOf } from "@ogive/numeric/internal";
import { max, quantile } from "@ogive/stats";
import { plottingPosition, quartileLine } from "../charts/qq.ts";
import { countPresent } from "../parts/variables.ts";

export type Line = readonly (readonly [x: number, y: number, ...rest: unknown[]])[];

export interface Panel {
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

/** Whether the fitted values are a linear predictor. Residuals are then skewed, and a robust smooth would miss their mean. */
export function hasLink(estimation: Estimation): boolean {
  return isCensored(estimation) || partOf(estimation, "predictor")?.inverseLink !== undefined;
}

function isCensored(estimation: Estimation): boolean {
  return (partOf(estimation, "observations")?.response.length ?? 1) > 1;
}

function capitalized(text: string): string {
  return text[0]!.toUpperCase() + text.slice(1);
}

function residualPanel(title: string, x: Panel["x"], kind: string, residuals: Float64Array): Panel {
  const y: Panel["y"] = [capitalized(kind), residuals];
  return { title, x, y, extremity: residuals.map(Math.abs), smooth: true, guides: [level(x[1])] };
}

export function normalPanel(name: string, residuals: Float64Array): Panel {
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

export function panelsOf(estimation: Estimation, positions: Int32Array): Panel[] {
  const { types, of, fitted } = needPart(estimation, "residuals", "diagnostics");
  const influence = partOf(estimation, "influence")?.();
  const x: Panel["x"] = [hasLink(estimation) ? "Linear predictor" : "Fitted value", fitted("link")];
  const type = hasLink(estimation) && types.includes("deviance") ? "deviance" : types[0]!;
  const [kind, residuals] = [type === "response" ? "residual" : `${type} residual`, of(type)];
  const inOrder = residualPanel(
    "Residuals in the order of the rows",
    ["Row", Float64Array.from(positions)],
    kind,
    residuals,
  );
  // Under censoring no residual is normal, or has an even spread.
  if (isCensored(estimation)) {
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
