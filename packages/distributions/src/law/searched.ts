import { findMode } from "../search/find-mode.ts";
import { newtonQuantile } from "../search/newton-quantile.ts";
import { fromScaled, type ScaledLaw } from "./from-scaled.ts";
import type { Law } from "./law.ts";

/** A continuous law with no formula for its quantiles or its mode. */
export type UnsearchedLaw = Omit<ScaledLaw, "invert" | "mode">;

/** Finds the quantiles and the mode by searching. `typical` is the size of a value in the body of the law. */
export function searchedLaw(given: UnsearchedLaw, typical: number): Law {
  const law: Law = fromScaled({
    ...given,
    invert: (p, upper) => newtonQuantile(law, p, upper, typical),
    mode: () => findMode(law, []),
  });
  return law;
}
