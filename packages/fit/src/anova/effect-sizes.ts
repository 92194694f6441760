import type { DataFrame } from "@ogive/data-frame";
import { checkOptions, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import { needPart } from "../contract/parts.ts";
import { needSquares } from "../inference/least-squares.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { termHypotheses } from "./term-hypotheses.ts";
import { fallsOf } from "./term-tests.ts";

type EffectSizeRow = {
  term: string;
  partialEtaSquared: number | null;
  partialOmegaSquared: number | null;
};

/** A row for each term. The figures are missing for one that adds nothing to the others. */
export type EffectSizeTable = DataFrame<EffectSizeRow> & RowCounts;

/**
 * Partial eta squared and omega squared for each term of a linear model, from type 2 sums of squares (Olejnik and
 * Algina 2003). Omega squared is negative where F is below 1.
 *
 * @example
 * const plants = dataFrame({ height: [1, 3, 5, 7], feed: ["a", "a", "b", "b"] });
 * effectSizes(lm("height ~ feed", plants)).col("partialEtaSquared"); // => [0.8]
 */
export function effectSizes(fit: ModelFit, options: WarningOptions = {}): EffectSizeTable {
  const estimation = estimationOf(fit, "effectSizes");
  checkOptions(options, ["onWarning"], "effectSizes");
  const deviance = needSquares(estimation, "effectSizes");
  const design = needPart(estimation, "design", "effectSizes");
  const hypotheses = termHypotheses(estimation, design, 2);
  const squares = fallsOf(deviance, hypotheses);
  const table = resultFrame<EffectSizeRow>(
    {
      term: hypotheses.map(({ term }) => term),
      partialEtaSquared: squares.map((sum) => sum / (sum + deviance.value)),
      partialOmegaSquared: squares.map((sum, i) => {
        const excess = sum - hypotheses[i]!.tested.length * deviance.dispersion;
        return excess / (excess + estimation.n * deviance.dispersion);
      }),
    },
    `Effect sizes: ${design.formula} (type 2)`,
  );
  return withRowCounts(table, estimation);
}
