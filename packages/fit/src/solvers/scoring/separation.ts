import { entry, frobeniusNorm, part } from "@ogive/linalg/internal";
import { departures } from "../least-squares/estimable.ts";
import type { Factor } from "../least-squares/factor.ts";
import type { Peak } from "./scoring.ts";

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

/** The unweighted factor of the `n` rows that are not predicted perfectly. */
export interface Informed {
  readonly factor: Factor;
  readonly n: number;
  readonly peak: Peak;
}

const INVOLVED = 1e-7;

/** A response at the end of its range is predicted perfectly if its squared Pearson residual is below this. */
export function perfectBelow({ deviance }: Peak): { perWeight: number; least: number } {
  return { perWeight: 1e-6, least: 1e-13 * deviance };
}

/** The part of each linear predictor that grows without end; NaN for a row that has none. */
export function driftOf({ factor, n, peak }: Informed, columns: readonly Float64Array[], length: number): Float64Array {
  const drift = new Float64Array(length).fill(NaN);
  for (const alias of factor.aliases) {
    departures(factor, alias, columns, n).forEach((departure, i) => {
      if (departure !== 0) drift[i] = (drift[i] || 0) + departure * peak.coefficients[alias.column]!;
    });
  }
  return drift;
}

/** Between the drifts of the nearest separated rows `below` and `above` 0, the data do not say where the line falls. */
export function separationOf(informed: Informed, below: number, above: number): Separation {
  const isBeyond = (drift: number) => drift <= below * (1 - INVOLVED) || drift >= above * (1 - INVOLVED);
  return {
    runaway: undetermined(informed.factor),
    classify: (columns, length) =>
      Array.from(driftOf(informed, columns, length), (drift) =>
        drift !== drift ? "finite" : isBeyond(drift) ? "edge" : "unknown",
      ),
  };
}

/** The aliased columns, and those that they are combinations of. */
export function undetermined(factor: Factor): Set<number> {
  return new Set(factor.aliases.flatMap((alias) => [alias.column, ...involvedIn(factor, alias)]));
}

/** The kept columns that an aliased one is a combination of. */
function involvedIn({ kept, r }: Factor, { combination }: Factor["aliases"][number]): number[] {
  const own = Math.hypot(...combination.map((_, i) => combination.reduce((sum, x, k) => sum + x * entry(r, i, k), 0)));
  return kept.filter((_, k) => Math.abs(combination[k] ?? 0) * frobeniusNorm(part(r, 0, k, k + 1, 1)) > INVOLVED * own);
}
