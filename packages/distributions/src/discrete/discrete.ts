import type { Numbers } from "@ogive/numeric";
import { checkSameLength, toFloat64 } from "@ogive/numeric/internal";
import { defineFamily, type Family } from "../family.ts";
import { REALS, tally } from "../fitting/usable-data.ts";
import type { Law } from "../law/law.ts";
import { tableLaw } from "../law/table.ts";
import { finite, shares } from "../parameters.ts";

/** The parameters of {@link discrete}. */
export interface DiscreteParams {
  /** The chance of each value. They are scaled to sum to 1, so counts will do. */
  probabilities: Numbers;
  /** The values, in any order; a repeated one gets the sum of its chances. Default 0, 1, 2 and so on. */
  values?: Numbers;
}

/** The parameters of {@link discrete} as it reports them. */
export interface DiscreteTable {
  /** The chances, summing to 1. */
  probabilities: readonly number[];
  /** The value that goes with each. */
  values: readonly number[];
}

function resolve(given: DiscreteParams): DiscreteTable {
  const probabilities = [...shares(given.probabilities, "probabilities")];
  const values = [...(given.values === undefined ? probabilities.keys() : toFloat64(given.values, "values"))];
  checkSameLength(values.length, probabilities.length, "values", "probabilities");
  values.forEach((value, i) => finite(value, `values[${i}]`));
  return { probabilities: Object.freeze(probabilities), values: Object.freeze(values) };
}

function law({ probabilities, values }: DiscreteTable): Law {
  const merged = new Map<number, number>();
  values.forEach((value, i) => {
    if (probabilities[i]! > 0) merged.set(value, (merged.get(value) ?? 0) + probabilities[i]!);
  });
  const atoms = Float64Array.from(merged.keys()).sort();
  return tableLaw(
    atoms,
    atoms.map((value) => merged.get(value)!),
  );
}

/**
 * A distribution on any finite set of numbers. Its `fit` gives each distinct value its share of the sample.
 *
 * @example
 * dist.discrete({ values: [1, 2, 5], probabilities: [0.5, 0.3, 0.2] }).mean; // => 2.1
 */
export const discrete: Family<DiscreteParams, DiscreteTable> = /* @__PURE__ */ defineFamily({
  name: "discrete",
  parameters: ["probabilities", "values"],
  resolve,
  law,
  data: REALS,
  estimate(x) {
    const table = tally(x);
    return { probabilities: table.shares, values: table.values };
  },
  estimated: ({ values }) => values.length - 1,
});
