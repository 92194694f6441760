import { Random } from "@ogive/numeric";
import { indexRange } from "@ogive/numeric/internal";
import type { Statistic } from "./statistic.ts";
import { allRows, type Units } from "./units.ts";

/** In standard errors. An iterative fit moves by far less when its groups come in another order. */
const NEGLIGIBLE = 1e-3;
const ROUNDING = 1e-9;

/** Gives every cluster the name of another in its stratum (Sattolo 1986). It is no part of the user's random stream. */
function otherNames({ count, strata }: Units): Int32Array {
  const [names, random] = [indexRange(0, count), new Random(1)];
  for (const members of strata) {
    for (let i = members.length - 1; i > 0; i--) {
      const [a, b] = [members[i]!, members[random.integer(i)]!];
      [names[a], names[b]] = [names[b]!, names[a]!];
    }
  }
  return names;
}

/**
 * The terms that change when the clusters of the data themselves swap their names, as each cluster's own coefficient
 * does. Their replicates mean nothing once clusters are renamed. A statistic that is random cannot be tried so.
 */
export function termsThatUseNames(statistic: Statistic, units: Units, stdErrors: readonly number[]): Set<number> {
  const { values } = statistic.original;
  const changedBy = (names?: Int32Array): number[] => {
    const outcome = statistic.replicate(allRows(units, names), new Set(values.keys()));
    return [...values.keys()].filter((j) => {
      const [before, after] = [values[j]!, "values" in outcome ? outcome.values[j]! : NaN];
      const allowed = Math.max(NEGLIGIBLE * stdErrors[j]! || 0, ROUNDING * Math.abs(before));
      return !Number.isNaN(before) && after !== before && !(Math.abs(after - before) <= allowed);
    });
  };
  const changed = changedBy(otherNames(units));
  const random = changed.length > 0 ? changedBy() : [];
  return new Set(changed.filter((j) => !random.includes(j)));
}
