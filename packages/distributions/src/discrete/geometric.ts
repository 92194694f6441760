import { meanOf } from "@ogive/numeric/internal";
import { defineFamily, type Family } from "../family.ts";
import { COUNTS } from "../fitting/usable-data.ts";
import { countLaw } from "../law/count.ts";
import { tailOfHazard } from "../law/from-scaled.ts";
import type { Law } from "../law/law.ts";
import { pointMass } from "../law/table.ts";
import { nonzeroChance } from "../parameters.ts";
import { fineUniform } from "../sampling/uniform.ts";
import { failuresBeforeSuccesses } from "./negative-binomial.ts";

/** The parameter of {@link geometric}. */
export interface GeometricParams {
  /** The chance of success in each trial, above 0. */
  p: number;
}

function law({ p }: GeometricParams): Law {
  if (p === 1) return pointMass(0);
  const hazard = -Math.log1p(-p);
  return countLaw({
    ...failuresBeforeSuccesses(1, p),
    density: (k) => ({ factor: p, exponent: -k * hazard }),
    smallerTail: (k) => tailOfHazard((k + 1) * hazard),
    draw: (random) => Math.floor(-Math.log(fineUniform(random)) / hazard),
    entropy: () => ((1 - p) * hazard) / p - Math.log(p),
  });
}

/**
 * The number of failures before the first success, counted from 0.
 *
 * @example
 * dist.geometric({ p: 0.2 }).pdf(0); // => 0.2
 */
export const geometric: Family<GeometricParams> = /* @__PURE__ */ defineFamily({
  name: "geometric",
  parameters: ["p"],
  resolve: ({ p }: GeometricParams) => ({ p: nonzeroChance(p, "p") }),
  law,
  data: COUNTS,
  estimate: (x) => ({ p: 1 / (1 + meanOf(x)) }),
});
