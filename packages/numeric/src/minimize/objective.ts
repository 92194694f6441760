import type { Box } from "../arguments/point.ts";

/** A function to minimise that counts its evaluations, and is `Infinity` outside its box and wherever it is undefined. */
export interface Objective {
  at(x: number[]): number;
  /** The user's own derivatives, which are NaN outside the box. */
  gradient?: ((x: number[]) => number[]) | undefined;
  box: Box;
  /** The place of each variable in the user's list, which may also hold fixed ones. */
  places: number[];
  /** Whether the allowed evaluations are used up. */
  spent(): boolean;
}

/** A point and the objective's value there. */
export interface Trial {
  x: number[];
  value: number;
}

/** Where a search ended and, unless that is a minimum, why. */
export interface Outcome extends Trial {
  failure?: string;
}

const RUNAWAY = 1e150;

/** The reason why a search that has reached `best` cannot go on, if there is one. */
export function obstacle(objective: Objective, best: Trial): string | undefined {
  if (best.value === -Infinity || best.x.some((xi) => !(Math.abs(xi) < RUNAWAY)))
    return "f keeps falling, and has no minimum that way";
  return objective.spent() ? "f may have no minimum, or maxEvaluations is too low" : undefined;
}
