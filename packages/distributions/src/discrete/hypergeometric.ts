import { checkInteger, sumOf } from "@ogive/numeric/internal";
import { hypergeometricDensity, type Scaled, type Tail } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { COUNTS, tally } from "../fitting/usable-data.ts";
import { countLaw } from "../law/count.ts";
import type { Law, Moments } from "../law/law.ts";
import { pointMass } from "../law/table.ts";
import { count } from "../parameters.ts";
import { countSampler } from "../sampling/count.ts";
import { firstInteger } from "../search/first-integer.ts";

/** The parameters of {@link hypergeometric}. */
export interface HypergeometricParams {
  /** How many items of the population are successes. */
  successes: number;
  /** How many are not. */
  failures: number;
  /** How many are drawn, without replacement. */
  draws: number;
}

/** What `hypergeometric.fit` must be told. */
export interface HypergeometricKnown {
  /** The number of successes and failures together. */
  population: number;
  /** How many items were drawn for each count. */
  draws: number;
}

function moments({ successes, failures, draws }: HypergeometricParams): Moments {
  const n = successes + failures;
  const kinds = (successes / n) * (failures / n);
  const parts = (draws / n) * ((n - draws) / n);
  const mean = (draws * successes) / n;
  const variance = (kinds * parts * n * n) / (n - 1);
  const lean = ((failures - successes) / n) * (n === 2 ? 0 : (n - 2 * draws) / (n - 2));
  const skewness = lean / Math.sqrt(variance);
  // Below 4 items the formula is 0 / 0, and there are two values, for which kurtosis follows from skewness.
  if (n < 4) return { mean, variance, skewness, kurtosis: skewness * skewness - 2 };
  const top = n * (n + 1) - 6 * n * n * (kinds + parts) + 6 * variance * (5 * n - 6);
  return { mean, variance, skewness, kurtosis: top / (variance * (n - 2) * (n - 3)) };
}

function law(params: HypergeometricParams): Law {
  const { successes, failures, draws } = params;
  const lower = Math.max(0, draws - failures);
  const upper = Math.min(draws, successes);
  if (lower === upper) return pointMass(lower);
  const summary = moments(params);
  const mode = Math.min(
    Math.max(Math.floor(((draws + 1) * (successes + 1)) / (successes + failures + 2)), lower),
    upper,
  );
  const density = (k: number): Scaled => hypergeometricDensity(k, successes, failures, draws);
  const ratio = (k: number): number => ((successes - k) * (draws - k)) / ((k + 1) * (failures - draws + k + 1));

  /** Adds up the terms outwards from k, which shrink ever faster: at most about 9 sd of them count. */
  function smallerTail(k: number): Tail {
    const isUpper = k + 0.5 > summary.mean;
    const first = isUpper ? k + 1 : k;
    let rest = 0;
    for (let j = first, term = 1; j !== (isUpper ? upper : lower) && term > 2 ** -60; rest += term) {
      term *= isUpper ? ratio(j++) : 1 / ratio(--j);
    }
    const { factor, exponent } = density(first);
    return { upper: isUpper, factor: factor * (1 + rest), exponent };
  }

  const draw = countSampler({ ...summary, lower, upper, mode, density, ratio });
  return countLaw({ lower, upper, density, smallerTail, draw, mode: () => mode, moments: () => summary });
}

function estimate(x: Float64Array, known: HypergeometricKnown): HypergeometricParams {
  const population = count(known.population, "The option population");
  const draws = checkInteger(known.draws, "The option draws", { min: 0, max: population });
  const { values, shares } = tally(x);
  const [fewest, most] = [values.at(-1)!, population - draws + values[0]!];
  if (fewest > Math.min(draws, most)) {
    throw new RangeError(
      `x runs from ${values[0]} to ${fewest}, outside the support of ${draws} draws from ${population}.`,
    );
  }
  const gainAt = (s: number, k: number): number =>
    Math.log1p((k - draws) / (population - s)) - Math.log1p(-k / (s + 1));
  const falls = (s: number): boolean => sumOf(values.map((k, i) => shares[i]! * gainAt(s, k))) <= 0;
  const successes = firstInteger(falls, fewest, most, fewest);
  return { successes, failures: population - successes, draws };
}

/**
 * The number of successes among items drawn without replacement. Its `fit` estimates `successes`, given
 * `{ population, draws }`.
 *
 * @example
 * dist.hypergeometric({ successes: 4, failures: 48, draws: 5 }).pdf(2); // => 0.03992982
 */
export const hypergeometric: Family<HypergeometricParams, HypergeometricParams, HypergeometricKnown> =
  /* @__PURE__ */ defineFamily({
    name: "hypergeometric",
    parameters: ["successes", "failures", "draws"],
    resolve(given: HypergeometricParams) {
      const successes = count(given.successes, "successes");
      const failures = count(given.failures, "failures");
      const population = count(successes + failures, "successes + failures");
      return { successes, failures, draws: checkInteger(given.draws, "draws", { min: 0, max: population }) };
    },
    law,
    data: COUNTS,
    known: ["population", "draws"],
    estimate,
    estimated: () => 1,
  });
