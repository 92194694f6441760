import { checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";
import { numberValued } from "../arguments/user-function.ts";
import { ConvergenceError } from "./convergence-error.ts";

/** Options of the root finders. */
export interface RootOptions {
  /** The absolute error allowed in the root. By default the search goes on to full precision. */
  tolerance?: number;
  /** The most evaluations of `f` after those at the ends. Default 5,000. */
  maxIterations?: number;
}

/** A place and the function's value there. */
export interface Point {
  x: number;
  y: number;
}

/** What a root finder starts from: a checked function, and two points on either side of a root. */
export interface Bracket {
  at: (x: number) => Point;
  ends: [Point, Point];
  maxIterations: number;
  /** Half the width at which a bracket around `x` is narrow enough. */
  slack: (x: number) => number;
}

/** Checks the arguments of a root finder. */
export function openBracket(
  f: (x: number) => number,
  a: number,
  b: number,
  options: RootOptions,
  caller: string,
): Bracket {
  checkOptions(options, ["tolerance", "maxIterations"], caller);
  const tolerance = checkNumber(options.tolerance ?? 0, "tolerance", { min: 0 });
  const maxIterations = checkInteger(options.maxIterations ?? 5000, "maxIterations", { min: 1 });
  const checked = numberValued(f);
  const at = (x: number): Point => ({ x, y: checked(x) });
  const ends: [Point, Point] = [at(checkNumber(a, "a")), at(checkNumber(b, "b"))];
  if (Math.sign(ends[0].y) * Math.sign(ends[1].y) > 0) {
    throw new RangeError(
      `f must change sign between a and b to bracket a root, but f(${a}) is ${ends[0].y} and f(${b}) is ${ends[1].y}.`,
    );
  }
  return {
    at,
    ends,
    maxIterations,
    slack: (x) => Math.max(tolerance / 2, Number.EPSILON * Math.abs(x), Number.MIN_VALUE),
  };
}

/** The place where the search ended, unless `f` grew on the way there and still does close by: that is a pole. */
export function closeBracket({ at, ends, slack }: Bracket, found: Point): number {
  const height = Math.abs(found.y);
  if (ends.every((end) => height <= Math.abs(end.y))) return found.x;
  const fallsTowards = (end: Point): boolean => {
    const gap = end.x - found.x;
    return (
      Math.abs(gap) > 0 &&
      Math.abs(at(found.x + Math.sign(gap) * Math.min(Math.abs(gap), 1024 * slack(found.x))).y) < height / 2
    );
  };
  if (height < Infinity && !ends.every(fallsTowards)) return found.x;
  throw new ConvergenceError(
    `The search did not converge to a root: f changes sign at a pole near ${found.x}.`,
    found.x,
  );
}

/** The error for a search that ran out of iterations. */
export function outOfIterations({ maxIterations }: Bracket, estimate: number): ConvergenceError {
  return new ConvergenceError(`The search for a root did not converge in ${maxIterations} iterations.`, estimate);
}
