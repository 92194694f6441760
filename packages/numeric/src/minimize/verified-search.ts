import { clamp, isInside, type Box } from "../arguments/point.ts";
import { differenceStep } from "../calculus/partial-derivatives.ts";
import { along, diagonal, dot } from "../dense/vectors.ts";
import { bfgs } from "./bfgs.ts";
import { boxedStep, landing } from "./boxed-step.ts";
import { diagonalModel, fullModel, type LocalModel } from "./local-model.ts";
import { obstacle, type Objective, type Outcome, type Trial } from "./objective.ts";
import { restartedSearch, type Stage } from "./restarted-search.ts";

/** In more variables than this, a simplex that stalls on a kink is no evidence of a minimum. */
const MOST_ROUGH_VARIABLES = 2;
const LEVEL = "f is level where it stopped, so no one point there is lowest";
const ROUGH = "it stopped at a kink, or at the edge of where f is finite, and cannot tell whether that is a minimum";

/** A descent from the model, cut short so that a new model can follow the objective's changing scales. */
function descend(objective: Objective, from: Trial, model: LocalModel, tolerance: number): Trial {
  const steps = model.axes.map(differenceStep);
  return bfgs(objective, from, {
    ...model,
    differenceStep: (xi, i) => Math.max(steps[i]!, 1e3 * Number.EPSILON * Math.abs(xi)),
    scales: steps,
    tolerance,
    iterations: 50 + 10 * steps.length,
  });
}

/** A lower point along one of the model's doubtful directions, as there is at a saddle or a maximum. */
function escape(objective: Objective, from: Trial, { doubtful }: LocalModel, noise: number): Trial | undefined {
  for (const direction of doubtful) {
    for (let length = 1; length > 1e-6; length /= 4) {
      for (const side of [length, -length]) {
        const x = clamp(objective.box, along(from.x, direction, side));
        const value = objective.at(x);
        if (value < from.value - noise) return { x, value };
      }
    }
  }
  return undefined;
}

/** Whether the objective fell on the way from `start`, in one variable or in all, and stays level beyond `best`. */
function levelsOff(objective: Objective, start: Trial, best: Trial, noise: number): boolean {
  const way = along(best.x, start.x, -1);
  return [way, ...diagonal(way)].some((direction) => {
    const beyond = along(best.x, direction, 1);
    if (!isInside(objective.box, beyond) || !(Math.abs(objective.at(beyond) - best.value) <= noise)) return false;
    return objective.at(along(best.x, direction, -1)) > best.value + 1e4 * noise;
  });
}

/** Puts on its bound each variable that the error of its slope cannot tell from there. */
function ontoBounds({ lower, upper }: Box, x: number[], { axes }: LocalModel): number[] {
  return axes.map(({ second, firstError, step }, i) => {
    const doubt = Math.min((10 * firstError) / Math.abs(second), 1e-4 * step);
    return [lower[i]!, upper[i]!].find((bound) => Math.abs(bound - x[i]!) <= doubt) ?? x[i]!;
  });
}

/**
 * BFGS, whose end is put to the test of accurate first and second derivatives: Newton's step must promise nothing more,
 * and no direction may curve down. Where the objective has no such derivatives, the `rough` stages take over.
 */
export function verifiedSearch(objective: Objective, start: Trial, rough: Stage[], tolerance: number): Outcome {
  let best = descend(objective, start, diagonalModel(objective, start), tolerance);
  for (;;) {
    const failure = obstacle(objective, best);
    if (failure !== undefined) return { ...best, failure };
    const from = best;
    const model = fullModel(objective, from);
    const noises = model.axes.filter(({ variation }) => variation > 0).map(({ noise }) => noise);
    const noise = 10 * (noises.length > 0 ? Math.min(...noises) : Number.EPSILON * Math.abs(from.value));
    const isNear = (x: number[]): boolean => x.every((xi, i) => Math.abs(xi - from.x[i]!) <= tolerance * Math.abs(xi));
    const gains = ({ x, value }: Trial): boolean => value < from.value - noise && !isNear(x);

    best = descend(objective, from, model, tolerance);
    if (!gains(best)) best = escape(objective, best, model, noise) ?? best;
    if (gains(best) || obstacle(objective, best)) continue;
    if (model.axes.every(({ variation }) => variation === 0)) return { ...best, failure: LEVEL };
    if (levelsOff(objective, start, best, noise)) return { ...best, failure: LEVEL };

    const newton = boxedStep(objective.box, from.x, model.gradient, model.inverseHessian);
    const x = ontoBounds(objective.box, landing(from.x, newton, 1), model);
    const promised = -dot(newton.step, model.gradient);
    if (model.complete && (promised <= Math.max(100 * noise, tolerance * Math.abs(from.value)) || isNear(x))) {
      // Slopes place a minimum far more precisely than values do.
      const value = objective.at(x);
      return value <= best.value + noise ? { x, value } : best;
    }

    if (rough.length > 0) best = restartedSearch(objective, best, rough, tolerance);
    if (best.value < from.value - Math.max(noise, tolerance * Math.abs(from.value)) && !isNear(best.x)) continue;
    if (obstacle(objective, best)) continue;
    return rough.length > 0 && x.length <= MOST_ROUGH_VARIABLES ? best : { ...best, failure: ROUGH };
  }
}
