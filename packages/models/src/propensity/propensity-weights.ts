import type { Column, DataFrame } from "@ogive/data-frame";
import { columnOf, floatVector } from "@ogive/data-frame/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions, meanOf, sumOf, warn } from "@ogive/numeric/internal";
import { estimatePropensities, type Propensities, PROPENSITY_OPTIONS, type PropensityOptions } from "./scores.ts";

/** Options of `propensityWeights`. */
export interface PropensityWeightsOptions extends PropensityOptions {
  /**
   * Whom the weighted groups stand for: everyone (`"ate"`, the default), the treated (`"att"`), the controls (`"atc"`),
   * or those who might as well have been in either group (`"overlap"`).
   */
  estimand?: "ate" | "att" | "atc" | "overlap";
  /** Whether to multiply each weight for `"ate"` by its group's share of the rows, so that they average about 1. Default false. */
  stabilize?: boolean;
}

/** Each estimand's density relative to that of all rows, given the chances of each group (Li, Morgan and Zaslavsky 2018). */
const TILTS = {
  ate: () => 1,
  att: (score: number) => score,
  atc: (_: number, complement: number) => complement,
  overlap: (score: number, complement: number) => score * complement,
};

/** A row dominates if it has this share of its group's weight, and this many times the group's mean weight. */
const [DOMINANT_SHARE, DOMINANT_RATIO] = [0.1, 10];

function warnOfDominantRow(weights: Float64Array, { treated, rows }: Propensities, options: PropensityOptions): void {
  for (const group of [0, 1]) {
    const own = weights.filter((_, i) => treated[i] === group);
    const largest = own.reduce((a, b) => Math.max(a, b));
    const share = largest / sumOf(own);
    if (share < DOMINANT_SHARE || share * own.length < DOMINANT_RATIO) continue;
    const row = rows[weights.findIndex((weight, i) => weight === largest && treated[i] === group)];
    const found = `Row ${row} has ${Math.round(100 * share)}% of the weight of the ${group ? "treated" : "controls"}`;
    warn(
      options,
      "extreme-weights",
      `${found}, so estimates will be unstable. The estimand "overlap" has no large weights.`,
    );
  }
}

/**
 * Inverse probability of treatment weights, from a logistic regression of the treatment on the formula's terms. The
 * column has a weight for each row of the frame, which is missing if any of the row's variables is. A propensity
 * score of 0 or 1 is an error. A model with these weights needs robust standard errors, or the bootstrap.
 *
 * @example
 * const people = dataFrame({ treated: [1, 0, 0, 0, 1, 0], sex: ["f", "f", "f", "f", "m", "m"] });
 * propensityWeights("treated ~ sex", people); // => [4, 1.3333, 1.3333, 1.3333, 2, 2]
 */
export function propensityWeights<F extends string, S>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: PropensityWeightsOptions = {},
): Column<number | null> {
  checkOptions(options, ["estimand", "stabilize", ...PROPENSITY_OPTIONS], "propensityWeights");
  const estimand = checkChoice(options.estimand ?? "ate", ["ate", "att", "atc", "overlap"], "estimand");
  const stabilizes = checkBoolean(options.stabilize ?? false, "stabilize");
  if (stabilizes && estimand !== "ate") throw new RangeError('stabilize is only for the estimand "ate".');
  const propensities = estimatePropensities(formula, frame, options);
  const { treated, scores, complements, rows, treatment } = propensities;
  const share = meanOf(treated);
  const weights = scores.map((score, i) => {
    const weight = TILTS[estimand](score, complements[i]!) / (treated[i] ? score : complements[i]!);
    return stabilizes ? weight * (treated[i] ? share : 1 - share) : weight;
  });
  warnOfDominantRow(weights, propensities, options);
  const whole = new Float64Array(frame.nrow).fill(NaN);
  rows.forEach((row, i) => (whole[row] = weights[i]!));
  const label = `${estimand === "overlap" ? "Overlap" : estimand.toUpperCase()} weight (treated: ${treatment})`;
  return columnOf({ ...floatVector(whole), label });
}
