import { type LeastSquaresSolution, solveLeastSquares } from "@ogive/fit/internal";
import type { Absorber } from "./absorber.ts";
import type { Weights } from "./groups.ts";

/** A column less its fixed effects. */
export interface Within {
  readonly values: Float64Array;
  /** What a remainder is compared with, to say whether the column is aliased. */
  readonly length: number;
  /** Whether the effects explain all of it. Its values are then 0. */
  readonly isAbsorbed: boolean;
}

/** A search leaves more error than rounding does, so with several effects the tolerance is this many times wider. */
const SEARCHED = 1e5;

/** It overwrites the values. */
export function within(absorber: Absorber, values: Float64Array, tolerance: number): Within {
  const { before, after } = absorber.removeFrom(values);
  const isAbsorbed = absorber.effects.length > 0 && after <= tolerance * before;
  const length = absorber.system ? Math.hypot(before, SEARCHED * after) : before;
  return { values: isAbsorbed ? values.fill(0) : values, length, isAbsorbed };
}

/** By the theorem of Frisch, Waugh and Lovell, the coefficients and residuals are those of the fit with indicators. */
export function solveWithin(
  columns: readonly Within[],
  y: Float64Array,
  weights: Weights,
  { tolerance, design }: { tolerance: number; design: { intercept: boolean } },
): LeastSquaresSolution {
  const lengths = columns.map(({ length }) => length);
  return solveLeastSquares({ columns: valuesOf(columns), y, weights, intercept: design.intercept, lengths, tolerance });
}

export function valuesOf(columns: readonly Within[]): Float64Array[] {
  return columns.map(({ values }) => values);
}
