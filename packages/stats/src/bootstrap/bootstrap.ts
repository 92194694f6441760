import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { Numbers } from "@ogive/numeric";
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  resolveRandom,
} from "@ogive/numeric/internal";
import { levelOf } from "../hypothesis/test-options.ts";
import { isFrame } from "../input/kinds.ts";
import { handingOutCopies } from "../print/copies.ts";
import { estimateFields } from "./estimates.ts";
import type { SeveralFigures } from "./figures.ts";
import { type BootstrapOptions, type FrameBootstrapOptions, METHODS } from "./options.ts";
import { readPopulation } from "./read-data.ts";
import { checkEnoughUnits, resample, type Settings } from "./resample.ts";
import { BootstrapEstimates, BootstrapResult, type BootstrapRow } from "./result.ts";
import { statisticOf } from "./statistic.ts";
import { allRows } from "./units.ts";

type Returned = number | null | SeveralFigures;

type Bootstrapped<T> = [T] extends [number | null]
  ? BootstrapResult
  : T extends DataFrame<infer Row>
    ? BootstrapEstimates<
        Omit<Row, keyof BootstrapRow | "df" | "statistic" | "pValue"> &
          Pick<BootstrapRow, Exclude<keyof BootstrapRow, "term"> | ("term" & keyof Row)>
      >
    : BootstrapEstimates;

function settingsOf(options: BootstrapOptions | FrameBootstrapOptions, hasColumns: boolean): Settings {
  const known = ["resamples", "level", "method", "strata", "cluster", "undefinedReplicates", "random", "missing"];
  checkOptions(options, [...known, ...(hasColumns ? ["relabel"] : []), "onProgress", "onWarning"], "bootstrap");
  const { cluster, relabel, undefinedReplicates } = options as FrameBootstrapOptions;
  if (undefinedReplicates !== undefined) checkChoice(undefinedReplicates, ["error", "skip"], "undefinedReplicates");
  if (relabel !== undefined && cluster === undefined)
    throw new TypeError("relabel renames clusters, so it needs cluster.");
  return {
    ...options,
    method: checkChoice(options.method ?? "percentile", METHODS, "method"),
    level: levelOf(options),
    random: resolveRandom(options.random),
    resamples: checkInteger(options.resamples ?? 2000, "resamples", { min: 2 }),
    relabels: checkBoolean(relabel ?? true, "relabel") && hasColumns && cluster !== undefined,
  };
}

/**
 * Estimates the bias, standard error and interval of any statistic by resampling values, or the rows of a frame or a
 * matrix, within `strata` or by `cluster`. If the statistic gives a record or list of numbers, a fit, or a frame with
 * a column `estimate`, the result has `coefficients`. By default there are 2000 resamples, which are those of
 * `replicate(n, sample(x, replace = TRUE))` in R after the same seed, and the interval is the 95% percentile one.
 *
 * @example
 * bootstrap([2, 4, 4, 4, 5, 5, 7, 9], mean, { random: new Random(1) }).estimate; // => 5
 * const both = bootstrap([2, 4, 4, 4, 5, 5, 7, 9], (x) => ({ mean: mean(x), median: median(x) }));
 * both.coefficients.col("estimate"); // => [5, 4.5]
 */
export function bootstrap(
  x: Numbers,
  statistic: (resample: Float64Array) => number | null,
  options?: BootstrapOptions,
): BootstrapResult;
export function bootstrap(
  x: Numbers,
  statistic: (resample: Float64Array) => SeveralFigures,
  options?: BootstrapOptions,
): BootstrapEstimates;
export function bootstrap<T extends Returned = number>(
  rows: readonly Numbers[],
  statistic: (resample: number[][]) => T,
  options?: BootstrapOptions,
): Bootstrapped<T>;
// Last, since the compiler reports only the last form, and this one can name a wrong column.
export function bootstrap<S, T extends Returned = number, K extends string = string>(
  frame: DataFrame<S>,
  statistic: (resample: DataFrame<S>) => T,
  options?: FrameBootstrapOptions<ColumnName<K, S>>,
): Bootstrapped<T>;
export function bootstrap(
  data: unknown,
  statistic: (resample: never) => unknown,
  options: BootstrapOptions | FrameBootstrapOptions = {},
): BootstrapResult | BootstrapEstimates {
  checkFunction(statistic, "statistic");
  const settings = settingsOf(options, isFrame(data));
  const { units, pick, n, omitted } = readPopulation(data, options);
  const [hasStrata, hasClusters] = [options.strata !== undefined, options.cluster !== undefined];
  if (hasStrata || hasClusters) checkEnoughUnits(units, options);
  const given = statisticOf((rows) => statistic(pick(rows) as never), allRows(units), options);
  const { columns, spreads, intervals, failed, failures } = resample(given, units, settings);

  const { kind, fit } = given.original;
  const incomplete = fit && fit.n! + fit.omitted! === n ? fit.omitted! : 0;
  const shared = {
    level: settings.level,
    method: settings.method,
    resamples: settings.resamples,
    failed,
    failures,
    strata: hasStrata ? units.strata.length : null,
    clusters: hasClusters ? units.count : null,
    n: n - incomplete,
    omitted: omitted + incomplete,
  };
  if (kind !== "a number") {
    const fields = estimateFields(given.original, columns, spreads, intervals);
    return handingOutCopies(Object.assign(new BootstrapEstimates(), fields, shared));
  }
  const { estimate, bias, stdError } = spreads[0]!;
  const fields = { estimate, bias, stdError, confInt: intervals[0], replicates: columns[0] };
  return handingOutCopies(Object.assign(new BootstrapResult(), fields, shared));
}
