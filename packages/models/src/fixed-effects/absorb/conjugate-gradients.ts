import { counted } from "@ogive/display/internal";
import type { FitProgress } from "@ogive/fit";
import { addMultiple, innerProduct, multiplyInto } from "@ogive/fit/internal";
import { approximateFactor, type Preconditioner } from "./approximate-factor.ts";
import { addProduct } from "./product.ts";
import type { ReducedSystem } from "./reduced-system.ts";

export interface Limits {
  /** For one column. */
  readonly maxIterations?: number | undefined;
  readonly onProgress?: ((progress: FitProgress) => void) | undefined;
}

const MOST_ITERATIONS = 10_000;
/** A search that needs more is of a poorly connected panel, which repays the cost of a factor. */
const BEFORE_FACTORING = 60;
/** The system is singular. This keeps rounding errors from growing along what it leaves open. */
const RIDGE = 1e-14;

/** Solves a reduced system by preconditioned conjugate gradients (Hestenes and Stiefel 1952). */
export class ConjugateGradients {
  readonly #system: ReducedSystem;
  readonly #limits: Limits;
  readonly #inverseMasses: Float64Array;
  #factor: Preconditioner | undefined;
  #iterations = 0;

  constructor(system: ReducedSystem, limits: Limits) {
    this.#system = system;
    this.#limits = limits;
    this.#inverseMasses = system.masses.map((mass) => (mass > 1e-300 ? 1 / mass : 0));
  }

  /** Whether every search so far has been short, so that its rounding errors have had no time to grow. */
  get isEasy(): boolean {
    return !this.#factor;
  }

  /** The sum of squares that each group's mean would take off the column with this right side. */
  squaresOf(sums: Float64Array): number {
    return sums.reduce((total, sum, j) => total + sum * this.#inverseMasses[j]! * sum, 0);
  }

  /** Stops once the residual's squares are below `target`. It overwrites `residual`, which starts as the right side. */
  solve(residual: Float64Array, target: number): Float64Array {
    const { size, masses } = this.#system;
    const { maxIterations = MOST_ITERATIONS, onProgress } = this.#limits;
    const vector = () => new Float64Array(size);
    const [solution, direction, guide, product] = [vector(), vector(), vector(), vector()];
    for (let iteration = 0, previous = Infinity; ; iteration++) {
      if (iteration === BEFORE_FACTORING && !this.#factor) {
        this.#factor = approximateFactor(this.#system);
        previous = Infinity;
      }
      if (this.#factor) {
        guide.set(residual);
        this.#factor(guide);
      } else multiplyInto(guide, residual, this.#inverseMasses);
      const squares = innerProduct(residual, guide);
      if (squares <= target) return solution;
      if (iteration === maxIterations || Number.isNaN(squares))
        throw unabsorbed(`in ${counted(iteration, "iteration")}`);
      onProgress?.({ iteration: ++this.#iterations, objective: squares });
      for (let j = 0; j < size; j++) {
        direction[j] = guide[j]! + (squares / previous) * direction[j]!;
        product[j] = RIDGE * masses[j]! * direction[j]!;
      }
      addProduct(this.#system, direction, product);
      const length = squares / innerProduct(direction, product);
      addMultiple(solution, length, direction);
      addMultiple(residual, -length, product);
      previous = squares;
    }
  }
}

export function unabsorbed(when: string): RangeError {
  const cause = "Few rows link their groups, or the weights differ by many orders of magnitude";
  const advice = "Keep the best connected part of the data, absorb fewer effects, or for feols raise maxIterations";
  return new RangeError(`The fixed effects did not converge ${when}. ${cause}. ${advice}.`);
}
