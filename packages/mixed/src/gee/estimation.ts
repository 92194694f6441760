import { takeFloat64 } from "@ogive/data-frame/internal";
import {
  classicalUncertainty,
  combineCoefficients,
  type Corrections,
  type Estimation,
  estimatesOf,
  type GlmProblem,
  influenceOf,
  invertAll,
  lacking,
  linearPredicted,
  type Parts,
  sandwichOf,
  whereEstimable,
  WorkingModel,
} from "@ogive/fit/internal";
import { type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { type MeanModel, meansAt, ownErrors, ratioName, residualsAt } from "@ogive/models/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Clusters } from "./clusters.ts";
import type { GeeSettings } from "./options.ts";
import type { WorkingCorrelation } from "./working-correlation.ts";

/** The kinds of residual of a `gee`. */
export type GeeResidualType = "pearson" | "response" | "working";

export interface GeeSolution extends MeanModel {
  /** With the correlation that was used. */
  readonly settings: GeeSettings;
  readonly data: ModelData;
  /** With only the columns that the regression's factor keeps. */
  readonly problem: GlmProblem;
  readonly eta: Float64Array;
  readonly clusters: Clusters;
  readonly working: WorkingCorrelation;
  /** Whether an unstructured correlation was asked for, even if none could be estimated. */
  readonly isMatrix: boolean;
  readonly iterations: number;
  readonly success: string | undefined;
  readonly cautions: readonly string[];
}

export type GeeEstimation = Estimation & Pick<Parts, "source" | "residuals"> & { readonly solution: GeeSolution };

/** Its errors are those that trust the working correlation. */
export function geeEstimation(solution: GeeSolution, call: Pick<Parts, "source" | "refit">): GeeEstimation {
  const { regression, separation, family, link, data, problem, eta, clusters, working } = solution;
  const { design, columns, offset } = data;
  const { y, weights } = problem;
  const isRisk = family.endsWith("binomial") || (!offset && y.every((value) => value === 0 || value === 1));
  const modelHere = () => {
    const model = new WorkingModel(problem);
    model.moveTo(eta, false);
    return model;
  };
  const scattered = (sorted: Float64Array) => {
    const values = new Float64Array(y.length);
    clusters.order.forEach((row, i) => (values[row] = sorted[i]!));
    return values;
  };
  const timesInverse = (values: Float64Array) =>
    scattered(working.whitenBack(working.whiten(takeFloat64(values, clusters.order))));
  const classical = classicalUncertainty(regression, Infinity, separation?.runaway);
  return {
    model: `a ${family} gee with the ${link} link`,
    ratio: ratioName(family, link, isRisk),
    ...estimatesOf(regression),
    ...call,
    converged: !separation,
    solution,
    design,
    observations: { response: [y], columns, offset, weights, isLinear: family === "gaussian" && link === "identity" },
    uncertainty: ownErrors(classical, "model-based, and hold only if the working correlation is right"),
    sandwich() {
      const { roots, pearson } = modelHere();
      return sandwichOf(regression, columns, products(timesInverse(pearson), roots), correctionsOf(solution));
    },
    predictor: {
      inverseLink: (at) => ({ means: invertAll(problem.link, at), slopes: invertAll(problem.link, at, "slope") }),
      combine: (contrast) => (separation ? NaN : combineCoefficients(regression, contrast)),
      at(table, options) {
        const rows = newMatrixRows(design, table);
        const { means, slopes } = meansAt(solution, rows, options.scale, options);
        return [linearPredicted(rows, means, slopes())];
      },
    },
    residuals: {
      types: ["pearson", "response", "working"],
      of(type) {
        const residuals = residualsAt(problem, eta, type as GeeResidualType);
        return type === "pearson" ? residuals : whereEstimable(regression, data, residuals);
      },
      fitted(scale) {
        const predictors = whereEstimable(regression, data, eta);
        return scale === "link" ? predictors : invertAll(problem.link, predictors);
      },
    },
    // Leaving out a row takes away just what the rest of its cluster does not predict of it (Preisser and Qaqish 1996).
    influence() {
      const { roots, pearson } = modelHere();
      const scales = scattered(working.precisions().map((precision) => 1 / Math.sqrt(precision)));
      const residuals = products(timesInverse(pearson), scales);
      const rows = columns.map((column) => timesInverse(products(column, roots)));
      return influenceOf(regression, rows, {
        roots: scales,
        deviance: residuals,
        pearson: residuals,
        isDispersionFixed: false,
      });
    },
    ...lacking(
      ["likelihood", "profile", "deviance"],
      "estimating equations have no likelihood or deviance. Its tests are Wald's, as in anova(fit, { type: 2 })",
    ),
  };
}

function products(values: Float64Array, factors: Float64Array): Float64Array {
  return values.map((value, i) => value * factors[i]!);
}

/** Liang and Zeger's sandwich has no small-sample factor, and holds only for clusters that keep each `id` whole. */
function correctionsOf({ clusters: { order, starts, count }, problem, settings }: GeeSolution): Partial<Corrections> {
  const needs = `A gee's errors must keep the rows of each ${quoted(settings.id)} together`;
  return {
    clustered(_, ways) {
      // A way numbers only the rows that have weight.
      let next = 0;
      const places = Int32Array.from(problem.y, (_, i) => (problem.weights?.[i] === 0 ? -1 : next++));
      const isWhole = ({ ids }: { ids: Int32Array }) => {
        for (let k = 0; k < count; k++) {
          const first = ids[places[order[starts[k]!]!]!];
          for (let i = starts[k]! + 1; i < starts[k + 1]!; i++) if (ids[places[order[i]!]!] !== first) return false;
        }
        return true;
      };
      if (ways.some(isWhole)) return 1;
      throw new RangeError(`${needs}, since they are correlated, but these clusters split them. Name larger ones.`);
    },
    df(clusters) {
      if (clusters !== undefined) return Infinity;
      throw new RangeError(`${needs}, since they are correlated. vcov may be { cluster }, "classical" or a matrix.`);
    },
  };
}
