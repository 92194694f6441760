import {
  FADED,
  type GlmProblem,
  informativeRows,
  invertAll,
  largest,
  type Peak,
  runNow,
  settleOn,
  undetermined,
} from "@ogive/fit/internal";
import { breaches, factorOn, relationsOf } from "./estimable.ts";
import type { WithinSolution } from "./estimation.ts";
import type { Sample } from "./sample.ts";
import type { WithinSearch } from "./scoring.ts";

/** Stands among the runaway coefficients for the effects, which have no positions. */
const EFFECTS = -1;

/**
 * The maximum, and what it leaves open if it is separated. No single group is, since those were removed. But a term can
 * be, and so can a combination of groups, which leaves every slope finite.
 */
export function settleWithin(
  sample: Sample,
  problem: GlmProblem,
  search: WithinSearch,
): { maximum: Peak; open: WithinSolution["open"] } {
  const kept = search.factor.kept.map((j) => sample.columns[j]!);
  let open: WithinSolution["open"];
  const separation = (peak: Peak) => {
    const informs = informativeRows(problem, peak, search.predictors(peak.coefficients));
    const runaway = new Set(informs.includes(1) ? undetermined(factorOn(sample, kept, informs)) : kept.keys());
    const relations = informs.includes(1)
      ? relationsOf(sample, factorOn(sample, sample.columns, informs), informs)
      : [NOTHING];
    const own = { columns: sample.columns.map((read) => read()), length: sample.n };
    const groups = sample.effects.map(({ ids }) => ids);
    if (breaches(relations, own, groups).includes(1)) runaway.add(EFFECTS);
    open = { runaway, relations };
    return { runaway, classify: () => [] };
  };
  const isFading = (peak: Peak) => {
    const means = invertAll(problem.link, search.predictors(peak.coefficients));
    const negligible = FADED * largest(means);
    const informs = means.map((mean) => Number(Math.abs(mean) > negligible));
    if (!means.some((mean, i) => !informs[i] && problem.y[i]! / mean <= 0)) return false;
    return factorOn(sample, kept, informs).aliases.length > 0;
  };
  const found = runNow(settleOn({ ...search.rows, separation, isFading }, search.start));
  return { maximum: found.maximum, open: found.separation && open };
}

/** What no row keeps, for a fit in which none informs. */
const NOTHING = { multiples: new Float64Array(0), effects: [], tolerance: -1 };
