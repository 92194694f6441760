import { checkInteger, real } from "../arguments/checks.ts";

/** Choosing more than this many, of at least twice as many, overflows a double. */
const LARGEST_FINITE_K = 514;

function chooseExactly(n: number, k: number): number {
  if (k > LARGEST_FINITE_K) return Infinity;
  let result = 1;
  let i = 1;
  for (; i <= k && result * (n - i + 1) <= Number.MAX_SAFE_INTEGER; i++) result = (result * (n - i + 1)) / i;
  if (i > k) return result;
  let big = BigInt(result);
  for (; i <= k; i++) big = (big * (BigInt(n) - BigInt(i - 1))) / BigInt(i);
  return Number(big);
}

/**
 * The binomial coefficient, correctly rounded for whole `n`. As in R, `n` may be any real number, and a negative `k`
 * gives 0. A fractional `n` allows `k` up to 100,000,000.
 *
 * @example
 * choose(50, 25); // => 126410606437752
 */
export function choose(n: number, k: number): number {
  if (Number.isNaN(real(n, "n")) || Number.isNaN(real(k, "k"))) return NaN;
  checkInteger(k, "k");
  if (k <= 0) return k === 0 ? 1 : 0;
  if (Number.isInteger(n)) {
    if (n < 0) return (k % 2 === 0 ? 1 : -1) * choose(k - n - 1, k);
    return k > n ? 0 : chooseExactly(n, Math.min(k, n - k));
  }
  checkInteger(k, "k", { max: 1e8 });
  // The product may rise past the largest double and fall again, so its exponent is kept apart.
  let result = 1;
  let scalings = 0;
  for (let i = 1; i <= k; i++) {
    result *= (n - i + 1) / i;
    const step = Math.abs(result) > 2 ** 512 ? 1 : scalings > 0 && Math.abs(result) < 1 ? -1 : 0;
    if (step !== 0) [result, scalings] = [result * 2 ** (-512 * step), scalings + step];
  }
  return result * 2 ** (512 * scalings);
}
