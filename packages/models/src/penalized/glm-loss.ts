import { combineColumns, type Family, familyNamed, innerProduct, LINKS, Mean } from "@ogive/fit/internal";
import { gram } from "@ogive/linalg/internal";
import { descend } from "./descent.ts";
import type { Loss } from "./loss.ts";
import type { NetFamily, Scaling, Standardized } from "./problem.ts";
import { ProductQuadratic, type Quadratic, RowQuadratic, suitsProducts } from "./quadratic.ts";
import { notSettled, type Search } from "./search.ts";

const MAX_STEPS = 200;
/** Each quadratic is solved only until its miss is this share of what it was. */
const INNER_SHARE = 0.01;
/** Old cross-products serve while each step cuts the miss to this share. */
const STALE = 0.25;

function penaltyAt({ coefficients, candidates, penalty, lambda }: Search): number {
  let total = 0;
  for (const j of candidates)
    total += penalty.lasso[j]! * Math.abs(coefficients[j]!) + (penalty.ridge[j]! * coefficients[j]! ** 2) / 2;
  return lambda * total;
}

/** A binomial or Poisson loss, made least by Newton's method with coordinate descent on each quadratic. */
export class GlmLoss implements Loss {
  readonly scalings: readonly Scaling[];
  readonly response: Scaling;
  readonly unit: number;
  readonly #data: Standardized;
  readonly #family: Family;
  readonly #offset: Float64Array;
  readonly #predictors: Float64Array;
  readonly #errors: Float64Array;
  readonly #variances: Float64Array;
  #deviance = NaN;
  #products: Float64Array | undefined;

  constructor(data: Standardized, name: NetFamily, intercept: boolean) {
    const { y, weights, offset } = data;
    const zeros = () => new Float64Array(y.length);
    const mean = innerProduct(y, weights);
    this.#data = data;
    this.#family = familyNamed(name);
    this.scalings = data.scalings;
    this.unit = mean || 1;
    // The intercept is counted from about where it will be, so that huge counts or exposures start in range.
    const exposure = offset ? innerProduct(offset, weights) : 0;
    const centre = intercept ? LINKS[this.#family.links[0]!].of(mean) - exposure : 0;
    this.response = { centre, scale: 1 };
    this.#offset = (offset ?? zeros()).map((value) => value + centre);
    [this.#predictors, this.#errors, this.#variances] = [zeros(), zeros(), zeros()];
    this.#moveTo(new Float64Array(data.columns.length));
  }

  pull(j: number): number {
    return innerProduct(this.#data.columns[j]!, this.#errors);
  }

  deviance(): number {
    return this.#deviance;
  }

  minimize(search: Search): void {
    const { coefficients } = search;
    for (let steps = 0, lastMiss = Infinity; steps < MAX_STEPS; steps++) {
      const [before, objective] = [coefficients.slice(), this.#deviance / 2 + penaltyAt(search)];
      const miss = descend(this.#quadratic(search.candidates), search, INNER_SHARE);
      if (miss <= search.tolerance) return coefficients.set(before);
      let halvings = 0;
      for (
        ;
        !(this.#moveTo(coefficients) / 2 + penaltyAt(search) <= objective + 1e-11 * (objective + this.unit));
        halvings++
      ) {
        if (halvings > 60) throw notSettled();
        coefficients.forEach((value, j) => (coefficients[j] = (value + before[j]!) / 2));
      }
      if (halvings > 0 || miss > STALE * lastMiss) this.#products = undefined;
      lastMiss = this.#products ? miss : Infinity;
    }
    throw notSettled();
  }

  #quadratic(candidates: readonly number[]): Quadratic {
    const { columns, y } = this.#data;
    const isFew = candidates.length < columns.length / 8;
    if (isFew || !suitsProducts(y.length, columns.length))
      return new RowQuadratic(columns, this.#variances, this.#errors.slice());
    const pulls = new Float64Array(columns.length);
    for (const j of candidates) pulls[j] = this.pull(j);
    return new ProductQuadratic((this.#products ??= gram(columns, { weights: this.#variances })), pulls);
  }

  /** Returns the deviance. */
  #moveTo(coefficients: Float64Array): number {
    const { columns, y, weights } = this.#data;
    const [family, errors, variances] = [this.#family, this.#errors, this.#variances];
    const used = columns.filter((_, j) => coefficients[j] !== 0);
    const predictors = combineColumns(
      used,
      coefficients.filter((value) => value !== 0),
      this.#offset,
      this.#predictors,
    );
    const [link, mean] = [LINKS[family.links[0]!], new Mean()];
    let deviance = 0;
    for (let i = 0; i < y.length; i++) {
      link.invert(predictors[i]!, mean);
      errors[i] = weights[i]! * family.error(y[i]!, mean);
      variances[i] = weights[i]! * mean.slope;
      deviance += weights[i]! * family.unitDeviance(y[i]!, mean);
    }
    return (this.#deviance = deviance);
  }
}
