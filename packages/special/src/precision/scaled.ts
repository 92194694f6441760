/** The number `factor * exp(exponent)`: one result serves the plain value, and its logarithm where that underflows. */
export interface Scaled {
  readonly factor: number;
  readonly exponent: number;
}

/** `factor * exp(high + low)`, where `low` is a rounding error of `high`. */
export function scaled(factor: number, high: number, low: number): Scaled {
  return { factor: Math.abs(low) < 1e-9 ? factor + factor * low : factor, exponent: high };
}

/** The plain value. */
export function plainValue({ factor, exponent }: Scaled): number {
  if (Math.abs(exponent) < 700) return factor * Math.exp(exponent);
  const half = Math.exp(exponent / 2);
  return factor * half * half;
}

/** The natural logarithm of the value. */
export function logValue(value: Scaled): number {
  if (value.factor > 2 && value.exponent < -1) {
    // The two logarithms would cancel.
    const plain = plainValue(value);
    if (plain > 1e-300 && plain < Infinity) return Math.log(plain);
  }
  return Math.log(value.factor) + value.exponent;
}

/** `value * top / bottom`, safe from overflow and underflow. */
export function rescaled({ factor, exponent }: Scaled, top: number, bottom: number): Scaled {
  const product = factor * (top / bottom);
  if (product > 1e-300 && product < 1e300) return { factor: product, exponent };
  return { factor, exponent: exponent + (Math.log(top) - Math.log(bottom)) };
}
