import { counted } from "@ogive/display/internal";
import type { Family } from "./families.ts";
import { type Link, LINKS } from "./links.ts";
import { climb, type Peak, type Scoring } from "./scoring.ts";
import type { Separation } from "./separation.ts";
import { type Later, wait, type Waiting } from "./waiting.ts";

/** What else is asked of the rows once the search has stopped. */
export interface Settling extends Scoring {
  separation(peak: Peak): Later<Separation>;
  /**
   * Whether some normal means are on their way to 0, which the log and inverse links never reach. The deviance has
   * ceased to notice those rows, though one of them lies at 0 or beyond and the others leave a coefficient open.
   */
  isFading(peak: Peak): Later<boolean>;
}

/** A mean this small beside the greatest adds nothing to the fit. */
export const FADED = 1e-6;

/** What a separated fit warns of, and repeats when it is printed. */
export const SEPARATION: string =
  "Separation: some responses are predicted perfectly, so the fit did not converge. " +
  "The coefficients without a standard error have no finite estimate; confint bounds them on one side.";

/** A search that stopped short of the maximum, other than by separation, is an error. `subject` names the fit. */
export function finished<P extends Peak>(maximum: P | undefined, subject: string): P {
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

/** The user's own start. Unless it is optional, it is an error if it gives a mean that is out of range. */
export interface GivenStart {
  readonly coefficients: Float64Array;
  readonly isOptional: boolean;
}

/** A Pearson residual this large is of a row whose mean is stuck at the wrong end of its range. */
const STUCK = 1e100;

/** The maximum, if it can be reached from a given start. From far away a search can stall, or seem to be separated. */
export function* climbFromGiven(rows: Scoring, given: GivenStart | undefined): Waiting<Peak | undefined> {
  if (!given) return undefined;
  const { coefficients, isOptional } = given;
  if (!(yield* wait(rows.at(coefficients, coefficients)))) {
    if (isOptional) return undefined;
    throw new RangeError("start gives some rows a mean outside the family's range. Change it, or leave it out.");
  }
  const peak = yield* climb(rows, coefficients);
  return peak?.outcome === "converged" && peak.pearsonSquares < STUCK ? peak : undefined;
}

/** The maximum of a whole model, and what it leaves open if it is separated. `start` serves if `given` does not. */
export function* settleOn(
  rows: Settling,
  start: Float64Array,
  given?: GivenStart,
): Waiting<{ maximum: Peak; separation?: Separation }> {
  const maximum = (yield* climbFromGiven(rows, given)) ?? finished(yield* climb(rows, start), "The fit");
  if (maximum.outcome === "converged") {
    const isFading = canFade(rows.family, rows.link) && (yield* wait(rows.isFading(maximum)));
    return { maximum: isFading ? finished({ ...maximum, outcome: "boundary" }, "The fit") : maximum };
  }
  const separation = yield* wait(rows.separation(maximum));
  if (separation.runaway.size > 0) return { maximum, separation };
  // A slow approach to a distant maximum looks like separation from its steps alone.
  const resumed = (yield* climb(rows, maximum.coefficients)) ?? maximum;
  const outcome = resumed.outcome === "separated" ? "unfinished" : resumed.outcome;
  return { maximum: finished({ ...resumed, outcome, iterations: maximum.iterations + resumed.iterations }, "The fit") };
}

function canFade(family: Family, link: Link): boolean {
  return family.range === "real" && (link === LINKS.log || link === LINKS.inverse);
}
