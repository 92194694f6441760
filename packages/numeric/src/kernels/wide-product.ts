const RESCALE = 2 ** 256;

/** A product that keeps its exponent apart, so that it can pass beyond the range of a double and come back. */
export class WideProduct {
  private fraction = 1;
  private rescalings = 0;

  private inRange(value: number): number {
    if (value === 0 || !Number.isFinite(value)) return value;
    for (; Math.abs(value) > RESCALE; this.rescalings++) value /= RESCALE;
    for (; Math.abs(value) < 1 / RESCALE; this.rescalings--) value *= RESCALE;
    return value;
  }

  multiply(factor: number): void {
    this.fraction = this.inRange(this.fraction * this.inRange(factor));
  }

  get value(): number {
    let value = this.fraction;
    for (let i = Math.min(8, Math.abs(this.rescalings)); i > 0; i--)
      value *= this.rescalings > 0 ? RESCALE : 1 / RESCALE;
    return value;
  }
}
