import type { Block } from "@ogive/linalg/internal";

/** A spline basis, before it is centred and its penalty is made diagonal. */
export interface RawBasis {
  readonly size: number;
  /** A row for each point and a column for each function. */
  evaluate(inputs: readonly Float64Array[]): Block;
  /** E, with a column for each function, where the penalty is E'E. */
  readonly penaltyRoot: Block;
  /** The coefficients of the functions that have no penalty. The first is the constant 1. */
  readonly unpenalized: readonly Float64Array[];
  /** Set if its functions have no natural scale, and are to get a root mean square of 1 on the data. */
  readonly isRescaled?: boolean;
}
