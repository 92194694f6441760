import { counted } from "@ogive/display/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { dropAliased } from "../least-squares/factor.ts";
import { invertAll, LINKS } from "./links.ts";
import { maximize, type Maximum } from "./scoring.ts";
import { type Separation, separationOf } from "./separation.ts";
import type { GlmProblem } from "./working-model.ts";

/** A mean this small beside the greatest adds nothing to the fit. */
const FADED = 1e-6;

/** What a separated fit warns of, and repeats when it is printed. */
export const SEPARATION: string =
  "Separation: some responses are predicted perfectly, so the fit did not converge. " +
  "The coefficients without a standard error have no finite estimate; confint bounds them on one side.";

/** A search that stopped short of the maximum, other than by separation, is an error. `subject` names the fit. */
export function finished(maximum: Maximum | undefined, subject: string): Maximum {
  if (!maximum) {
    throw new RangeError(`${subject} has no coefficients that keep every mean in range. Try another link.`);
  }
  if (maximum.outcome === "boundary") {
    const cause = "a fitted mean is at the edge of its range";
    throw new RangeError(`${subject} did not converge: ${cause}. Try the family's default link.`);
  }
  if (maximum.outcome === "unfinished") {
    const advice = "Raise maxIterations, try another link, or simplify the model.";
    throw new RangeError(`${subject} did not converge in ${counted(maximum.iterations, "iteration")}. ${advice}`);
  }
  return maximum;
}

/** The maximum of a whole model, and what it leaves open if it is separated. */
export function settle(problem: GlmProblem, start: Float64Array): { maximum: Maximum; separation?: Separation } {
  const maximum = finished(maximize(problem, start), "The fit");
  if (maximum.outcome === "converged") {
    return { maximum: isFading(problem, maximum) ? finished({ ...maximum, outcome: "boundary" }, "The fit") : maximum };
  }
  const separation = separationOf(problem, maximum);
  if (separation.runaway.size > 0) return { maximum, separation };
  // A slow approach to a distant maximum looks like separation from its steps alone.
  const resumed = maximize(problem, maximum.coefficients) ?? maximum;
  const outcome = resumed.outcome === "separated" ? "unfinished" : resumed.outcome;
  return { maximum: finished({ ...resumed, outcome, iterations: maximum.iterations + resumed.iterations }, "The fit") };
}

/**
 * Whether some normal means are on their way to 0, which the log and inverse links never reach. The deviance has
 * ceased to notice those rows, though one of them lies at 0 or beyond and the others leave a coefficient open.
 */
function isFading(problem: GlmProblem, { eta }: Maximum): boolean {
  const { family, link, columns, weights, y } = problem;
  if (family.range !== "real" || (link !== LINKS.log && link !== LINKS.inverse)) return false;
  const means = invertAll(link, eta).map((mean, i) => (weights?.[i] === 0 ? 0 : mean));
  const negligible = FADED * means.reduce((most, mean) => Math.max(most, Math.abs(mean)), 0);
  const informs = means.map((mean) => Number(Math.abs(mean) > negligible));
  if (!means.some((mean, i) => !informs[i] && y[i]! / mean <= 0 && mean !== 0)) return false;
  const n = informs.reduce((sum, flag) => sum + flag, 0);
  return dropAliased(triangleOfColumns([...columns, y], informs), n).aliases.length > 0;
}
