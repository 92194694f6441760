import { counted, formatCount } from "@ogive/display/internal";
import type { Random, WarningOptions } from "@ogive/numeric";
import { indexRange, listOfNames, warn } from "@ogive/numeric/internal";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import { intervalOf, type Spread, spreadOf } from "./intervals.ts";
import { accelerationOf, type JackknifeStratum, planJackknife, unitsWithout } from "./jackknife.ts";
import { termsThatUseNames } from "./names-matter.ts";
import type { BootstrapMethod, BootstrapOptions } from "./options.ts";
import { gatherReplicates, type Replicates, type ReplicateSettings } from "./replicates.ts";
import type { Outcome, Statistic } from "./statistic.ts";
import { drawUnits, rowsOfUnits, type Units } from "./units.ts";

const MOST_CELLS = 2 ** 28;
/** The share of the variance that may be lost to small strata or few clusters without a warning. */
const MOST_LOST = 0.1;

export interface Settings extends ReplicateSettings, Pick<BootstrapOptions, "onProgress"> {
  readonly method: BootstrapMethod;
  readonly random: Random;
  readonly relabels: boolean;
}

/** Drawing m of m units gives (m - 1) / m of the variance, and so none from a stratum of one. */
export function checkEnoughUnits({ count, strata, offsets }: Units, options: WarningOptions): void {
  const units = counted(count, offsets ? "cluster" : "observation");
  const found = strata.length > 1 ? `${units} in ${formatCount(strata.length)} strata` : units;
  if (count === strata.length)
    throw new RangeError(
      `Every resample would be the data themselves, since there ${count > 1 ? "are" : "is"} only ${found}.`,
    );
  const lost = strata.length / count;
  if (lost <= MOST_LOST) return;
  const percent = Math.round(100 * (1 - Math.sqrt(1 - lost)));
  warn(options, "few-units", `With only ${found}, bootstrap standard errors are too small by about ${percent}%.`);
}

function withoutMeaning(statistic: Statistic, units: Units, spreads: Spread[], options: WarningOptions): Set<number> {
  const { terms, values } = statistic.original;
  const stdErrors = spreads.map(({ stdError }) => stdError);
  const unfit = termsThatUseNames(statistic, units, stdErrors);
  if (unfit.size === 0) return unfit;
  const reason =
    "on which cluster has which name, and drawn clusters are renamed so that one drawn twice counts as two.";
  const advice = "If the statistic uses the column's values, pass { relabel: false }.";
  if (values.every((value, j) => unfit.has(j) || Number.isNaN(value)))
    throw new RangeError(`The statistic depends ${reason} ${advice}`);
  const names = listOfNames(
    Array.from(unfit, (j) => terms[j]!),
    3,
  );
  warn(options, "cluster-names", `There is no standard error for ${names}. Such terms depend ${reason} ${advice}`);
  return unfit;
}

/** For each term. It is NaN if a step fails and may not be skipped. */
function accelerations(
  plan: readonly JackknifeStratum[],
  without: (group: Int32Array) => Outcome,
  terms: number,
  settings: Settings,
): number[] {
  const outcomes = plan.map(({ groups }) => groups.map(without));
  const failure = outcomes.flat().find((outcome) => "failure" in outcome);
  if (failure && settings.undefinedReplicates !== "skip") {
    const message = `There is no BCa interval, since with part of the data left out, ${failure.failure.replace(/\.$/, "")}.`;
    warn(settings, "no-bca", `${message} Use another method.`);
    return new Array<number>(terms).fill(NaN);
  }
  return Array.from({ length: terms }, (_, j) =>
    accelerationOf(
      outcomes.map((each, h) => ({
        values: Float64Array.from(each, (outcome) => ("values" in outcome ? outcome.values[j]! : NaN)),
        weight: plan[h]!.weight,
      })),
    ),
  );
}

/** The replicates, and each term's spread and interval. */
export function resample(
  statistic: Statistic,
  units: Units,
  settings: Settings,
): Replicates & { spreads: Spread[]; intervals: ConfidenceInterval[] } {
  const { resamples, method, level, random, relabels, onProgress } = settings;
  const { values } = statistic.original;
  const terms = values.length;
  if (Math.max(resamples, terms) * terms > MOST_CELLS)
    throw new RangeError(`${formatCount(resamples)} resamples of ${counted(terms, "number")} are too many to keep.`);
  const plan = method === "bca" && !values.every(Number.isNaN) ? planJackknife(units) : [];
  const total = plan.reduce((sum, { groups }) => sum + groups.length, resamples);
  let done = 0;
  const counting = (outcome: Outcome): Outcome => {
    onProgress?.({ done: ++done, total });
    return outcome;
  };

  const names = relabels ? indexRange(0, units.count) : undefined;
  const next = (): Outcome => counting(statistic.replicate(rowsOfUnits(units, drawUnits(units, random), names)));
  const replicates = gatherReplicates(next, statistic.original, settings);
  const spreads = replicates.columns.map((column, j) => spreadOf(values[j]!, column));
  const unfit = relabels ? withoutMeaning(statistic, units, spreads, settings) : new Set<number>();
  for (const j of unfit) spreads[j] = spreadOf(values[j]!, replicates.columns[j]!.fill(NaN));

  const without = (group: Int32Array): Outcome =>
    counting(statistic.replicate(rowsOfUnits(units, unitsWithout(units, group)), unfit));
  const rates = accelerations(plan, without, terms, settings);
  const intervals = spreads.map((spread, j) => intervalOf(spread, method, level, rates[j]!));
  const isOneSided = (spread: Spread, j: number): boolean =>
    spread.stdError >= 0 && Number.isFinite(rates[j]) && Number.isNaN(intervals[j]![0]);
  if (method === "bca" && spreads.some(isOneSided))
    warn(settings, "no-bca", "There is no BCa interval where every replicate lies on one side of the estimate.");
  return { ...replicates, spreads, intervals };
}
