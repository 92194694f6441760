import { meanOf } from "@ogive/numeric/internal";
import { defineFamily, type Family } from "../family.ts";
import type { Law } from "../law/law.ts";
import { chance } from "../parameters.ts";
import { binomialLaw } from "./binomial.ts";

/** The parameter of {@link bernoulli}. */
export interface BernoulliParams {
  /** The chance of a 1. */
  p: number;
}

/** The binomial of one trial, with probabilities that are p and 1 - p to the last bit. */
function law({ p }: BernoulliParams): Law {
  const trial = binomialLaw(1, p);
  if (p === 0 || p === 1) return trial;
  trial.pdf = (x) => (x === 1 ? p : x === 0 ? 1 - p : 0);
  trial.tail = (_, upper) => (upper ? p : 1 - p);
  return trial;
}

/**
 * One trial: 1 with chance p, and otherwise 0.
 *
 * @example
 * dist.bernoulli.fit([true, false, true, true]).params.p; // => 0.75
 */
export const bernoulli: Family<BernoulliParams> = /* @__PURE__ */ defineFamily({
  name: "bernoulli",
  parameters: ["p"],
  resolve: ({ p }: BernoulliParams) => ({ p: chance(p, "p") }),
  law,
  data: { description: "0s and 1s", contains: (x) => x === 0 || x === 1 },
  estimate: (x) => ({ p: meanOf(x) }),
});
