/** The remainder with the sign of the divisor, as R's `%%` and NumPy's `mod`. */
export function floorMod(x: number, divisor: number): number {
  const remainder = x % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder + 0;
}

/** `**`, except that 1 to any power is 1, as in R and IEEE 754. */
export function realPower(base: number, exponent: number): number {
  return exponent === 2 ? base * base : base === 1 ? 1 : base ** exponent;
}

/** The nearest integer, and of two the even one. */
export function roundHalfEven(x: number): number {
  // Doubles from 2^52 on are integers, so adding it makes the processor round, which it does to even.
  const shift = x < 0 ? -(2 ** 52) : 2 ** 52;
  return Math.abs(x) < 2 ** 52 ? x + shift - shift : x;
}

/**
 * A function that rounds to `digits` decimal places as R 4 documents it: to the nearer of the two doubles that stand
 * for the decimals on either side, and between equally near ones to the even.
 */
export function roundingTo(digits: number): (x: number) => number {
  if (digits < -308) return (x) => (Number.isFinite(x) ? 0 : x);
  const power = Number(`1e${Math.abs(digits)}`);
  const unscale = (units: number) => (digits < 0 ? units * power : units / power);
  return (x) => {
    const scaled = digits < 0 ? x / power : x * power;
    if (!(Math.abs(scaled) < 2 ** 52)) return x;
    const units = Math.floor(scaled);
    const below = unscale(units);
    const above = unscale(Math.ceil(scaled));
    const lean = above - x - (x - below);
    return lean > 0 || (lean === 0 && units % 2 === 0) ? below : above + 0;
  };
}
