import { findRoot } from "@ogive/numeric";

const SPACING = 0.08;
/** How far the path leans to the right, which damps the integrand's oscillation. */
const LEAN = 0.3;

/**
 * The chance that Σ wᵢ zᵢ², for positive w and independent standard normal z, exceeds `threshold` times an independent
 * chi-square over its `df`, which may be infinite. The moment generating function is inverted by the trapezoidal rule
 * along a hyperbola through its saddle point (Rice 1980), so that a small chance keeps its digits.
 */
export function weightedChiSquareTail(threshold: number, weights: readonly number[], df: number): number {
  const greatest = Math.max(...weights);
  const t = threshold / greatest;
  if (!(t > 0 && df > 0)) return t <= 0 ? 1 : NaN;
  if (t === Infinity) return 0;
  // The denominator is one more term of the sum, and at 1e30 degrees of freedom it is a constant.
  const freedom = Math.min(df, 1e30);
  const terms = [...weights.map((weight) => [weight / greatest, 1] as const), [-t / freedom, freedom] as const];
  const overTerms = (term: (weight: number) => number) =>
    terms.reduce((total, [weight, count]) => total + count * term(weight), 0);
  const slope = (s: number) => s * overTerms((weight) => weight / (1 - 2 * s * weight)) - 1;
  const nearPole = 0.5 - 1e-12;
  if (slope(nearPole) < 0) return 0;
  const saddle = findRoot(slope, 0, nearPole);
  const rateOf = (weight: number) => (2 * weight) / (1 - 2 * saddle * weight);
  const width = (overTerms((weight) => rateOf(weight) ** 2) / 2 + saddle ** -2) ** -0.5;
  const factors = [...terms.map(([weight, count]) => [-rateOf(weight), count / 2] as const), [1 / saddle, 1] as const];

  let total = 0.5;
  for (let u = SPACING, size = 1; size > 1e-17; u += SPACING) {
    const [across, up] = [width * LEAN * (Math.cosh(u) - 1), width * Math.sinh(u)];
    let [logModulus, angle] = [0, 0];
    for (const [rate, power] of factors) {
      const [re, im] = [rate * across, rate * up];
      logModulus -= (power * Math.log1p(re * (2 + re) + im * im)) / 2;
      angle -= power * Math.atan2(im, 1 + re);
    }
    size = Math.exp(logModulus) * Math.cosh(u);
    total += size * (Math.cos(angle) + LEAN * Math.tanh(u) * Math.sin(angle));
  }
  const logHeight = -overTerms((weight) => Math.log1p(-2 * saddle * weight)) / 2;
  return Math.min(1, (Math.exp(logHeight) * width * SPACING * total) / (Math.PI * saddle));
}
