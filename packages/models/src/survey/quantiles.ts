import { floatVector, takeFloat64 } from "@ogive/data-frame/internal";
import { checkNumber, countAtMost, type Numbers, orderOf, runningSums, toFloat64 } from "@ogive/numeric/internal";
import { measured } from "./domains.ts";
import { type Estimand, symmetric } from "./estimates.ts";
import type { Sample } from "./sample.ts";
import { linearizedMean } from "./totals.ts";

/** A share of the weight that falls short by only this much of itself has reached a probability. */
const ROUNDING = 8 * Number.EPSILON;

/** The interval is Woodruff's (1952): that of the share up to the quantile, passed through the quantile function. */
export function quantilesOf(sample: Sample, name: string, p: number | Numbers): Estimand {
  const read = measured(sample, name, "quantile");
  const probabilities = toFloat64(typeof p === "number" ? [p] : p, "p").slice();
  if (probabilities.length === 0) throw new RangeError("quantile needs at least one probability.");
  for (const probability of probabilities) checkNumber(probability, "p", { min: 0, max: 1 });
  return {
    title: `Quantiles of ${name}`,
    variables: [name],
    prepare: () => ({
      label: ["probability", floatVector(probabilities)],
      within(domain, multiplier) {
        const values = read(domain);
        const quantile = quantileFunction(values, domain.weights);
        return Array.from(probabilities, (probability) => {
          const estimate = quantile(probability);
          const isBelow = values.map((value) => Number(value <= estimate));
          const share = symmetric(linearizedMean(isBelow, domain.weights), domain, multiplier);
          const [lower, upper] = [quantile(share.lower), quantile(share.upper)];
          return { estimate, stdError: (upper - lower) / (2 * multiplier), lower, upper };
        });
      },
    }),
  };
}

/** Gives the least value that has at least a share `p` of the weight at or below it; NaN for no probability. */
function quantileFunction(values: Float64Array, weights: Float64Array): (p: number) => number {
  const order = orderOf(values);
  const cumulative = runningSums(takeFloat64(weights, order), false);
  const total = cumulative.at(-1)!;
  return (p) => (p >= 0 && p <= 1 ? values[order[countAtMost(cumulative, p * total * (1 - ROUNDING))]!]! : NaN);
}
