import {
  combineColumns,
  largestCombination,
  lightestOf,
  type LikelihoodProblem,
  type maximizeLikelihood,
  orthogonalized,
  type Regression,
} from "@ogive/fit/internal";
import { warn } from "@ogive/numeric/internal";
import type { Subjects } from "@ogive/stats/internal";
import type { SurvivalData } from "../formula/survival-data.ts";
import { NO_FINITE_ESTIMATE, searchOf, type SurvivalModelOptions } from "../options.ts";
import { arena, freshZeros, type Zeros } from "./arena.ts";
import type { Runs } from "./arms.ts";
import { type Centred, centred, type Periods, periodsOf } from "./centring.ts";
import type { EventTimes } from "./event-times.ts";
import { maximizePartial } from "./ordering.ts";
import { PartialLikelihood } from "./partial-likelihood.ts";
import { riskWeigher } from "./risks.ts";

export interface PartialModel {
  readonly data: SurvivalData;
  readonly subjects: Subjects;
  readonly events: EventTimes;
  readonly runs: readonly Runs[];
  readonly isEfron: boolean;
}

export interface PartialSolution extends PartialModel {
  readonly problem: LikelihoodProblem;
  readonly maximum: ReturnType<typeof maximizeLikelihood>;
  readonly regression: Regression;
  readonly periods: Periods;
  /** The columns that are not aliased, and any offset, as `centred` gives them. */
  readonly columns: readonly Centred[];
  readonly offset: Centred | undefined;
  /** With every coefficient at 0. */
  readonly atZero: { readonly value: number; readonly gradient: Float64Array; readonly information: Float64Array };
  /** The centred linear predictors of the sorted rows, and the likelihood there. */
  readonly predictors: Float64Array;
  likelihood(): PartialLikelihood;
}

/** Centring leaves the rounding error of a column's mean, so this is looser than for least squares. */
const ALIASED = 1e-9;

/** `subject` names the model in an error. */
export function solvePartial(model: PartialModel, options: SurvivalModelOptions, subject: string): PartialSolution {
  const { data, events, runs, isEfron } = model;
  if (events.deaths.length === 0) throw new RangeError(`${subject} needs events, but the rows used have none.`);
  const periods = periodsOf(events, runs);
  const all = data.columns.map((column) => centred(column, events, periods));
  const offset = data.offset && centred(data.offset, events, periods);
  const { length } = events.rows;
  const weights = data.weights && events.weights;
  const working = orthogonalized(
    all.map(({ values }) => values),
    weights,
    length,
    ALIASED,
  );
  const weigh = riskWeigher(events, runs);
  const likelihoodAt = (predictors: Float64Array, zeros: Zeros) =>
    new PartialLikelihood(events, predictors, weigh(predictors, zeros), isEfron);

  let atZero: PartialSolution["atZero"] | undefined;
  const { zeros, takeBack, release } = arena();
  const problem: LikelihoodProblem = {
    ...searchOf(options),
    start: new Float64Array(working.columns.length),
    basis: working.basis,
    lightest: lightestOf(weights),
    reach: (step) => largestCombination(working.columns, step),
    at(coefficients) {
      takeBack();
      const likelihood = likelihoodAt(
        combineColumns(working.columns, coefficients, offset?.values, zeros(length)),
        zeros,
      );
      const { value } = likelihood;
      const derivatives = () => {
        const found = {
          gradient: likelihood.gradient(working.columns),
          information: likelihood.information(working.columns),
        };
        atZero ??= { value, ...found };
        return found;
      };
      return { value, derivatives };
    },
  };
  const { factor } = working;
  const { design, n, omitted } = data;
  const maximum = maximizePartial(
    {
      problem,
      events,
      columns: factor.kept.map((j) => ({ name: design.columns[j]!.name, values: all[j]!.values })),
      working: working.columns,
      offset: offset?.values,
      likelihoodAt: (predictors) => likelihoodAt(predictors, freshZeros),
    },
    subject,
  );
  release();
  if (maximum.runaway.size > 0) warn(options, "separation", NO_FINITE_ESTIMATE);

  const regression = { design, factor, coefficients: maximum.estimates, dispersion: 1, n, omitted };
  const columns = factor.kept.map((j) => all[j]!);
  const predictors = combineColumns(working.columns, maximum.working, offset?.values, new Float64Array(length));
  let best: PartialLikelihood | undefined;
  const likelihood = () => (best ??= likelihoodAt(predictors, freshZeros));
  return { ...model, problem, maximum, regression, periods, columns, offset, atZero: atZero!, predictors, likelihood };
}
