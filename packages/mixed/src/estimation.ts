import {
  combineCoefficients,
  type Estimation,
  estimatesOf,
  lacking,
  linearPredicted,
  type Parts,
} from "@ogive/fit/internal";
import { meansAt } from "@ogive/models/internal";
import { containsEffectsOf } from "./inference/nesting.ts";
import type { Profile } from "./inference/profile.ts";
import { rowsToPredict } from "./result/new-rows.ts";
import type { MixedSolution } from "./solution.ts";

export type MixedEstimation<Solution extends MixedSolution = MixedSolution> = Estimation &
  Pick<Parts, "source" | "residuals" | "likelihood"> & { readonly solution: Solution; profiler(): Profile };

type Own = "model" | "source" | "refit" | "observations" | "uncertainty" | "likelihood" | "residuals" | "influence";

/** What `lmer` and `glmer` share. `plain` is the kind of model that is left without the random effects. */
export function mixedParts<Solution extends MixedSolution>(
  solution: Solution,
  plain: string,
  profiler: () => Profile,
): Omit<MixedEstimation<Solution>, Own> & Pick<Parts, "predictor"> {
  const { regression, separation, data } = solution;
  return {
    ...estimatesOf(regression),
    converged: !separation,
    solution,
    design: data.design,
    randomEffects: {
      plain,
      containsBlocksOf: (smaller) =>
        !smaller.randomEffects || containsEffectsOf(data, (smaller as MixedEstimation).solution.data),
    },
    profiler,
    profile: (parameter, side, tail, options) =>
      profiler().coefficientBound(parameter, data.design.columns[parameter]!.name, side, tail, options),
    predictor: {
      combine: (contrast) => (separation ? NaN : combineCoefficients(regression, contrast)),
      // Cross-validation may hold out a whole group, whose best prediction is then that of the population.
      at(table, options) {
        const rows = rowsToPredict(solution, table, options.effects ?? "known");
        const { means, slopes } = meansAt(solution, rows, options.scale, options);
        return [linearPredicted(rows, means, slopes())];
      },
    },
    ...lacking(["deviance"], "its misfit is no sum over rows"),
    ...lacking(["sandwich"], "its rows are not independent, and its random effects already allow for the groups"),
  };
}
