import { difference, innerProduct, sumOfSquares } from "@ogive/fit/internal";
import { type Block, transposed } from "@ogive/linalg/internal";
import type { EffectSystem } from "../random/effect-system.ts";
import { addEffects, mixEffects, sumByGroup } from "../random/products.ts";
import { along } from "../search/surface.ts";
import type { Conditional } from "./conditional.ts";
import type { RowFit } from "./row-kernels.ts";

/** The most probable random effects, given the data and the parameters. */
export interface Mode extends RowFit {
  readonly spherical: Float64Array;
  readonly eta: Float64Array;
  /** The deviance, plus the squares of the spherical effects. */
  readonly penalised: number;
  /** Its derivatives by those effects, over -2. They are 0 but for rounding error. */
  readonly slopes: Float64Array;
}

const MOST_STEPS = 100;
/** Bounds on the decrement. The determinant changes with the effects to first order, so they need every digit. */
const [DONE, CLOSE] = [1e-21, 1e-9];

/** Newton's method, which leaves the system factored at the mode. `fixed` is the linear predictor without random effects. */
export function findMode(
  system: EffectSystem,
  conditional: Conditional,
  roots: readonly Block[],
  fixed: Float64Array,
  start: Float64Array,
): Mode | undefined {
  const { terms, cholesky } = system;
  const at = (spherical: Float64Array): Mode => {
    const eta = addEffects(terms, mixEffects(terms, roots, spherical), fixed.slice());
    const rows = conditional.at(eta);
    const slopes = difference(mixEffects(terms, roots.map(transposed), sumByGroup(terms, rows.scores)), spherical);
    return { ...rows, spherical, eta, slopes, penalised: rows.deviances[0]! + sumOfSquares(spherical) };
  };
  let here = at(start);
  if (!(here.penalised < Infinity)) return undefined;
  for (let steps = 0, before = Infinity; steps < MOST_STEPS; steps++) {
    const isNewton =
      !conditional.isCanonical && system.factor(system.gram(conditional.derivatives(here.eta, here).observed), roots);
    if (!isNewton && !system.factor(system.gram(here.weights), roots)) return undefined;
    const step = cholesky.solve(here.slopes);
    const decrement = innerProduct(step, here.slopes);
    if (decrement < DONE || (decrement < CLOSE && decrement > before / 2)) return here;
    before = decrement;
    const ceiling = here.penalised + 1e-11 * (1 + here.penalised);
    let next = at(along(here.spherical, step, 1));
    for (let length = 1 / 2; !(next.penalised <= ceiling); length /= 2) {
      if (length < 1e-12) return undefined;
      next = at(along(here.spherical, step, length));
    }
    here = next;
  }
  return undefined;
}
