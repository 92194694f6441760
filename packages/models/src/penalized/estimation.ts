import {
  combineColumns,
  difference,
  type Estimation,
  familyNamed,
  innerProduct,
  invertAll,
  lacking,
  linearPredicted,
  LINKS,
  type Parts,
  type Scale,
} from "@ogive/fit/internal";
import { type MatrixRows, type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { formatNumber } from "@ogive/numeric/internal";
import { ratioName } from "../glm/ratio-name.ts";
import type { NetProblem } from "./problem.ts";
import type { NetSolution } from "./tuning.ts";

export interface NetFindings extends NetSolution, Pick<NetProblem, "family" | "alpha"> {
  /** The level of a binomial response that counts as a success. */
  readonly success: string | undefined;
  readonly caution: string | undefined;
}

export type NetEstimation = Estimation &
  Pick<Parts, "design" | "source" | "residuals"> & {
    readonly findings: NetFindings;
    predictRows(rows: MatrixRows, scale: Scale): Float64Array;
  };

/** How cross-validation chose lambda, by each rule. */
export const RULES = {
  oneStdError: "the largest within one standard error of the least error",
  min: "the one with the least error",
};

export function kindOfNet(alpha: number): string {
  return alpha === 1 ? "Lasso" : alpha === 0 ? "Ridge regression" : "Elastic net";
}

function settingInWords({ alpha, chosen, validation }: NetFindings): string {
  const mix = alpha > 0 && alpha < 1 ? `alpha = ${formatNumber(alpha)} and ` : "";
  const choice = validation ? `, ${RULES[validation.rule]} in ${validation.folds}-fold cross-validation` : "";
  return `${kindOfNet(alpha)} with ${mix}lambda = ${formatNumber(chosen.lambda, 4)}${choice}.`;
}

export function netEstimation(
  data: ModelData,
  { y, weights }: NetProblem,
  findings: NetFindings,
  call: Pick<Parts, "source" | "refit">,
  n: number,
): NetEstimation {
  const { design, columns, offset, omitted } = data;
  const { family, chosen } = findings;
  const linkName = familyNamed(family).links[0]!;
  const link = LINKS[linkName];
  const estimates = chosen.coefficients.slice(Number(!design.intercept));
  function predictRows(rows: MatrixRows, scale: Scale): Float64Array {
    const predictors = combineColumns(rows.columns, estimates, rows.offset, new Float64Array(rows.length));
    return scale === "link" ? predictors : invertAll(link, predictors);
  }
  const inverseLink = (predictors: Float64Array) => ({
    means: invertAll(link, predictors),
    slopes: invertAll(link, predictors, "slope"),
  });
  return {
    model: "an elastic net",
    setting: settingInWords(findings),
    ratio: ratioName(family, linkName),
    parameters: design.columns.map(({ name, term }) => ({ name, term, aliased: false })),
    estimates,
    n,
    omitted,
    converged: true,
    findings,
    predictRows,
    design,
    ...call,
    observations: { response: [y], columns, offset, weights, isLinear: family === "gaussian" },
    residuals: {
      types: ["response"],
      of: () => difference(y, predictRows(data, "response")),
      fitted: (scale) => predictRows(data, scale),
    },
    predictor: {
      ...(family !== "gaussian" && { inverseLink }),
      combine: (contrast) => innerProduct(contrast, estimates),
      at(table, { scale }) {
        const rows = newMatrixRows(design, table);
        const predictors = predictRows(rows, "link");
        if (scale === "link") return [linearPredicted(rows, predictors)];
        const { means, slopes } = inverseLink(predictors);
        return [linearPredicted(rows, means, slopes)];
      },
    },
    ...lacking(["uncertainty", "sandwich", "profile", "influence"], "the penalty biases the estimates"),
    ...lacking(["likelihood", "deviance"], "its likelihood is penalised. Compare such fits with crossValidate"),
  };
}
