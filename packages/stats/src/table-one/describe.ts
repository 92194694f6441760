import type { RandomOptions } from "@ogive/numeric";
import { occupied, twoWay, type TwoWay } from "../tables/two-way.ts";
import { concatenated } from "../univariate/tie-runs.ts";
import { type Counts, countsIn, type Measures, measuresOf, sampleIn } from "./figures.ts";
import type { Grouping } from "./groups.ts";
import { betweenMeans, betweenProportions, standardizedDifference } from "./standardized-difference.ts";
import { compareCounts, compareMeans, compareRanks, type Outcome, SAME_VALUES } from "./tests.ts";
import type { Counted, Measured, Variable } from "./variables.ts";
import { compareWeightedCounts, compareWeightedMeans, compareWeightedRanks } from "./weighted-tests.ts";

/** Which comparisons of the groups are wanted. */
export interface Wanted {
  readonly tests: boolean;
  readonly smd: boolean;
}

interface Compared {
  readonly outcome: Outcome | undefined;
  readonly smd: number;
}

/** A variable's figures in each column of the table, and the comparison of the groups that have any of its values. */
export type Described =
  | (Omit<Measured, "values"> & Compared & { readonly figures: readonly Measures[] })
  | (Omit<Counted, "ids"> & Compared & { readonly figures: readonly Counts[] });

const ONE_GROUP = { reason: "fewer than two groups have values" };

export function describeVariable(
  variable: Variable,
  grouping: Grouping,
  wanted: Wanted,
  options: RandomOptions,
): Described {
  const { groups, weights, hasReference } = grouping;

  function compare<Figures extends { n: number }>(
    figures: Figures[],
    between: (a: Figures, b: Figures) => number,
    test: (members: number[]) => Outcome,
  ): Compared & { figures: Figures[] } {
    const members = [...groups.keys()].filter((g) => groups[g]!.role === "group" && figures[g]!.n > 0);
    // Another group must not stand in for a reference that has no values.
    const lacksReference = hasReference && members[0] !== groups.findIndex(({ role }) => role === "group");
    const compared = members.map((g) => figures[g]!);
    return {
      figures,
      outcome: !wanted.tests ? undefined : members.length < 2 ? ONE_GROUP : test(members),
      smd: wanted.smd && !lacksReference ? standardizedDifference(compared, between, hasReference) : NaN,
    };
  }

  if ("ids" in variable) {
    const { ids: _, ...rest } = variable;
    const figures = groups.map(({ rows }) => countsIn(variable, rows, weights));
    const test = (members: number[]): Outcome => {
      const tableOf = (each: Float64Array | undefined): TwoWay => {
        const counts = members.map((g) => countsIn(variable, groups[g]!.rows, each).counts);
        return occupied(twoWay(concatenated(counts), members.length, variable.labels.length));
      };
      const rows = tableOf(undefined);
      if (rows.columnTotals.length < 2) return SAME_VALUES;
      if (!weights) return compareCounts(rows, options);
      return compareWeightedCounts(rows, tableOf(weights), tableOf(weights.map((weight) => weight ** 2)));
    };
    return { ...rest, ...compare(figures, betweenProportions, test) };
  }

  const { values: _, ...rest } = variable;
  const samples = groups.map(({ rows }) => sampleIn(variable, rows, weights));
  const figures = samples.map((sample, g) => measuresOf(sample, groups[g]!.rows.length));
  const test = (members: number[]): Outcome => {
    const compared = members.map((g) => samples[g]!);
    if (weights) return (variable.kind === "mean" ? compareWeightedMeans : compareWeightedRanks)(compared);
    return (variable.kind === "mean" ? compareMeans : compareRanks)(compared.map(({ values }) => values));
  };
  return { ...rest, ...compare(figures, betweenMeans, test) };
}
