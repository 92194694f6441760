import { coefficientsFromPartials, partialsFromCoefficients } from "../levinson.ts";
import { armaOf, negated, type Orders, splitGroups } from "./orders.ts";
import type { Arma } from "./stationary-covariance.ts";

/**
 * The variables that a search moves. Partial autocorrelations keep the AR parts stationary and the MA parts invertible
 * (Jones 1980), and a sine lets an MA part reach a unit root, where the maximum often lies. A group with a fixed
 * coefficient has no such variables, so its others are moved as they are.
 */
export class SearchSpace {
  readonly orders: Orders;
  /** The positions of the coefficients that are not fixed. */
  readonly free: readonly number[];
  readonly #fixed: readonly number[];
  readonly #isDirect: readonly boolean[];

  /** `fixed` has an entry for each coefficient, which is NaN for one to estimate. */
  constructor(orders: Orders, fixed: readonly number[]) {
    this.orders = orders;
    this.free = [...fixed.keys()].filter((j) => Number.isNaN(fixed[j]));
    this.#fixed = fixed;
    this.#isDirect = splitGroups(fixed, orders).map((group) => !group.every(Number.isNaN));
  }

  get origin(): number[] {
    return this.free.map(() => 0);
  }

  /** The coefficients, with these values for those that are free. */
  withFree(values: readonly number[]): number[] {
    const all = this.#fixed.slice();
    this.free.forEach((place, i) => (all[place] = values[i]!));
    return all;
  }

  coefficientsAt(point: readonly number[]): number[] {
    return this.#byGroup(point, fromVariables);
  }

  processAt(point: readonly number[]): Arma {
    return armaOf(this.coefficientsAt(point), this.orders);
  }

  /** The point that has these free coefficients. A group that is not stationary, or not invertible, is put at 0. */
  pointOf(values: readonly number[]): number[] {
    return this.#onlyFree(
      this.#byGroup(values, (group, isAr) => {
        const partials = partialsFromCoefficients(isAr ? group : negated(group));
        return partials?.map(isAr ? Math.atanh : Math.asin) ?? group.fill(0);
      }),
    );
  }

  /**
   * The variables in which the likelihood's curvature is measured at `point`, and the free coefficients at any of them.
   * It is far nearer to quadratic in an AR part's own variables, while an MA part's would hide a peak at a unit root.
   */
  around(point: readonly number[]): { centre: number[]; freeAt(variables: readonly number[]): number[] } {
    const only = (part: "ar" | "ma", values: readonly number[]) =>
      this.#onlyFree(
        this.#byGroup(values, (group, isAr) => (isAr === (part === "ar") ? fromVariables(group, isAr) : group)),
      );
    return { centre: only("ma", point), freeAt: (variables) => only("ar", variables) };
  }

  /** Whether an AR root is within about `margin` of the unit circle, where an MA root can cancel it and leave no peak. */
  isNearEdge(point: readonly number[], margin: number): boolean {
    const { ar, ma } = this.processAt(point);
    return ma.length > 0 && !partialsFromCoefficients(ar)?.every((partial) => Math.abs(partial) < 1 - margin);
  }

  /** A point nearby from which a search can move freely. */
  awayFromEdges(point: readonly number[]): number[] {
    return this.#onlyFree(
      this.#byGroup(point, (group, isAr) =>
        group.map((value) => (isAr ? Math.atanh(0.99 * Math.tanh(value)) : Math.asin(0.99 * Math.sin(value)))),
      ),
    );
  }

  #byGroup(values: readonly number[], change: (group: number[], isAr: boolean) => number[]): number[] {
    const all: number[] = [];
    splitGroups(this.withFree(values), this.orders).forEach((group, i) => {
      all.push(...(this.#isDirect[i] ? group : change(group, i % 2 === 0)));
    });
    return all;
  }

  #onlyFree(all: readonly number[]): number[] {
    return this.free.map((place) => all[place]!);
  }
}

function fromVariables(group: number[], isAr: boolean): number[] {
  return isAr ? coefficientsFromPartials(group.map(Math.tanh)) : negated(coefficientsFromPartials(group.map(Math.sin)));
}
