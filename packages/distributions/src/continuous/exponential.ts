import { meanOf } from "@ogive/numeric/internal";
import { defineFamily, type Family } from "../family.ts";
import { noMaximum, NON_NEGATIVES } from "../fitting/usable-data.ts";
import { fromScaled, hazardAt, type ScaledLaw, tailOfHazard } from "../law/from-scaled.ts";
import type { Law } from "../law/law.ts";
import { POWER_EDGE, withPowerEnd } from "../law/power-end.ts";
import { positive } from "../parameters.ts";
import { fineUniform } from "../sampling/uniform.ts";
import { gammaLaw } from "./gamma.ts";

/** The parameter of {@link exponential}. */
export interface ExponentialParams {
  /** One over the mean, above 0. Default 1. */
  rate?: number;
}

function law({ rate }: Required<ExponentialParams>): Law {
  const body: ScaledLaw = {
    ...gammaLaw(1, rate, 1),
    density: (x) => ({ factor: rate, exponent: -rate * x }),
    smallerTail: (x) => tailOfHazard(rate * x),
    invert: (p, upper) => hazardAt(p, upper) / rate,
    draw: (random) => -Math.log(fineUniform(random)) / rate,
  };
  return fromScaled(withPowerEnd(body, "lower", POWER_EDGE / rate, 1));
}

/**
 * The exponential distribution: the wait for an event that comes at a steady rate.
 *
 * @example
 * dist.exponential({ rate: 2 }).median; // => 0.3465736
 */
export const exponential: Family<ExponentialParams> = /* @__PURE__ */ defineFamily({
  name: "exponential",
  parameters: ["rate"],
  resolve: ({ rate }: ExponentialParams) => ({ rate: positive(rate, "rate", 1) }),
  law,
  data: NON_NEGATIVES,
  estimate(x) {
    if (meanOf(x) === 0) throw noMaximum("every value is 0");
    return { rate: 1 / meanOf(x) };
  },
});
