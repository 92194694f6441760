import type { Scaling } from "./problem.ts";
import type { Search } from "./search.ts";

/** Half the mean deviance as a function of the working coefficients, which start at 0 and which only it changes. */
export interface Loss {
  /** Of the columns. */
  readonly scalings: readonly Scaling[];
  /** Only a gaussian response is scaled, and its lambda with it. */
  readonly response: Scaling;
  /** Of a typical pull. */
  readonly unit: number;
  /** Brings the search to the minimum of this loss plus the penalty. */
  minimize(search: Search): void;
  /** How fast it falls as coefficient j rises. */
  pull(j: number): number;
  /** The weighted mean, in working units. */
  deviance(coefficients: Float64Array): number;
}
