import type { Table } from "@ogive/data-frame/internal";
import {
  classicalUncertainty,
  difference,
  type Estimation,
  estimatesOf,
  type Factor,
  influenceOf,
  lacking,
  linearPredicted,
  type Parts,
  sandwichOf,
  weighted,
} from "@ogive/fit/internal";
import type { MatrixRows, NonlinearData } from "@ogive/formula/internal";
import { listOfNames, warn, type WarningOptions } from "@ogive/numeric/internal";
import { logWeightsOf, normalLogLikelihood } from "../lm/normal-likelihood.ts";
import { curveOn } from "./curve.ts";
import { partsByHolding } from "./held.ts";
import { atBounds } from "./parameters.ts";
import { BOLDNESS } from "./settle.ts";
import { type CurveProblem, type CurveSearch, searchCurve } from "./trust-region.ts";

interface NlsSolution {
  readonly data: NonlinearData;
  readonly problem: CurveProblem;
  readonly names: readonly string[];
  readonly found: CurveSearch & { readonly factor: Factor };
  readonly n: number;
}

export type NlsEstimation = Estimation &
  Pick<Parts, "source" | "deviance" | "residuals" | "observations" | "refit"> & {
    readonly formula: string;
    readonly iterations: number;
    readonly caution: string | undefined;
    /** The curve as the offset, with its derivatives as the columns. Without a table, on the rows that were fitted. */
    linearized(table?: Table): MatrixRows;
  };

/** Inference rests on the curve's tangent plane at the estimates, but for the profile. */
export function nlsEstimation(
  solution: NlsSolution,
  call: Pick<Parts, "source" | "refit">,
  options: WarningOptions,
): NlsEstimation {
  const { data, problem, names, found, n } = solution;
  const { point, rss, factor, iterations } = found;
  const { y, weights } = problem;
  const design = data.designAt(point);
  const residualDf = n - names.length;
  const dispersion = residualDf > 0 ? rss / residualDf : NaN;
  const regression = { design, factor, coefficients: point, dispersion, n, omitted: data.omitted };
  const uncertainty = classicalUncertainty(regression, residualDf);
  const linearized = (table = data.table) => {
    const curve = curveOn(data, table);
    return { columns: curve.derivatives(point), offset: curve.values(point).slice(), length: table.nrow };
  };
  const { columns, offset: fitted } = linearized();
  const residuals = difference(y, fitted);

  const bounded = atBounds(point, problem).map((j) => names[j]!);
  const caution =
    bounded.length > 0
      ? `The fit is at a bound of ${listOfNames(bounded)}, so its standard errors and tests are only a rough guide.`
      : undefined;
  if (caution) warn(options, "at-bound", caution);
  return {
    model: "a nonlinear regression",
    ...estimatesOf(regression),
    converged: true,
    formula: design.formula,
    freeForm: { formula: design.formula, design },
    iterations,
    caution,
    linearized,
    ...lacking(["design"], "its formula is not a sum of terms"),
    ...call,
    uncertainty,
    likelihood: {
      kind: "ml",
      value: normalLogLikelihood(rss, n, logWeightsOf(weights)),
      parameterCount: names.length + 1,
      n,
    },
    ...partsByHolding({
      ...problem,
      names,
      estimates: point,
      covariance: uncertainty.covariance,
      deviance: { kind: "squares", value: rss, residualDf, dispersion, isDispersionFixed: false },
      minimum(start, box) {
        const search = searchCurve({ ...problem, ...box }, start, BOLDNESS[0]);
        return search.outcome === "converged" ? search.rss : search.outcome === "undefined" ? Infinity : NaN;
      },
    }),
    observations: { response: [y], columns, offset: undefined, weights },
    sandwich: () =>
      sandwichOf(regression, columns, weights?.map((weight, i) => weight * residuals[i]!) ?? residuals, {
        df: (clusters) => (clusters === undefined ? residualDf : clusters - 1),
      }),
    predictor: {
      at(table) {
        const rows = linearized(table);
        return [linearPredicted(rows, rows.offset)];
      },
    },
    residuals: {
      types: ["response", "pearson"],
      of: (type) => weighted(residuals.slice(), type === "pearson" ? weights : undefined),
      fitted: () => fitted.slice(),
    },
    influence() {
      const pearson = weighted(residuals, weights);
      return influenceOf(regression, columns, {
        roots: weights?.map(Math.sqrt),
        deviance: pearson,
        pearson,
        isDispersionFixed: false,
      });
    },
  };
}
