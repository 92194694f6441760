import { escapeTerminal } from "@ogive/data-frame/internal";
import { type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { rowMajorCopy } from "@ogive/linalg/internal";
import {
  checkChoice,
  checkOptions,
  formatNumber,
  indexRange,
  quoted,
  warn,
  type WarningOptions,
} from "@ogive/numeric/internal";
import type { Factor } from "../least-squares/factor.ts";
import { coefficientLines } from "../print/coefficients.ts";
import { jsonOf } from "../print/json.ts";
import { formatTogether } from "../print/numbers.ts";
import { omittedLines, residualLines } from "../print/summary-parts.ts";
import { influenceOf, type InfluenceTable } from "../regression/influence.ts";
import { tailProbability } from "../regression/level.ts";
import { type ConfintOptions, type ConfintTable, criticalValue, ModelFit } from "../regression/model-fit.ts";
import { type Prediction, type PredictionInput, tableToPredict, whereEstimable } from "../regression/predict.ts";
import { type Regression, spreadEstimates, unscaledCovariance } from "../regression/regression.ts";
import type { FamilyName } from "./families.ts";
import { logLikelihoodAt, nullDevianceOf } from "./likelihood.ts";
import { invertAll, type LinkName } from "./links.ts";
import { SEPARATION } from "./outcomes.ts";
import { type GlmPredictOptions, predictMeans } from "./predict.ts";
import { profileBound } from "./profile.ts";
import { residualsAt, type ResidualType } from "./residuals.ts";
import type { GlmResponse } from "./response.ts";
import type { Maximum } from "./scoring.ts";
import type { Separation } from "./separation.ts";
import { type GlmProblem, WorkingModel } from "./working-model.ts";

/** Options of a generalised linear model's `confint`. */
export interface GlmConfintOptions extends ConfintOptions, WarningOptions {
  /** `"profile"` (the default) inverts the likelihood ratio test; `"wald"` uses the standard error. */
  method?: "profile" | "wald";
}

export interface GlmSolution {
  readonly data: ModelData;
  readonly response: GlmResponse;
  /** With only the columns that `factor` keeps. */
  readonly problem: GlmProblem;
  readonly factor: Factor;
  readonly maximum: Maximum;
  readonly separation: Separation | undefined;
  readonly n: number;
  readonly family: FamilyName;
  readonly link: LinkName;
}

/** The result of `glm`. What it has for each row is for the rows without missing values, which `rows` lists. */
export class GlmFit extends ModelFit {
  /** The formula as it was given. */
  readonly formula: string;
  /** The distribution of the response. */
  readonly family: FamilyName;
  /** The link function. */
  readonly link: LinkName;
  /** How many rows were left out for missing values. */
  readonly omitted: number;
  /** `n` less the number of coefficients that are not aliased. */
  readonly residualDf: number;
  /** The residual deviance. */
  readonly deviance: number;
  /** The deviance with no terms but the intercept and the offset. */
  readonly nullDeviance: number;
  /** The degrees of freedom of `nullDeviance`. */
  readonly nullDf: number;
  /** 1 for the binomial and Poisson families; otherwise estimated from the Pearson residuals. */
  readonly dispersion: number;
  /** Whether the estimates settled. Under separation they do not. */
  readonly converged: boolean;
  /** The number of scoring steps. */
  readonly iterations: number;
  readonly #solution: GlmSolution;
  readonly #regression: Regression;
  #fitted: Float64Array | undefined;
  #residuals: Float64Array | undefined;

  /** @internal */
  constructor(solution: GlmSolution) {
    const { data, response, problem, maximum, separation, n } = solution;
    const { design, omitted } = data;
    const { isDispersionFixed } = problem.family;
    const rank = problem.columns.length;
    const residualDf = n - rank;
    const dispersion = isDispersionFixed ? 1 : residualDf > 0 ? maximum.pearsonSquares / residualDf : NaN;
    const factor = { ...solution.factor, r: rowMajorCopy(maximum.r) };
    const regression = { design, factor, coefficients: maximum.coefficients, dispersion, n, omitted };
    super({
      ...spreadEstimates(regression, separation?.runaway),
      df: isDispersionFixed ? Infinity : residualDf,
      logLik: logLikelihoodAt(problem, maximum, response.trials, n),
      parameterCount: rank + Number(!isDispersionFixed),
    });
    this.formula = design.formula;
    this.family = solution.family;
    this.link = solution.link;
    this.omitted = omitted;
    this.residualDf = residualDf;
    this.deviance = maximum.deviance;
    this.nullDeviance = nullDevianceOf(problem, design.intercept);
    this.nullDf = n - Number(design.intercept);
    this.dispersion = dispersion;
    this.converged = maximum.outcome === "converged";
    this.iterations = maximum.iterations;
    this.#solution = solution;
    this.#regression = regression;
  }

  /** @internal */
  get regression(): Regression {
    return this.#regression;
  }

  /** @internal */
  get problem(): GlmProblem {
    return this.#solution.problem;
  }

  /** @internal */
  get linearPredictor(): Float64Array {
    return whereEstimable(this.#regression, this.#solution.data, this.#solution.maximum.eta);
  }

  /** The positions in the frame of the rows that were fitted. */
  get rows(): Int32Array {
    const { rows, length } = this.#solution.data;
    return rows?.slice() ?? indexRange(0, length);
  }

  /** The fitted means, on the scale of the response. Each read gives a new array. */
  get fitted(): Float64Array {
    return (this.#fitted ??= invertAll(this.problem.link, this.linearPredictor)).slice();
  }

  /** The deviance residuals, as R's `residuals` gives by default. Each read gives a new array. */
  get residuals(): Float64Array {
    return (this.#residuals ??= this.residualsOf("deviance")).slice();
  }

  /** The residuals of the given kind. */
  residualsOf(type: ResidualType): Float64Array {
    checkChoice(type, ["deviance", "pearson", "response", "working"], "type");
    const residuals = residualsAt(this.problem, this.#solution.maximum.eta, type);
    // The other two kinds are weighted, and so are 0 in any row that the fit cannot estimate.
    const isUnweighted = type === "response" || type === "working";
    return isUnweighted ? whereEstimable(this.#regression, this.#solution.data, residuals) : residuals;
  }

  /**
   * Predicted means for new rows, on the scale of the response unless `type` is `"link"`; without a frame, for the
   * rows that were fitted. A level that the fit has not seen is an error.
   */
  predict<const O extends GlmPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const { data, separation } = this.#solution;
    const rows = frame === undefined ? data : newMatrixRows(data.design, tableToPredict(frame));
    return predictMeans(this.#regression, this.problem, separation, rows, options);
  }

  /** An interval for each coefficient, by profiling the likelihood. Under separation an end may be infinite. */
  override confint(options: GlmConfintOptions = {}): ConfintTable {
    checkOptions(options, ["level", "method", "onWarning"], "confint");
    const method = checkChoice(options.method ?? "profile", ["profile", "wald"], "method");
    const critical = criticalValue(tailProbability(options.level), Infinity);
    if (method === "wald") return this.intervals((estimate, stdError, side) => estimate + side * critical * stdError);

    const { factor, dispersion, design } = this.#regression;
    const rank = factor.kept.length;
    const covariance = unscaledCovariance(factor);
    return this.intervals((_estimate, _stdError, side, column) => {
      const index = factor.kept.indexOf(column);
      if (index < 0) return NaN;
      // A separated term reports no standard error, but the search still needs a first step.
      const stdError = Math.sqrt(dispersion * covariance[index * (rank + 1)]!);
      const slopes = covariance
        .slice(index * rank, (index + 1) * rank)
        .map((value) => value / covariance[index * (rank + 1)]!);
      const bound = profileBound(this.problem, this.#solution.maximum, {
        index,
        side,
        stdError,
        slopes,
        dispersion,
        critical,
      });
      if (Number.isNaN(bound) && stdError > 0) {
        const end = `${side < 0 ? "lower" : "upper"} end for ${quoted(design.columns[column]!.name)}`;
        warn(options, "no-profile-bound", `Profiling found no ${end}, so it is missing.`);
      }
      return bound;
    });
  }

  /** The leverage, standardised and studentised deviance residual, and Cook's distance of each row. */
  influence(): InfluenceTable {
    const working = new WorkingModel(this.problem);
    working.moveTo(this.#solution.maximum.eta);
    return influenceOf(this.#regression, this.#solution.data.columns, {
      weights: working.roots.map((root) => root * root),
      deviance: this.residualsOf("deviance"),
      pearson: working.pearson,
      isDispersionFixed: this.problem.family.isDispersionFixed,
    });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return {
      ...jsonOf<GlmFit>(this, ["formula", "family", "link"]),
      ...super.toJSON(),
      ...jsonOf<GlmFit>(this, ["omitted", "residualDf", "deviance", "nullDeviance", "nullDf", "dispersion"]),
      ...jsonOf<GlmFit>(this, ["converged", "iterations"]),
    };
  }

  /** A summary in the manner of R's. */
  override toString(): string {
    const { response, problem } = this.#solution;
    const [nullDeviance, deviance] = formatTogether([this.nullDeviance, this.deviance], 5) as [string, string];
    const width = Math.max(nullDeviance.length, deviance.length);
    const success = response.success === undefined ? "" : `, success: ${quoted(response.success)}`;
    return [
      `Generalised linear model: ${escapeTerminal(this.formula)}`,
      `Family: ${this.family}, link: ${this.link}${success}`,
      "",
      ...(this.residualDf > 0 ? residualLines("Deviance residuals", this.residuals) : []),
      ...coefficientLines(this.coefficients, problem.family.isDispersionFixed ? "z" : "t"),
      "",
      `(Dispersion parameter for ${this.family} family taken to be ${formatNumber(this.dispersion)})`,
      "",
      `    Null deviance: ${nullDeviance.padStart(width)}  on ${this.nullDf}  degrees of freedom`,
      `Residual deviance: ${deviance.padStart(width)}  on ${this.residualDf}  degrees of freedom`,
      ...omittedLines(this.omitted),
      `AIC: ${formatTogether([this.aic], 5)[0]}`,
      "",
      `Number of Fisher scoring iterations: ${this.iterations}`,
      ...(this.converged ? [] : [SEPARATION]),
    ].join("\n");
  }
}
