import type { DataFrame } from "@ogive/data-frame";
import { frameOf, tableOf, takeRows as takeTableRows } from "@ogive/data-frame/internal";
import { type Document, facts, heading, paragraph, type View } from "@ogive/display/internal";
import {
  type MissingOptions,
  normalQuantile,
  type Numbers,
  type RandomOptions,
  type WarningOptions,
} from "@ogive/numeric";
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  formatNumber,
  indexRange,
  meanOf,
  observed,
  quantilesInPlace,
  resolveRandom,
  showValue,
  varianceOf,
  withoutNaN,
} from "@ogive/numeric/internal";
import { normalSf } from "@ogive/special/internal";
import { takeRows } from "../input/complete-rows.ts";
import { isFrame, isTabular } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import { readVariables } from "../input/variables.ts";
import { handingOutCopies } from "../print/copies.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { sumBy } from "../hypothesis/group-moments.ts";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import { levelOf } from "../hypothesis/test-options.ts";

const METHODS = ["percentile", "basic", "normal", "bca"] as const;

/** The options of {@link bootstrap}. `missing` applies to a sample; rows are resampled as they are. */
export interface BootstrapOptions extends MissingOptions, RandomOptions, WarningOptions {
  /** How many resamples to draw; 2000 by default. */
  resamples?: number;
  /** The confidence level of the interval; 0.95 by default. */
  level?: number;
  /** The kind of interval (Davison and Hinkley 1997, chapter 5); `"percentile"` by default. */
  method?: (typeof METHODS)[number];
  /** Whether a resample whose statistic is NaN throws (`"error"`, the default) or is left out, which biases the rest. */
  undefinedReplicates?: "error" | "skip";
}

/** The sampling error of a statistic, estimated by resampling. */
export class BootstrapResult extends Result {
  /** The statistic of the data themselves. */
  declare readonly estimate: number;
  /** The mean of the replicates less the estimate. */
  declare readonly bias: number;
  /** The standard deviation of the replicates. */
  declare readonly stdError: number;
  /** The confidence interval. */
  declare readonly confInt: ConfidenceInterval;
  /** Its confidence level. */
  declare readonly level: number;
  /** Its kind. */
  declare readonly method: (typeof METHODS)[number];
  /** The statistic of each resample. */
  declare readonly replicates: Float64Array;
  /** The number of values or rows that were resampled. */
  declare readonly n: number;
  /** The number of a sample's values that were left out as missing. */
  declare readonly omitted: number;

  protected toDocument(view: View): Document {
    const { confInt, replicates } = this;
    const skipped = Number.isNaN(this.estimate) ? 0 : replicates.length - withoutNaN(replicates).length;
    const title = `Bootstrap of ${replicates.length} resamples${skipped > 0 ? `, less ${skipped} whose statistic is NaN` : ""}`;
    const figures = [
      ["estimate", view.number("estimate", this.estimate)],
      ["bias", view.number("bias", this.bias)],
      ["standard error", view.number("stdError", this.stdError)],
    ] as const;
    const interval = [
      `${formatNumber(100 * this.level, 6)}% ${this.method} interval`,
      confInt.map((end) => view.number("confInt", end)).join(" to "),
    ] as const;
    if (view.form !== "text") return [heading(title), facts([...figures, interval], { notes: omittedNote(this) })];
    const lines = [figures.map((figure) => figure.join(" = ")).join(", "), interval.join(": "), ...omittedNote(this)];
    return [heading(title), paragraph(lines, { tight: true, indent: 2 })];
  }
}

/** The number of observations, a function that picks some of them, and how many others are missing. */
function resampler(data: unknown, options: MissingOptions): [number, (rows: Int32Array) => unknown, number?] {
  if (isFrame(data)) return [data.nrow, (rows) => frameOf(takeTableRows(tableOf(data), rows))];
  if (isTabular(data)) {
    const { columns } = readVariables(data, { axis: 1 });
    return [columns.length, (rows) => Array.from(rows, (row) => Array.from(columns[row]!))];
  }
  const given = readNumbers(data);
  const values = observed(given, options, "x");
  return [values.length, (rows) => takeRows(values, rows), given.length - values.length];
}

/** Efron's (1987) levels, corrected for bias and for an acceleration that the jackknife estimates. */
function acceleratedLevels(
  levels: number[],
  estimate: number,
  replicates: Float64Array,
  jackknife: Float64Array,
): number[] {
  const bias = normalQuantile(
    sumBy(replicates, (value) => (value < estimate ? 1 : value === estimate ? 0.5 : 0)) / replicates.length,
  );
  const center = meanOf(jackknife);
  const acceleration =
    sumBy(jackknife, (value) => (center - value) ** 3) /
    (6 * sumBy(jackknife, (value) => (center - value) ** 2) ** 1.5 || 1);
  return levels.map((level) => bias + normalQuantile(level)).map((z) => normalSf(-bias - z / (1 - acceleration * z)));
}

/**
 * Estimates the bias, standard error and interval of any statistic by resampling values, or the rows of a frame or a
 * matrix. The resamples are those of `replicate(n, sample(x, replace = TRUE))` in R after the same seed.
 *
 * @example
 * bootstrap([2, 4, 4, 4, 5, 5, 7, 9], mean, { random: new Random(1) }).estimate; // => 5
 */
export function bootstrap<S>(
  frame: DataFrame<S>,
  statistic: (resample: DataFrame<S>) => number,
  options?: BootstrapOptions,
): BootstrapResult;
export function bootstrap(
  x: Numbers,
  statistic: (resample: Float64Array) => number,
  options?: BootstrapOptions,
): BootstrapResult;
export function bootstrap(
  rows: readonly Numbers[],
  statistic: (resample: number[][]) => number,
  options?: BootstrapOptions,
): BootstrapResult;
export function bootstrap(
  data: unknown,
  statistic: (resample: never) => number,
  options: BootstrapOptions = {},
): BootstrapResult {
  checkFunction(statistic, "statistic");
  checkOptions(
    options,
    ["resamples", "level", "method", "undefinedReplicates", "random", "missing", "onWarning"],
    "bootstrap",
  );
  const method = checkChoice(options.method ?? "percentile", METHODS, "method");
  const policy = checkChoice(options.undefinedReplicates ?? "error", ["error", "skip"], "undefinedReplicates");
  const level = levelOf(options);
  const random = resolveRandom(options.random);
  const [n, pick, omitted = 0] = resampler(data, options);
  if (n < 2) throw new RangeError(`bootstrap needs at least 2 observations, but has ${n}.`);
  const evaluate = (rows: Int32Array): number => {
    const value: unknown = statistic(pick(rows) as never);
    if (typeof value === "number") return value;
    throw new TypeError(`statistic must return a number, not ${showValue(value)}.`);
  };

  const all = indexRange(0, n);
  const estimate = evaluate(all);
  const resamples = checkInteger(options.resamples ?? 2000, "resamples", { min: 2 });
  const replicates = new Float64Array(resamples).map(() => evaluate(all.map(() => random.integer(n))));
  const usable = Number.isNaN(estimate) ? new Float64Array(0) : withoutNaN(replicates);
  if (usable.length < resamples && !Number.isNaN(estimate) && policy === "error") {
    throw new RangeError(
      `The statistic is NaN for ${resamples - usable.length} of the ${resamples} resamples, and the rest are not a fair ` +
        'sample. Make it defined for any resample, or pass { undefinedReplicates: "skip" } to leave those out.',
    );
  }
  const [bias, stdError] = [meanOf(usable) - estimate, Math.sqrt(varianceOf(usable))];
  let levels = [(1 - level) / 2, (1 + level) / 2];
  if (method === "bca" && usable.length > 0) {
    levels = acceleratedLevels(
      levels,
      estimate,
      usable,
      Float64Array.from(all, (left) => evaluate(all.filter((row) => row !== left))),
    );
  }
  let confInt = levels.includes(NaN) ? [NaN, NaN] : quantilesInPlace(usable, levels);
  if (method === "basic") confInt = confInt.map((end) => 2 * estimate - end).reverse();
  if (method === "normal") confInt = levels.map((p) => estimate - bias + normalQuantile(p) * stdError);
  const result = Object.assign(new BootstrapResult(), {
    estimate,
    bias,
    stdError,
    confInt,
    level,
    method,
    replicates,
    n,
    omitted,
  });
  return handingOutCopies(result);
}
