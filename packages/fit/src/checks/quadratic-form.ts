import { findRoot, integrate } from "@ogive/numeric";

/**
 * The chance that Σ wᵢ zᵢ² is negative, for independent standard normal z. The moment generating function is inverted
 * along the vertical line through its saddle point (Rice 1980), so that a small chance keeps all its digits.
 */
export function chanceOfNegative(weights: Float64Array): number {
  const least = Math.min(...weights);
  if (least >= 0) return 0;
  if (Math.max(...weights) <= 0) return 1;
  const sumOver = (term: (weight: number) => number) => weights.reduce((total, weight) => total + term(weight), 0);
  const pole = 0.5 / least;
  const slope = (s: number) => s * sumOver((weight) => weight / (1 - 2 * s * weight)) - 1;
  const saddle = findRoot(slope, pole * (1 - 1e-9), 0);
  const logHeight = -sumOver((weight) => Math.log1p(-2 * saddle * weight)) / 2;
  const rates = weights.map((weight) => (2 * saddle * weight) / (1 - 2 * saddle * weight));
  const integrand = (t: number) => {
    let [logModulus, angle] = [-Math.log1p(t * t) / 2, -Math.atan(t)];
    for (const rate of rates) {
      logModulus -= Math.log1p((rate * t) ** 2) / 4;
      angle += Math.atan(rate * t) / 2;
    }
    return Math.exp(logModulus) * Math.cos(angle);
  };
  return Math.min(1, (Math.exp(logHeight) * integrate(integrand, 0, Infinity).value) / Math.PI);
}
