import { triangleOfColumns } from "@ogive/linalg/internal";
import { departures } from "../least-squares/estimable.ts";
import { dropAliased } from "../least-squares/factor.ts";
import type { Maximum } from "./scoring.ts";
import { type GlmProblem, WorkingModel } from "./working-model.ts";

/**
 * What a separated fit leaves open. The rows that are predicted perfectly carry no information in the limit, so only
 * what the other rows determine has a finite estimate.
 */
export interface Separation {
  /** The positions, among the problem's columns, of the coefficients that have no finite estimate. */
  readonly runaway: ReadonlySet<number>;
  /** For rows of the problem's columns: `"finite"`, at the `"edge"` of the mean's range, or `"unknown"`. */
  classify(columns: readonly Float64Array[], length: number): ("finite" | "edge" | "unknown")[];
}

const INVOLVED = 1e-7;

export function separationOf(problem: GlmProblem, maximum: Maximum): Separation {
  const { columns, y } = problem;
  const informs = informativeRows(problem, maximum);
  const n = informs.reduce((sum, flag) => sum + flag, 0);
  const factor = dropAliased(triangleOfColumns([...columns, y], informs), n);
  const sizes = columns.map((column) => Math.sqrt(column.reduce((sum, x, i) => sum + informs[i]! * x * x, 0)));
  const runaway = new Set(
    factor.aliases.flatMap(({ column, combination }) => [
      column,
      ...factor.kept.filter((j, k) => Math.abs(combination[k] ?? 0) * sizes[j]! > INVOLVED * sizes[column]!),
    ]),
  );

  /** The part of each linear predictor that grows without end; NaN for a row that has none. */
  const driftOf = (rows: readonly Float64Array[], length: number) => {
    const drift = new Float64Array(length).fill(NaN);
    for (const alias of factor.aliases) {
      departures(factor, alias, rows, Math.max(n, 1)).forEach((departure, i) => {
        if (departure !== 0) drift[i] = (drift[i] || 0) + departure * maximum.coefficients[alias.column]!;
      });
    }
    return drift;
  };
  // Between the nearest separated rows on either side, the data do not say where the line falls.
  let [below, above] = [-Infinity, Infinity];
  driftOf(columns, y.length).forEach((drift, i) => {
    if (problem.weights?.[i] === 0) return;
    if (y[i] === 0 && drift < 0) below = Math.max(below, drift);
    if (y[i] === 1 && drift > 0) above = Math.min(above, drift);
  });
  const isBeyond = (drift: number) => drift <= below * (1 - INVOLVED) || drift >= above * (1 - INVOLVED);
  return {
    runaway,
    classify: (rows, length) =>
      Array.from(driftOf(rows, length), (drift) => (drift !== drift ? "finite" : isBeyond(drift) ? "edge" : "unknown")),
  };
}

/** 1 for a row that takes part and is not predicted perfectly, and otherwise 0. */
function informativeRows(problem: GlmProblem, { eta, deviance }: Maximum): Float64Array {
  const { y, weights, family } = problem;
  const working = new WorkingModel(problem);
  working.moveTo(eta, false);
  const upper = family.range === "proportion" ? 1 : NaN;
  return working.pearson.map((residual, i) => {
    const weight = weights?.[i] ?? 1;
    const isPerfect = (y[i] === 0 || y[i] === upper) && residual ** 2 < 1e-6 * weight + 1e-13 * deviance;
    return Number(weight > 0 && !isPerfect);
  });
}
