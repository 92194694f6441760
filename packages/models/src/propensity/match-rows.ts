import type { DataFrame } from "@ogive/data-frame";
import {
  type Assigned,
  floatVector,
  frameOf,
  intVector,
  makeTable,
  type NamedVector,
  tableOf,
  takeFloat64,
  takeInt32,
  takeRows,
} from "@ogive/data-frame/internal";
import { counted, formatCount } from "@ogive/display/internal";
import type { Formula } from "@ogive/formula/internal";
import {
  checkInteger,
  checkNumber,
  checkOptions,
  checkString,
  indexRange,
  quoted,
  sumOf,
  varianceOf,
  warn,
} from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { withRowCounts } from "@ogive/stats/internal";
import { matchNearest } from "./nearest.ts";
import { estimatePropensities, PROPENSITY_OPTIONS, type PropensityOptions } from "./scores.ts";

/** Options of `matchRows`. */
export interface MatchRowsOptions<
  Pair extends string = string,
  Score extends string = string,
  Ratio extends number = number,
> extends PropensityOptions {
  /** The most that a pair's scores may differ by, in standard deviations of all the scores. By default there is no limit. */
  caliper?: number;
  /** How many controls to seek for each treated row. Default 1. If it is given, the result has a column `matchWeight`. */
  ratio?: Ratio;
  /** The name of the column that numbers the pairs. Default `"pair"`. */
  pair?: Pair;
  /** A name for a column of the propensity scores. By default there is none. */
  score?: Score;
}

/** The matched rows of a frame of rows `S`, with the columns `Added`. `n` counts the rows that had a propensity score. */
export type MatchedRows<S, Added extends string = "pair"> = DataFrame<
  Assigned<unknown extends S ? Record<string, unknown> : S, Record<Added, number>>
> &
  RowCounts & {
    /** How many rows of each group are in no pair. */
    readonly unmatched: { readonly treated: number; readonly controls: number };
  };

/** The matched rows, each one's pair in the order of the treated, and weights under which each pair's controls count alike. */
function pairsOf(partners: Int32Array): { kept: Int32Array; pairs: Int32Array; weights: Float64Array; count: number } {
  const sizes = new Int32Array(partners.length);
  for (const partner of partners) if (partner >= 0) sizes[partner]!++;
  let count = 0;
  const numbers = sizes.map((size) => (size > 0 ? count++ : -1));
  const kept = indexRange(0, partners.length).filter((i) => partners[i]! >= 0 || sizes[i]! > 0);
  const meanSize = (kept.length - count) / count;
  return {
    kept,
    pairs: kept.map((i) => numbers[partners[i]! < 0 ? i : partners[i]!]!),
    weights: Float64Array.from(kept, (i) => (partners[i]! < 0 ? 1 : meanSize / sizes[partners[i]!]!)),
    count,
  };
}

/** Whether every pair is within the customary caliper. */
function isNear(scores: Float64Array, partners: Int32Array): boolean {
  const width = 0.2 * Math.sqrt(varianceOf(scores));
  return partners.every((partner, i) => partner < 0 || Math.abs(scores[i]! - scores[partner]!) <= width);
}

/**
 * Propensity score matching: pairs each treated row with the control whose score is nearest, without replacement and
 * from the highest score down, as R's MatchIt does by default. It gives the matched rows in their order, with a column
 * `pair` that counts from 0. The scores come from a logistic regression, and one of 0 or 1 is an error.
 *
 * @example
 * const people = dataFrame({ treated: [0, 1, 0, 0, 1, 0], age: [20, 41, 43, 58, 60, 35] });
 * matchRows("treated ~ age", people).col("age"); // => [41, 43, 58, 60]
 * matchRows("treated ~ age", people).col("pair"); // => [0, 0, 1, 1]
 */
export function matchRows<
  F extends string,
  S,
  Pair extends string = "pair",
  Score extends string = never,
  Ratio extends number = never,
>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: MatchRowsOptions<Pair, Score, Ratio> = {},
): MatchedRows<S, NoInfer<Pair | Score | ([Ratio] extends [never] ? never : "matchWeight")>> {
  checkOptions(options, ["caliper", "ratio", "pair", "score", ...PROPENSITY_OPTIONS], "matchRows");
  const ratio = checkInteger(options.ratio ?? 1, "ratio", { min: 1 });
  const caliper = options.caliper === undefined ? undefined : checkNumber(options.caliper, "caliper", { min: 0 });
  const { treated, scores, rows, omitted, treatment } = estimatePropensities(formula, frame, options);
  const width = caliper === undefined ? Infinity : caliper * Math.sqrt(varianceOf(scores));
  const partners = matchNearest(scores, treated, ratio, width);
  const { kept, pairs, weights, count } = pairsOf(partners);
  if (count === 0) throw new RangeError(`No treated row has a control within the caliper of ${caliper}. Widen it.`);

  const table = takeRows(tableOf(frame), takeInt32(rows, kept));
  const added: NamedVector[] = [[checkString(options.pair ?? "pair", "pair"), intVector(pairs)]];
  if (options.ratio !== undefined) added.push(["matchWeight", floatVector(weights)]);
  if (options.score !== undefined)
    added.push([checkString(options.score, "score"), floatVector(takeFloat64(scores, kept))]);
  const clash = added.findIndex(([name]) => table.columns.has(name));
  if (clash >= 0) {
    const advice = clash === 0 ? 'Name the new one, as in { pair: "set" }.' : "Rename it.";
    throw new RangeError(`The frame already has a column ${quoted(added[clash]![0])}. ${advice}`);
  }

  const n = rows.length;
  const [allTreated, controls] = [sumOf(treated), kept.length - count];
  const unmatched = Object.freeze({ treated: allTreated - count, controls: n - allTreated - controls });
  if (unmatched.controls === 0 && unmatched.treated > 0) {
    const found = `There are too few controls, so ${formatCount(unmatched.treated)} of the ${counted(allTreated, "treated row")} went unmatched.`;
    warn(options, "too-few-controls", `${found} Use propensityWeights, or swap the groups with reference.`);
  } else if (unmatched.controls === 0) {
    const found = "Every control was matched, however distant, so the groups are little more alike than before.";
    const advice = `Use ${ratio > 1 ? "a smaller ratio, " : ""}a narrower caliper or propensityWeights.`;
    if (!isNear(scores, partners)) warn(options, "too-few-controls", `${found} ${advice}`);
  }
  const title =
    `Matched ${formatCount(count)} of ${formatCount(allTreated)} treated (${treatment}) ` +
    `with ${formatCount(controls)} of ${counted(n - allTreated, "control")}`;
  const matched = withRowCounts(frameOf(makeTable([...table.columns, ...added], { title })), { n, omitted });
  return Object.defineProperty(matched, "unmatched", { value: unmatched }) as never;
}
