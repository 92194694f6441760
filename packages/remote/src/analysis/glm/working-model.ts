import type { Scope } from "../../query/scope.ts";
import { onlyIf } from "../../query/value.ts";
import { combination, flushed } from "./arithmetic.ts";
import { FAMILIES_SQL } from "./families.ts";
import { LINKS_SQL, type MeanSql } from "./links.ts";
import type { Problem } from "./problem.ts";

/** A row of the weighted least squares problem that stands in for the likelihood. Where its mean is out of range, all is missing. */
export interface WorkingRow {
  readonly mean: MeanSql;
  /** The response less the mean. */
  readonly error: string;
  readonly weight: string;
  /** The weight times the working residual. */
  readonly score: string;
  readonly pearsonSquare: string;
}

export function predictorAt(scope: Scope, { columns, offset }: Problem, coefficients: Float64Array): string {
  return combination(scope, columns, coefficients, offset);
}

export function workingRow(scope: Scope, problem: Problem, eta: string): WorkingRow {
  const family = FAMILIES_SQL[problem.family.name];
  const found = LINKS_SQL[problem.link].invert(scope, eta);
  const mean = { ...found, value: scope.short(onlyIf(family.allows(scope, found), found.value)) };
  const variance = scope.short(family.variance(mean));
  const error = scope.short(family.error(problem.y, mean));
  const [ratio, residual] = [flushed(scope, scope.short(`(${mean.slope} / ${variance})`)), flushed(scope, error)];
  return {
    mean,
    error,
    weight: `(${problem.weight} * ${ratio} * ${flushed(scope, mean.slope)})`,
    score: `(${problem.weight} * ${ratio} * ${residual})`,
    pearsonSquare: `(${problem.weight} * (${residual} * ${residual} / ${variance}))`,
  };
}

/** The call for the deviance at these means. */
export function devianceCall(scope: Scope, { family, y, weight }: Problem, mean: MeanSql): string {
  return `sum(${weight} * ${scope.short(FAMILIES_SQL[family.name].unitDeviance(scope, y, mean))})`;
}

/** The condition that the response is at an end of its range, or `undefined` if the range has none. */
export function isAtEnd({ family, y }: Problem): string | undefined {
  return family.range === "proportion" ? `(${y} = 0 OR ${y} = 1)` : family.range === "count" ? `(${y} = 0)` : undefined;
}
