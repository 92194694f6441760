import {
  classicalUncertainty,
  type Estimation,
  estimatesOf,
  influenceOf,
  type Parts,
  sandwichOf,
  type WeightedResiduals,
} from "@ogive/fit/internal";
import { once } from "@ogive/numeric/internal";
import type { MeanModel } from "../glm/predict.ts";
import { Absorber } from "./absorb/absorber.ts";
import { leverageOfEffects, MOST_FOR_LEVERAGE } from "./absorb/leverage.ts";
import { correctionsOf } from "./corrections.ts";
import { type Relation, relationsOf } from "./estimable.ts";
import { estimateEffects } from "./levels.ts";
import { absorbedColumns, type WithinPredictor, withinPredictor } from "./predictor.ts";
import type { Sample } from "./sample.ts";

/** What a search found. The regression's factor is of `columns`. */
export interface WithinSolution extends Omit<MeanModel, "separation"> {
  readonly sample: Sample;
  /** Those of the model matrix, less their effects. */
  readonly columns: readonly Float64Array[];
  readonly residuals: Parts["residuals"];
  /** Set for a generalised model, whose classical covariance fixest inflates. */
  readonly hasLink: boolean;
  readonly isDispersionFixed: boolean;
  /** If it is separated: the coefficients with no finite estimate, and the relations of the rows that still inform. */
  readonly open?: { readonly runaway: ReadonlySet<number>; readonly relations: Relation[] } | undefined;
  /** What turns each row of `columns` into its scores. */
  multipliers(): Float64Array;
  weightedResiduals(): Omit<WeightedResiduals, "isDispersionFixed">;
}

export type WithinEstimation = Estimation &
  Pick<Parts, "source" | "residuals"> & {
    readonly sample: Sample;
    readonly residualDf: number;
    readonly prediction: WithinPredictor;
    /** The names of the coefficients that are aliased with the effects alone. */
    readonly explained: readonly string[];
    /** The value of each group of each effect. */
    readonly levels: () => Float64Array[];
  };

type OwnParts = "model" | "likelihood" | "deviance" | "source" | "refit";

/** The parts that `feols` and `feglm` have alike. */
export function withinParts(solution: WithinSolution): Omit<WithinEstimation, OwnParts> {
  const { sample, regression, columns, residuals, hasLink, isDispersionFixed, open } = solution;
  const { design, effects, n, offset, weights } = sample;
  const rank = regression.factor.kept.length;
  const residualDf = residualDfOf(sample, rank);
  const inflation = !hasLink ? 1 : residualDf > 0 ? (n - 1) / residualDf : NaN;
  const inflated = { ...regression, dispersion: inflation * regression.dispersion };
  const levels = once(() => estimateEffects(sample, regression, residuals.fitted("link")));
  const relations = once(() => open?.relations ?? relationsOf(sample, regression.factor, undefined));
  const { family, link } = solution;
  const fitted = { regression, family, link, hasLink, isSeparated: !!open, separation: undefined };
  const prediction = withinPredictor(sample, fitted, levels, relations);
  const [response, raw] = [once(() => [sample.response()]), once(() => sample.columns.map((read) => read()))];
  return {
    ...estimatesOf(regression),
    converged: !open,
    absorbed: effects.length > 0 ? absorbedColumns(sample) : undefined,
    sample,
    residualDf,
    prediction,
    explained: effects.length > 0 ? explainedColumns(solution) : [],
    levels,
    design,
    observations: {
      get response() {
        return response();
      },
      get columns() {
        return raw();
      },
      offset,
      weights,
      isLinear: family === "gaussian" && link === "identity",
    },
    uncertainty: classicalUncertainty(inflated, isDispersionFixed ? Infinity : residualDf, open?.runaway),
    profile: { absent: hasLink ? "its intervals are Wald's, as in fixest" : "its t intervals are exact" },
    sandwich: () =>
      sandwichOf(regression, columns, solution.multipliers(), correctionsOf(sample, rank, isDispersionFixed)),
    predictor: prediction.part,
    residuals,
    influence: influencePart(solution),
  };
}

function explainedColumns({ regression: { design, factor }, columns }: WithinSolution): string[] {
  return factor.aliases.flatMap(({ column }) => (columns[column]!.some(Boolean) ? [] : design.columns[column]!.name));
}

export function residualDfOf({ n, count }: Sample, rank: number): number {
  return Math.max(0, n - rank - count.counted);
}

/**
 * A deviance whose tests are those of the fit with indicators, whatever the errors count. `squares` estimates the
 * dispersion, unless it is fixed.
 */
export function withinDeviance(
  { n, count }: Sample,
  rank: number,
  squares: number | undefined,
  own: Pick<Parts["deviance"], "kind" | "value" | "steps">,
): Parts["deviance"] {
  return {
    ...own,
    isDispersionFixed: squares === undefined,
    get residualDf() {
      return Math.max(0, n - rank - count.exact());
    },
    get dispersion() {
      return squares === undefined ? 1 : this.residualDf > 0 ? squares / this.residualDf : NaN;
    },
  };
}

function influencePart(solution: WithinSolution): Estimation["influence"] {
  const { sample, regression, columns, isDispersionFixed } = solution;
  const counts = sample.effects.map(({ count }) => count).sort((a, b) => b - a);
  if (counts.slice(1).reduce((a, b) => a + b, 0) > MOST_FOR_LEVERAGE) {
    return { absent: `leverages are found for at most ${MOST_FOR_LEVERAGE} groups beside those of the largest effect` };
  }
  return () => {
    const rows = {
      ...solution.weightedResiduals(),
      isDispersionFixed,
      df: regression.coefficients.length + sample.count.counted,
    };
    const weights = rows.roots?.map((root) => root * root);
    const leverage = leverageOfEffects(new Absorber(sample.effects, weights), sample.n);
    return influenceOf(regression, columns, rows, leverage);
  };
}
