import { frameOf, tableOf, takeFloat64, takeInt32 } from "@ogive/data-frame/internal";
import { counted, type View } from "@ogive/display/internal";
import type { FamilyName } from "@ogive/fit";
import { aroundMeat, familyNamed, lacking, needPart, type Parts, type Report, robustDf } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { checkOptions, indexRange, meanOf, warn } from "@ogive/numeric/internal";
import type { GlmEstimation } from "../glm/estimation.ts";
import { GlmFit } from "../glm/glm-fit.ts";
import { estimateGlm } from "../glm/glm.ts";
import type { GlmOptions } from "../glm/options.ts";
import { checkDf } from "./estimates.ts";
import { linearizer } from "./linearization.ts";
import { type Sample, takeSample } from "./sample.ts";

/** Options of a survey's `glm`. The weights and the errors are the design's. */
export interface SurveyGlmOptions extends Omit<GlmOptions, "weights" | "vcov" | "onProgress"> {
  /** Of the t and F statistics. By default the design's, less one for each coefficient but the first. */
  df?: number;
}

/** The result of a survey's `glm`. It has no likelihood, and all its tests and intervals are Wald's. */
export class SurveyGlmFit<S = unknown> extends GlmFit<S> {
  /** The degrees of freedom of its t and F statistics. */
  override readonly residualDf: number = robustDf(this.estimation)!;

  /** Fits the same design again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string>(formula: Formula<F, S>, options?: SurveyGlmOptions): this {
    return super.update<F>(formula, options);
  }

  /** @internal */
  protected override report(view: View): Report {
    const { subtitle, caution } = super.report(view);
    const figures = [[`Degrees of freedom: ${this.residualDf}`]];
    return { title: `Survey-weighted model: ${this.formula}`, subtitle, figures, caution };
  }
}

const OPTIONS = ["family", "link", "contrasts", "df", "start", "maxIterations", "tolerance", "onWarning"];

/** Weighted counts are not whole. The quasi families allow that, and give the same estimates and scores. */
const QUASI: Partial<Record<FamilyName, FamilyName>> = { binomial: "quasibinomial", poisson: "quasipoisson" };

export function surveyGlm<S>(sample: Sample, formula: string, options: SurveyGlmOptions): SurveyGlmFit<S> {
  if (sample.table.nrow === 0) throw new RangeError("The subpopulation has no rows.");
  const average = meanOf(sample.weights.filter((weight) => weight >= 0)) || 1;
  const weights = sample.weights.map((weight) => weight / average);
  const call = { formula, frame: frameOf(sample.table), options: { ...plainOptions(options), weights } };
  return new SurveyGlmFit(underDesign(sample, estimateGlm(call), { ...options }));
}

function plainOptions(options: SurveyGlmOptions): GlmOptions {
  checkOptions(options, OPTIONS, "A survey's glm");
  const { df, ...plain } = options;
  checkDf(df);
  if (plain.family !== undefined) familyNamed(plain.family);
  return plain.family === undefined ? plain : { ...plain, family: QUASI[plain.family as FamilyName] ?? plain.family };
}

/** The weighted fit of the sample's rows, with the design's errors in place of all that rests on a likelihood. */
function underDesign(sample: Sample, weighted: GlmEstimation, options: SurveyGlmOptions): GlmEstimation {
  const family = familyNamed(options.family ?? "gaussian").name;
  const source = { ...weighted.source, samplingWeights: weighted.solution.data.weights! };
  return {
    ...weighted,
    source,
    model: `a survey's ${family} glm with the ${weighted.solution.link} link`,
    solution: { ...weighted.solution, family },
    uncertainty: designUncertainty(sample, weighted, options),
    ...lacking(["likelihood"], "its rows are weighted to stand for a population, and have no likelihood"),
    ...lacking(["sandwich"], "its standard errors come from the survey's design"),
    refit({ frame, rows, options: changed = {}, ...others }) {
      if (frame && tableOf(frame) !== sample.table) {
        throw new TypeError("A survey's glm cannot be fitted to another frame. Make a design of that frame.");
      }
      if (rows && new Set(rows).size < rows.length) {
        throw new RangeError("A survey's glm cannot be fitted to repeated rows, which would ignore its design.");
      }
      const refit = needPart(weighted, "refit", "A survey's glm");
      const next = refit({ ...others, rows, options: plainOptions(changed) }) as GlmEstimation;
      return underDesign(rows ? takeSample(sample, rows) : sample, next, { ...options, ...changed });
    },
  };
}

/** Binder's (1983) sandwich, whose meat is the design's covariance of the totals of the scores. */
function designUncertainty(sample: Sample, fit: GlmEstimation, options: SurveyGlmOptions): Parts["uncertainty"] {
  const sandwich = needPart(fit, "sandwich", "A survey's glm")();
  const rows = fit.source.rows();
  const used = indexRange(0, rows.length).filter((i) => sample.weights[rows[i]!]! > 0);
  const design = linearizer(sample.sampling)(takeInt32(sample.places, takeInt32(rows, used)));
  const triangle = triangleOfColumns(sandwich.scores.map((scores) => design.deviations(takeFloat64(scores, used))));
  const rank = sandwich.scores.length;
  const df = options.df ?? Math.max(0, design.df + 1 - rank);
  if (df === 0) {
    const cause = `The design has ${counted(design.df, "degree")} of freedom, too few for ${counted(rank, "coefficient")}`;
    warn(options, "no-df", `${cause}, so there are no p-values or intervals. Fit fewer, or set df.`);
  }
  const meat = { terms: [{ factor: 1, triangle }], robust: "design-based", df };
  return aroundMeat(fit, needPart(fit, "uncertainty", "A survey's glm"), sandwich, meat, options);
}
