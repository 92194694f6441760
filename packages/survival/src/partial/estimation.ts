import { breadOf, type Estimation, estimatesOf, lacking, type Parts, partsOfMaximum } from "@ogive/fit/internal";
import { multiplyInto } from "@ogive/fit/internal";
import { inRowOrder } from "./event-times.ts";
import { logRisks, predictorOf, relativeRows } from "./relative-risk.ts";
import type { PartialSolution } from "./solve.ts";

export type PartialEstimation = Estimation &
  Pick<Parts, "design" | "source" | "residuals" | "uncertainty"> & { readonly solution: PartialSolution };

interface Family extends Pick<Parts, "source" | "refit">, Pick<Estimation, "model" | "ratio" | "setting"> {
  /** For each column that is not aliased, the sorted rows' terms in its estimating equation, before their weights. */
  scores(): Float64Array[];
}

export function partialEstimation(solution: PartialSolution, { scores, ...family }: Family): PartialEstimation {
  const { data, events, problem, maximum, regression } = solution;
  const { design, columns, offset, weights, n, length } = data;
  const estimates = estimatesOf(regression);
  const rank = maximum.estimates.length;
  return {
    ...family,
    ...estimates,
    ...partsOfMaximum({ problem, maximum, parameters: estimates.parameters, residualDf: n - rank }),
    events: events.deaths.length,
    hasBaseline: true,
    solution,
    design,
    observations: { response: [...data.response, new Float64Array(data.strata.ids)], columns, offset, weights },
    likelihood: { kind: "partial", value: maximum.value, parameterCount: rank, n: events.deaths.length },
    sandwich: () => ({
      scores: scores().map((each) => inRowOrder(events, multiplyInto(each, each, events.weights), length, 0)),
      ...breadOf(maximum),
      corrections: { clustered: () => 1 },
    }),
    predictor: predictorOf(solution),
    residuals: {
      types: ["martingale", "deviance"],
      of: (type) => inRowOrder(events, residualsOf(solution, type), length, NaN),
      fitted(scale) {
        const values = logRisks(solution, data, relativeRows(solution, data, "strata"), {});
        return scale === "link" ? values : values.map(Math.exp);
      },
    },
    ...lacking(["influence"], "a partial likelihood gives no row a leverage"),
  };
}

/** Therneau, Grambsch and Fleming (1990). */
function residualsOf({ likelihood, events }: PartialSolution, type: string): Float64Array {
  const martingale = likelihood().martingaleResiduals();
  if (type === "martingale") return martingale;
  const halves = martingale.map((residual) => -residual);
  for (const i of events.deaths) halves[i]! -= Math.log(likelihood().expected[i]!);
  return halves.map((half, i) => Math.sign(martingale[i]!) * Math.sqrt(2 * Math.max(0, half)));
}
