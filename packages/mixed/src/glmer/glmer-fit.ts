import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { Glance, LinkName, Prediction } from "@ogive/fit";
import { glanceFrame, jsonOf, type PredictionInput, type Report } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import type { GlmPredictOptions, ResidualType } from "@ogive/models";
import { predictMeans, RESIDUAL_TYPES } from "@ogive/models/internal";
import { checkChoice, checkOptions, quoted } from "@ogive/numeric/internal";
import type { MixedEstimation } from "../estimation.ts";
import type { MixedOptions } from "../options.ts";
import { type EffectsOption, MixedFit } from "../result/mixed-fit.ts";
import type { GeneralSolution } from "./solve.ts";

/** The distribution of a `glmer`'s response, given its random effects. */
export type GlmerFamilyName = "binomial" | "poisson" | "negativeBinomial" | "gamma" | "inverseGaussian" | "gaussian";

/** Options of `glmer`. With a proportion as the response, `weights` are the numbers of trials. */
export interface GlmerOptions<N extends string = string> extends MixedOptions<N> {
  /** `"gaussian"` needs a link other than the identity. R's spellings `"Gamma"` and `"inverse.gaussian"` are understood. */
  family: GlmerFamilyName | "Gamma" | "inverse.gaussian";
  /** Default: the family's canonical link, or the log for the negative binomial. */
  link?: LinkName;
  /** The points of adaptive Gauss-Hermite quadrature, up to 100, for one random effect. Default 1: Laplace's approximation. */
  quadraturePoints?: number;
}

/** Options of a generalised linear mixed model's `predict`. An interval or a standard error needs `effects: "fixed"`. */
export interface GlmerPredictOptions extends GlmPredictOptions, EffectsOption {}

/** The result of `glmer`. */
export class GlmerFit<S = unknown> extends MixedFit<S> {
  /** The distribution of the response. */
  readonly family: GlmerFamilyName;
  /** The link function. */
  readonly link: LinkName;
  /** 1 for Laplace's approximation. */
  readonly quadraturePoints: number;
  /** The negative binomial's shape, which is infinite if the counts vary no more than Poisson ones; otherwise `null`. */
  readonly theta: number | null;
  readonly #parts: MixedEstimation<GeneralSolution>;

  /** @internal */
  constructor(estimation: MixedEstimation<GeneralSolution>) {
    super(estimation);
    const { family, link, theta, quadraturePoints } = estimation.solution;
    this.family = theta === undefined ? (family as GlmerFamilyName) : "negativeBinomial";
    this.link = link;
    this.quadraturePoints = quadraturePoints;
    this.theta = theta ?? null;
    this.#parts = estimation;
  }

  /** The residuals of the given kind, with the random effects at their modes. */
  residualsOf(type: ResidualType): Float64Array {
    return this.#parts.residuals.of(checkChoice(type, RESIDUAL_TYPES, "type"));
  }

  /**
   * Predicted means for new rows, on the scale of the response unless `type` is `"link"`; without a frame, for the rows
   * that were fitted. A group that the fit has not seen is an error, unless `effects` is `"fixed"`.
   */
  predict<const O extends GlmerPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const given: GlmerPredictOptions = options ?? {};
    checkOptions(given, ["effects", "interval", "type", "level", "stdError", "onWarning"], "predict");
    const { effects: _, ...rest } = given;
    const rows = this.rowsFor(frame, given, given.stdError === true || given.interval === "confidence");
    return predictMeans(this.#parts.solution, this.#parts, rows, rest);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: Partial<GlmerOptions<ColumnName<K, S>>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. `sigma` is missing for a family that has none. */
  override glance(): Glance<"sigma"> {
    return glanceFrame(this, { sigma: this.#parts.solution.sigma ?? NaN });
  }

  /** The model's figures, without those for each row or group. Its tables are lists of records. */
  override toJSON(): Record<string, unknown> {
    const { success } = this.#parts.solution;
    return {
      ...super.toJSON(),
      ...jsonOf<GlmerFit>(this, [
        "family",
        "link",
        "quadraturePoints",
        ...(this.theta === null ? [] : ["theta" as const]),
      ]),
      ...(success !== undefined && { success }),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const { success } = this.#parts.solution;
    const { family, link, theta, quadraturePoints } = this;
    const facts = [
      `Family: ${family}`,
      ...(theta === null ? [] : [`theta: ${view.number("theta", theta)}`]),
      `link: ${link}`,
      ...(success === undefined ? [] : [`success: ${quoted(success)}`]),
      quadraturePoints > 1 ? `by quadrature on ${quadraturePoints} points` : "by Laplace's approximation",
    ];
    return {
      title: `Generalised linear mixed model: ${this.formula}`,
      subtitle: facts.join(", "),
      ...this.sharedReport(view, "Log-likelihood"),
    };
  }
}
