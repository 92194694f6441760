import { counted } from "@ogive/display/internal";
import { entry, rowMajor, symmetricEigen } from "@ogive/linalg/internal";
import { addMultiple, innerProduct } from "../least-squares/vectors.ts";
import { maximizePenalized } from "./irls.ts";
import { type PenalizedProblem, ridgeOf } from "./problem.ts";
import { remlDerivatives, type RemlDerivatives, remlPoint, type RemlPoint } from "./reml.ts";
import { isRunningAway } from "./runaway.ts";

/** The gradient is in degrees of freedom, so these need no scale. */
const SETTLED = 1e-7;
/** Enough, where rounding in the criterion hides any further gain. */
const NEARLY_SETTLED = 1e-3;
const LONGEST_STEP = 5;
/** How far a logarithm may go from its start. Beyond that a penalty is as good as absent, or infinite. */
const REACH = 45;
/** Up to this many operations, every step has the exact Hessian. */
const CHEAP = 3e7;

/**
 * The nearest minimum of the criterion, by Newton's method on the logarithms of the smoothing parameters, or an error
 * that says why none was reached. It ends as `"separated"` if a smooth is on its way to predicting responses perfectly.
 */
export function descendFrom(
  problem: PenalizedProblem,
  start: RemlPoint,
  onStep: (point: RemlPoint) => void,
): RemlPoint | RangeError {
  const { y, columns, penalties, maxIterations } = problem;
  const isCheap = y.length * columns.length ** 2 * penalties.length < CHEAP;
  for (let iteration = 1, here = start; ; iteration++) {
    onStep(here);
    if (isRunningAway(problem, here)) return { ...here, maximum: { ...here.maximum, outcome: "separated" } };
    const derivatives = remlDerivatives(problem, here, isCheap || iteration > 20);
    const slopes = derivatives.gradient.map((slope, j) =>
      Math.sign(slope) * (start.logLambdas[j]! - here.logLambdas[j]!) >= REACH ? 0 : slope,
    );
    const steepest = Math.max(0, ...slopes.map(Math.abs));
    if (steepest < SETTLED) return here;
    const step = newtonStep(here, { ...derivatives, gradient: slopes });
    const next = iteration < maxIterations ? descend(problem, here, step, derivatives) : undefined;
    if (steepest < NEARLY_SETTLED && !(next && next.value < here.value)) return next ?? here;
    if (!next) return failure(iteration, maxIterations);
    here = next;
  }
}

function failure(iteration: number, maxIterations: number): RangeError {
  const [cause, advice] =
    iteration < maxIterations
      ? [": no smoother or rougher fit keeps its means in range and does better", "Try another link, or a smaller k."]
      : [` in ${counted(iteration, "iteration")}`, "Raise maxIterations, or simplify the model."];
  return new RangeError(`The search for the smoothing parameters did not converge${cause}. ${advice}`);
}

/** For the criterion at the best dispersion. Negative curvature is taken as positive, so the step goes downhill. */
function newtonStep({ best }: RemlPoint, { gradient, hessian, mixed }: RemlDerivatives): Float64Array {
  const curvature = (j: number, k: number) => entry(hessian, j, k) - (mixed[j]! * mixed[k]!) / best.curvature;
  const active = [...gradient.keys()].filter((j) => Math.abs(gradient[j]!) > SETTLED / 2 || curvature(j, j) > 1e-4);
  const entries = Float64Array.from(active.flatMap((j) => active.map((k) => curvature(j, k))));
  const { values, vectors } = symmetricEigen(rowMajor(active.length, active.length, entries));
  const step = new Float64Array(gradient.length);
  values.forEach((value, k) => {
    const along = active.reduce((sum, j, i) => sum + entry(vectors, i, k) * gradient[j]!, 0);
    active.forEach((j, i) => (step[j]! -= (entry(vectors, i, k) * along) / Math.max(Math.abs(value), 1e-10)));
  });
  const shrink = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
  // On the way to an infinite penalty the criterion falls as exp(-log λ), and Newton's steps would all be 1.
  const isInTail = (j: number) =>
    gradient[j]! > -0.02 && step[j]! > 0 && Math.abs(curvature(j, j) + gradient[j]!) < -0.05 * gradient[j]!;
  return step.map((length, j) => (isInTail(j) ? LONGEST_STEP : length) * shrink);
}

/** Halves the step until the criterion is no higher. */
function descend(
  problem: PenalizedProblem,
  here: RemlPoint,
  step: Float64Array,
  { gradient, movements }: RemlDerivatives,
): RemlPoint | undefined {
  const rounding = 1e-13 * (Math.abs(here.value) + problem.n);
  const promise = Math.abs(innerProduct(step, gradient));
  for (let length = 1; length === 1 || (length > 1e-6 && length * promise > rounding); length /= 2) {
    const logLambdas = here.logLambdas.map((value, j) => value + length * step[j]!);
    const guess = here.maximum.coefficients.slice();
    // A shrinking coefficient is nearly linear in 1/λ, and a growing one in λ.
    step.forEach((each, j) => {
      addMultiple(guess, -Math.sign(each) * Math.expm1(-Math.abs(length * each)), movements[j]!);
    });
    const maximum = maximizePenalized(problem, ridgeOf(problem, logLambdas), [guess, here.maximum.coefficients]);
    const next = maximum?.outcome === "converged" ? remlPoint(problem, logLambdas, maximum) : undefined;
    if (next && next.value <= here.value + rounding) return next;
  }
  return undefined;
}
