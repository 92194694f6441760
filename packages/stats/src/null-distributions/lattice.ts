/** A distribution on 0, 1, 2, … that is symmetric about its middle, given by its probabilities. */
export class SymmetricLattice {
  readonly #cumulative: Float64Array;

  constructor(probabilities: Float64Array) {
    let total = 0;
    this.#cumulative = probabilities.map((p) => (total += p));
  }

  /** The largest value. */
  get max(): number {
    return this.#cumulative.length - 1;
  }

  /** P(X ≤ k). */
  atMost(k: number): number {
    return k < 0 ? 0 : k >= this.max ? 1 : Math.min(1, this.#cumulative[k]!);
  }

  /** P(X ≥ k), read from the lower tail, where small probabilities keep their digits. */
  atLeast(k: number): number {
    return this.atMost(this.max - k);
  }

  /** The smallest k with P(X ≤ k) ≥ p, up to rounding. */
  quantile(p: number): number {
    const found = this.#cumulative.findIndex((total) => total >= p * (1 - 1e-13));
    return found < 0 ? this.max : found;
  }
}
