import type { DataFrame } from "@ogive/data-frame";
import { takeFloat64 } from "@ogive/data-frame/internal";
import { chiSquareTest, resultFrame } from "@ogive/fit/internal";
import { rowMajor, selfProduct } from "@ogive/linalg/internal";
import { checkBoolean, checkChoice, checkOptions, countAtMost } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { productLimit, riskSets, takeSubjects, withRowCounts } from "@ogive/stats/internal";
import type { PartialEstimation } from "../partial/estimation.ts";
import type { PartialSolution } from "../partial/solve.ts";
import { scoreStatistic, whitened } from "./quadratic.ts";

/** Options of a Cox model's `proportionalHazardsTest`. */
export interface ProportionalHazardsOptions {
  /** The scale of time on which a coefficient might drift. Default `"km"`, one less the Kaplan-Meier curve. */
  transform?: "km" | "rank" | "identity" | "log";
  /** Whether to test each term (the default), or each coefficient. */
  terms?: boolean;
}

type TestRow = { term: string; statistic: number | null; df: number; pValue: number | null };

/** A row for each term, and last `GLOBAL` for all together. */
export type ProportionalHazardsTable = DataFrame<TestRow> & RowCounts;

/** A variance that is less than this share of what it was taken from is rounding error. */
const ROUNDING = 1e-10;

/** The score test of adding x · g(t) to the model (Grambsch and Therneau 1994). */
export function proportionalHazardsTest(
  estimation: PartialEstimation,
  options: ProportionalHazardsOptions,
): ProportionalHazardsTable {
  checkOptions(options, ["transform", "terms"], "proportionalHazardsTest");
  const transform = checkChoice(options.transform ?? "km", ["km", "rank", "identity", "log"], "transform");
  const isByTerm = checkBoolean(options.terms ?? true, "terms");
  const { solution, parameters, uncertainty } = estimation;
  const { deaths, end, weights } = solution.events;
  const columns = solution.columns.map(({ values }) => values);
  const size = columns.length;
  if (size === 0 || !estimation.converged)
    throw new RangeError("proportionalHazardsTest needs coefficients, each with a finite estimate.");

  const likelihood = solution.likelihood();
  const g = onUnitRange(transformedTimes(solution, transform));
  const gradient = Float64Array.from(columns, (column) =>
    likelihood
      .schoenfeldResiduals(column)
      .reduce((sum, residual, d) => sum + weights[deaths[d]!]! * g[end[deaths[d]!]! - 1]! * residual, 0),
  );
  const whole = likelihood.information(
    columns,
    g.map((value) => value * value),
  );
  const cross = whitened(likelihood.information(columns), rowMajor(size, size, likelihood.information(columns, g)));
  const explained = cross && selfProduct(cross).data;
  const left = whole.map((value, at) => value - (explained?.[at] ?? NaN));

  const groups = new Map<string, number[]>();
  solution.regression.factor.kept.forEach((j, k) => {
    const name = isByTerm ? parameters[j]!.term! : parameters[j]!.name;
    groups.set(name, [...(groups.get(name) ?? []), k]);
  });
  const tests = [...groups.values(), [...columns.keys()]].map((members) => {
    const information = Float64Array.from(members.flatMap((j) => members.map((k) => left[j * size + k]!)));
    const isTestable = members.every((j) => left[j * (size + 1)]! > ROUNDING * whole[j * (size + 1)]!);
    const statistic = isTestable
      ? scoreStatistic(
          Float64Array.from(members, (j) => gradient[j]!),
          information,
        )
      : NaN;
    return chiSquareTest({ method: "", data: undefined, n: 0, omitted: 0 }, statistic, members.length);
  });
  const table = resultFrame<TestRow>(
    {
      term: [...groups.keys(), "GLOBAL"],
      statistic: Float64Array.from(tests, ({ statistic }) => statistic),
      df: tests.map(({ df }) => df),
      pValue: Float64Array.from(tests, ({ pValue }) => pValue),
    },
    `Tests of proportional hazards${uncertainty.robust ? ", which unlike the standard errors are not robust" : ""}`,
  );
  return withRowCounts(table, estimation);
}

/** For each time of an event. As in R, the curve and the ranks are of all rows, whatever their strata and weights. */
function transformedTimes({ events, subjects }: PartialSolution, transform: string): Float64Array {
  const { times, rows } = events;
  if (transform === "identity") return times;
  if (transform === "log") {
    if (times.some((time) => time <= 0)) throw new RangeError('The transform "log" needs times above 0.');
    return times.map(Math.log);
  }
  if (transform === "rank") {
    const sorted = takeFloat64(subjects.time, rows).sort();
    const negated = sorted.map((time) => -time).reverse();
    return times.map((time) => countAtMost(sorted, time) - countAtMost(negated, -time));
  }
  const sets = riskSets(takeSubjects({ ...subjects, weights: undefined }, rows));
  const survival = productLimit(sets);
  return times.map((time) => 1 - (survival[countAtMost(sets.time, time) - 2] ?? 1));
}

/** The tests are the same after any change of origin and unit. */
function onUnitRange(values: Float64Array): Float64Array {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return values.map((value) => (value - least) / (most - least || 1));
}
