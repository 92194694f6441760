import { partitionRows } from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { keptColumns, rowVariances } from "@ogive/fit/internal";
import { countAtMost, type WarningOptions } from "@ogive/numeric/internal";
import { readingsAt, riskSets, takeSubjects } from "@ogive/stats/internal";
import type { PartialEstimation } from "./estimation.ts";
import { logRisks, type Rows } from "./relative-risk.ts";
import type { PartialSolution } from "./solve.ts";

/** One new row's cumulative hazard, beside the counts of its stratum. */
export type HazardCurve = Record<"time" | "atRisk" | "events" | "hazard" | "stdError", Float64Array>;

const MOST_POINTS = 2e7;

/** Breslow's estimate, or Efron's if the fit has his ties, with the variance of Tsiatis (1981). */
export function cumulativeHazards(
  { solution, uncertainty, parameters }: PartialEstimation,
  rows: Rows,
  times: Float64Array | undefined,
  options: WarningOptions,
): HazardCurve[] {
  const { data, regression } = solution;
  const ids = data.strata.of(rows);
  const unknown = ids.indexOf(-1);
  if (unknown >= 0) throw new RangeError(`Row ${unknown} has no stratum, and so no baseline hazard.`);
  const baselineOf = baselines(solution, times);
  const points = ids.reduce((total, id) => total + baselineOf(id).time.length, 0);
  if (points > MOST_POINTS)
    throw new RangeError(`The curves would have ${formatCount(points)} rows. Choose some times.`);

  const columns = rows.columns.slice();
  regression.factor.kept.forEach(
    (j, k) => (columns[j] = columns[j]!.map((x, i) => x - baselineOf(ids[i]!).centres[k]!)),
  );
  const logs = logRisks(solution, rows, { ...rows, columns }, options);
  const kept = keptColumns(regression.factor, columns);
  const gradients = parameters.map(() => new Float64Array(points));
  let end = 0;
  const curves = Array.from(ids, (id, i) => {
    const { time, atRisk, events, hazard, variance, moments, offset } = baselineOf(id);
    const [risk, start] = [Math.exp(logs[i]! - offset), end];
    end += time.length;
    regression.factor.kept.forEach((j, k) => {
      hazard.forEach((total, t) => (gradients[j]![start + t] = kept[k]![i]! * total - moments[k]![t]!));
    });
    return { time, atRisk, events, hazard: hazard.map((total) => risk * total), variance, risk, start };
  });
  const ofCoefficients = rowVariances(uncertainty, parameters, gradients, points);
  return curves.map(({ variance, risk, start, ...curve }) => ({
    ...curve,
    stdError: variance.map((own, t) => risk * Math.sqrt(own + ofCoefficients[start + t]!)),
  }));
}

/** Gives a stratum's running sums at the times wanted, for a row at the centres of its first period. */
function baselines(solution: PartialSolution, wanted: Float64Array | undefined) {
  const { data, subjects, events, periods, columns, maximum } = solution;
  const likelihood = solution.likelihood();
  const { hazards, squares } = likelihood.denominators;
  const timesHazard = columns.map(({ values }) => likelihood.means(values).timesHazard);
  const members = partitionRows(data.strata);

  const baseline = (stratum: number) => {
    const [from, to] = [events.timeOffsets[stratum]!, events.timeOffsets[stratum + 1]!];
    const centreAt = (centres: Float64Array | undefined, k: number) =>
      from < to ? (centres?.[periods.ofTime[k]!] ?? 0) : 0;
    const moved = (centres: Float64Array | undefined, k: number) => centreAt(centres, k) - centreAt(centres, from);
    const risks = likelihood.risks.shifts.subarray(from, to).map((shift, k) => {
      const change = columns.reduce((sum, { centres }, j) => sum + moved(centres, from + k) * maximum.estimates[j]!, 0);
      return Math.exp(-shift - change - moved(solution.offset?.centres, from + k));
    });
    const rows = members.rows.subarray(members.offsets[stratum], members.offsets[stratum + 1]);
    const own = takeSubjects(
      subjects,
      rows.filter((row) => data.weights?.[row] !== 0),
    );
    const sets = riskSets(own);
    const { read, ...counts } = readingsAt(own, sets, wanted);
    const passed = sets.time.map((time) => countAtMost(events.times.subarray(from, to), time));
    const summed = (term: (k: number, risk: number) => number) => {
      let total = 0;
      const sums = risks.map((risk, k) => (total += term(from + k, risk)));
      return read(
        passed.map((count) => sums[count - 1] ?? 0),
        0,
      );
    };
    return {
      ...counts,
      centres: columns.map(({ centres }) => centreAt(centres, from)),
      offset: centreAt(solution.offset?.centres, from),
      hazard: summed((k, risk) => risk * hazards[k]!),
      variance: summed((k, risk) => risk * risk * squares[k]!),
      moments: columns.map(({ centres }, j) =>
        summed((k, risk) => risk * (timesHazard[j]![k]! + moved(centres, k) * hazards[k]!)),
      ),
    };
  };
  const made = new Map<number, ReturnType<typeof baseline>>();
  return (stratum: number) => made.get(stratum) ?? made.set(stratum, baseline(stratum)).get(stratum)!;
}
