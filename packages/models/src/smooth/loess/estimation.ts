import { counted } from "@ogive/display/internal";
import { difference, type Estimation, lacking, type Parts, weighted } from "@ogive/fit/internal";
import { type Design, type MatrixRows, type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { sumOf, warn, type WarningOptions } from "@ogive/numeric/internal";
import { LocalFit } from "./local-fit.ts";
import type { LoessSettings } from "./options.ts";
import { type Surface, varianceFactor } from "./surface.ts";

export interface LoessSolution {
  /** With a column for each predictor. */
  readonly design: Design;
  readonly data: ModelData;
  readonly response: Float64Array;
  readonly settings: LoessSettings;
  readonly surface: Surface;
  readonly n: number;
}

export type LoessEstimation = Estimation & Pick<Parts, "source" | "residuals"> & { readonly solution: LoessSolution };

/** The surface at some rows, and its standard errors. They are NaN where a predictor is missing or infinite. */
export function surfaceAt(
  { sample, robustness, centre, sigma }: Surface,
  { columns, offset, length }: MatrixRows,
  options: WarningOptions,
): { values: Float64Array; stdErrors: Float64Array } {
  const fit = new LocalFit(
    sample,
    sample.weights.map((weight, i) => weight * robustness[i]!),
  );
  const y = sample.y.map((value) => value - centre);
  const [values, stdErrors] = [new Float64Array(length).fill(NaN), new Float64Array(length).fill(NaN)];
  let unknown = 0;
  for (let i = 0; i < length; i++) {
    const point = columns.map((column) => column[i]!);
    const base = centre + (offset?.[i] ?? 0);
    if (!point.every(Number.isFinite) || Number.isNaN(base)) continue;
    if (fit.moveTo(point)) {
      values[i] = base + fit.apply(y);
      stdErrors[i] = sigma * Math.sqrt(varianceFactor(fit, sample.weights));
    } else unknown++;
  }
  if (unknown > 0) {
    const cause = "whose neighbours have too few distinct values. Raise span, or lower degree";
    warn(options, "inestimable", `The prediction is missing for ${counted(unknown, "row")} ${cause}.`);
  }
  return { values, stdErrors };
}

export function loessEstimation(solution: LoessSolution, call: Pick<Parts, "source" | "refit">): LoessEstimation {
  const { design, data, response, surface, n } = solution;
  const { residuals } = surface;
  return {
    model: "a loess fit",
    parameters: [],
    estimates: new Float64Array(0),
    n,
    omitted: data.omitted,
    converged: true,
    solution,
    freeForm: { formula: design.formula, design },
    ...call,
    ...lacking(
      ["design", "uncertainty", "likelihood", "profile", "deviance", "sandwich"],
      "it has local polynomials, and no coefficients of its own. Use gam for tests",
    ),
    observations: {
      response: [response],
      columns: surface.sample.predictors,
      offset: data.offset,
      weights: data.weights,
    },
    predictor: {
      at: (table, options) => [
        {
          values: surfaceAt(surface, newMatrixRows(design, table), options).values,
          gradient: () => new Float64Array(0),
        },
      ],
    },
    residuals: {
      types: ["response", "pearson"],
      of: (type) => weighted(residuals.slice(), type === "pearson" ? data.weights : undefined),
      fitted: () => difference(response, residuals),
    },
    influence: () => influenceOf(surface),
  };
}

/** As for any linear smoother (Hastie and Tibshirani 1990). */
function influenceOf({
  sample,
  residuals,
  leverage,
  freedom,
  sigma,
  residualDf,
}: Surface): ReturnType<Parts["influence"]> {
  const df = sumOf(leverage.filter((hat) => hat === hat));
  const scaled = weighted(residuals, sample.weights).map((residual, i) =>
    sample.weights[i] === 0 || freedom[i]! < 1e-13 ? NaN : residual / sigma,
  );
  const standardized = scaled.map((residual, i) => residual / Math.sqrt(freedom[i]!));
  return {
    leverage: leverage.slice(),
    standardized,
    standardizedPearson: standardized.slice(),
    studentized: standardized.map((t) => t * Math.sqrt((residualDf - 1) / (residualDf - t * t))),
    cooksDistance: scaled.map((residual, i) => ((residual / (1 - leverage[i]!)) ** 2 * leverage[i]!) / df),
    df,
  };
}
