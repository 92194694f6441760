import { DataFrame } from "@ogive/data-frame";
import type { ModelFit } from "@ogive/fit";
import { namedFits } from "@ogive/fit/internal";
import type { ColumnName } from "../../parts/options.ts";
import type { Plot } from "../../plot.ts";
import { isMetaAnalysis } from "../meta-analysis.ts";
import { drawForest } from "./layout.ts";
import { type ForestOptions, tableOfFits } from "./of-fits.ts";
import { type ForestFrameOptions, tableOfFrame } from "./of-frame.ts";
import { tableOfStudies } from "./of-studies.ts";

/**
 * A forest plot: each coefficient of a fit with its confidence interval, labelled as in `modelTable`, and the figures
 * beside it. Several fits get a colour each. A meta-analysis shows its studies, their weights and the pooled estimate.
 * Given a frame with `estimate`, `lower` and `upper`, it draws the rows.
 *
 * @example
 * const fit = glm("case ~ spontaneous + induced + education", await datasets.load("infert"), { family: "binomial" });
 * await plot.forest(fit, { exponentiate: true }).save("odds-ratios.svg");
 */
export function forest<S = never, K extends string = never>(
  estimates:
    DataFrame<S> | ModelFit | readonly ModelFit[] | Readonly<Record<string, ModelFit>> | ReadonlyMap<string, ModelFit>,
  options?: ForestFrameOptions<ColumnName<K, S>> & ForestOptions,
): Plot;
export function forest(input: unknown, options: ForestOptions & ForestFrameOptions = {}): Plot {
  if (input instanceof DataFrame) return drawForest(tableOfFrame(input, options), options);
  if (isMetaAnalysis(input) && options?.terms === undefined) return drawForest(tableOfStudies(input, options), options);
  return drawForest(tableOfFits(namedFits(input, "forest"), options), options);
}
