import { difference, innerProduct, sumOfSquares } from "@ogive/fit/internal";
import { type Block, transposed } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";
import type { EffectSystem } from "../random/effect-system.ts";
import { addEffects, mixEffects, sumByGroup } from "../random/products.ts";
import { along } from "../search/surface.ts";
import type { Conditional, RowFit } from "./conditional.ts";

/** The most probable random effects, given the data and the parameters. */
export interface Mode extends RowFit {
  readonly spherical: Float64Array;
  readonly eta: Float64Array;
  /** The deviance, plus the squares of the spherical effects. */
  readonly penalised: number;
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
    return { ...rows, spherical, eta, penalised: sumOf(rows.deviances) + sumOfSquares(spherical) };
  };
  let here = at(start);
  if (!(here.penalised < Infinity)) return undefined;
  for (let steps = 0, before = Infinity; steps < MOST_STEPS; steps++) {
    const isNewton =
      !conditional.isCanonical && system.factor(system.gram(conditional.derivatives(here.eta).observed), roots);
    if (!isNewton && !system.factor(system.gram(here.weights), roots)) return undefined;
    const slopes = difference(mixEffects(terms, roots.map(transposed), sumByGroup(terms, here.scores)), here.spherical);
    const step = cholesky.solve(slopes);
    const decrement = innerProduct(step, slopes);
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
