import {
  classicalUncertainty,
  type Estimation,
  influenceOf,
  lacking,
  linearPredicted,
  needPart,
  type Parts,
  type Smoothing,
  WorkingModel,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { sumOf } from "@ogive/numeric/internal";
import { glmEstimation } from "../glm/estimation.ts";
import { logLikelihoodAt } from "../glm/likelihood.ts";
import { meansAt } from "../glm/predict.ts";
import { residualsAt } from "../glm/residuals.ts";
import { familyNameOf } from "../glm/solution.ts";
import { correctedDf } from "./corrected-df.ts";
import { withSmooths } from "./gam-data.ts";
import { smoothTests } from "./smooth-tests.ts";
import type { GamSolution } from "./solution.ts";

type Sandwich = ReturnType<Parts["sandwich"]>;

export type GamEstimation = Estimation &
  Pick<Parts, "design" | "source" | "residuals"> & { readonly solution: GamSolution; readonly smoothing: Smoothing };

/** The parts of a glm, but for those that count its coefficients or know nothing of its smooths. */
export function gamEstimation(solution: GamSolution, call: Pick<Parts, "source" | "refit">): GamEstimation {
  const { data, problem, maximum, regression, residualDf, separation, theta } = solution;
  const { design } = data;
  const { n, dispersion } = regression;
  const { isDispersionFixed } = problem.family;
  const glm = glmEstimation(solution, call);
  const [edf, corrected] = [sumOf(solution.edf), correctedDf(solution)];
  const logLik = logLikelihoodOf(solution);
  const parameterCount = corrected + Number(!isDispersionFixed || !!theta);
  // The factor has the unpenalised columns first, and the contract has the parameters in order.
  const { kept } = regression.factor;
  const places = [...kept.keys()].sort((a, b) => kept[a]! - kept[b]!);
  const isLinear = needPart(glm, "observations", "gam").isLinear;
  return {
    ...glm,
    model: `a ${familyNameOf(solution)} gam with the ${solution.link} link`,
    parameters: glm.parameters.map((each, j) => (j < design.columns.length ? each : { ...each, auxiliary: true })),
    solution,
    design,
    uncertainty: classicalUncertainty(regression, isDispersionFixed ? Infinity : residualDf, separation?.runaway),
    likelihood: logLik === undefined ? glm.likelihood : { kind: "penalised", value: logLik, parameterCount, n },
    smoothing: {
      tests: (uncertainty) => smoothTests(solution, uncertainty),
      deviance: {
        kind: "deviance",
        // Deviances at two values of theta do not compare.
        value: theta ? -2 * logLik! : maximum.deviance,
        residualDf: n - sumOf(solution.testDf) - (corrected - edf),
        dispersion,
        isDispersionFixed,
      },
    },
    ...lacking(["deviance", "profile"], "its coefficients are penalised, so each term has only a Wald test"),
    sandwich() {
      const df = (clusters: number | undefined) => (clusters === undefined ? residualDf : clusters - 1);
      return inOrder(needPart(glm, "sandwich", "gam")(), places, isLinear ? { df } : undefined);
    },
    predictor: {
      ...needPart(glm, "predictor", "gam"),
      at(table, options) {
        const rows = withSmooths(newMatrixRows(design, table));
        const { means, slopes } = meansAt(solution, rows, options.scale, options);
        return [linearPredicted(rows, means, slopes())];
      },
    },
    influence() {
      const working = new WorkingModel(problem);
      working.moveTo(maximum.eta);
      const { roots, pearson } = working;
      const deviance = residualsAt(problem, maximum.eta, "deviance");
      const influence = influenceOf(regression, data.columns, { roots, deviance, pearson, isDispersionFixed, df: edf });
      return { ...influence, dfbetas: () => picked(influence.dfbetas!(), places) };
    },
  };
}

function picked<T>(list: ArrayLike<T>, places: readonly number[]): T[] {
  return places.map((place) => list[place]!);
}

function inOrder(sandwich: Sandwich, places: readonly number[], corrections: Sandwich["corrections"]): Sandwich {
  const { columns, multipliers } = sandwich.factored!;
  const size = places.length;
  const rowsOf = (matrix: Float64Array) => places.map((i) => matrix.subarray(i * size, (i + 1) * size));
  return {
    get scores() {
      return picked(sandwich.scores, places);
    },
    factored: { columns: picked(columns, places), multipliers },
    bread: Float64Array.from(rowsOf(sandwich.bread).flatMap((row) => picked(row, places))),
    breadRoot: Float64Array.from(rowsOf(sandwich.breadRoot!).flatMap((row) => [...row])),
    corrections,
  };
}

/** As in mgcv, it is at the REML estimate of a dispersion, except that a normal one has the ML estimate. */
function logLikelihoodOf({ problem, maximum, search, response, regression }: GamSolution): number | undefined {
  const totalWeight = problem.weights ? sumOf(problem.weights) : regression.n;
  const deviance = problem.family.range === "positive" ? totalWeight * search.point.best.dispersion : maximum.deviance;
  return logLikelihoodAt(problem, maximum.eta, deviance, response.trials);
}
