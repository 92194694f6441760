import { counted } from "@ogive/data-frame/internal";
import { maximize, type Maximum } from "./scoring.ts";
import { type Separation, separationOf } from "./separation.ts";
import type { GlmProblem } from "./working-model.ts";

/** What a separated fit warns of, and repeats when it is printed. */
export const SEPARATION =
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
  if (maximum.outcome === "converged") return { maximum };
  const separation = separationOf(problem, maximum);
  if (separation.runaway.size > 0) return { maximum, separation };
  // A slow approach to a distant maximum looks like separation from its steps alone.
  const resumed = maximize(problem, maximum.coefficients) ?? maximum;
  const outcome = resumed.outcome === "separated" ? "unfinished" : resumed.outcome;
  return { maximum: finished({ ...resumed, outcome, iterations: maximum.iterations + resumed.iterations }, "The fit") };
}
