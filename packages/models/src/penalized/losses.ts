import { takeFloat64 } from "@ogive/data-frame/internal";
import { familyNamed, firstStep, LINKS, settle } from "@ogive/fit/internal";
import { gaussianLosses } from "./gaussian-loss.ts";
import { GlmLoss } from "./glm-loss.ts";
import type { Loss } from "./loss.ts";
import { type NetProblem, standardized } from "./problem.ts";

/** The loss of these rows, less any positions among them that are held out. Each row has a weight above 0. */
export function lossesOf(problem: NetProblem, rows: Int32Array): (heldOut?: Int32Array) => Loss {
  const quick = problem.family === "gaussian" ? gaussianLosses(problem, rows) : undefined;
  return (heldOut) => {
    const isHeldOut = new Set(heldOut);
    const kept = heldOut ? rows.filter((_, i) => !isHeldOut.has(i)) : rows;
    checkUnpenalised(problem, kept, (j) => problem.factors[j] === 0);
    if (quick) return quick(heldOut) ?? gaussianLosses(problem, kept)()!;
    return new GlmLoss(standardized(problem, kept), problem.family, problem.intercept);
  };
}

/** No penalty holds these columns or the intercept, so they must have one finite solution by themselves. */
export function checkUnpenalised(problem: NetProblem, rows: Int32Array, isFree: (column: number) => boolean): void {
  const taken = (values: Float64Array) => takeFloat64(values, rows);
  const y = taken(problem.y);
  const isAtEnd = problem.family !== "gaussian" && (y[0] === 0 || (y[0] === 1 && problem.family === "binomial"));
  if (isAtEnd && y.every((value) => value === y[0])) {
    throw new RangeError(`The response is ${y[0]} in every row, so a ${problem.family} model has no finite fit.`);
  }
  const free = problem.columns.filter((_, j) => isFree(j)).map(taken);
  if (free.length === 0) return;
  const family = familyNamed(problem.family);
  const model = {
    columns: problem.intercept ? [y.map(() => 1), ...free] : free,
    y,
    weights: problem.weights && taken(problem.weights),
    offset: problem.offset && taken(problem.offset),
    family,
    link: LINKS[family.links[0]!],
    maxIterations: 100,
  };
  const { factor, coefficients } = firstStep(model);
  const advice = "Give them a penalty, with a lambda and penaltyFactors above 0.";
  if (factor.aliases.length > 0) throw new RangeError(`The terms that have no penalty are collinear. ${advice}`);
  if (problem.family !== "gaussian" && settle(model, coefficients).separation) {
    throw new RangeError(`The terms that have no penalty separate the outcomes, so they have no finite fit. ${advice}`);
  }
}
