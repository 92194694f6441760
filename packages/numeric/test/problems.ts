// Problems from Moré, Garbow and Hillstrom (1981), "Testing unconstrained optimization software".
const { atan, cos, exp, PI, sin, sqrt } = Math;

export type Residuals = (x: number[]) => number[];
export const range = (n: number) => Array.from({ length: n }, (_, i) => i + 1);
export const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
export const sumOfSquares = (residuals: Residuals) => (x: number[]) => total(residuals(x).map((r) => r * r));

export const rosenbrock: Residuals = (x) => x.slice(1).flatMap((next, i) => [1 - x[i], 10 * (next - x[i] ** 2)]);

/** Square systems that have a root, with their usual starts. */
export const SYSTEMS: Record<string, [Residuals, number[]]> = {
  Rosenbrock: [rosenbrock, [-1.2, 1]],
  "Powell badly scaled": [([a, b]) => [1e4 * a * b - 1, exp(-a) + exp(-b) - 1.0001], [0, 1]],
  "helical valley": [
    ([a, b, c]) => [10 * (c - 10 * (atan(b / a) / (2 * PI) + (a < 0 ? 0.5 : 0))), 10 * (sqrt(a * a + b * b) - 1), c],
    [-1, 0, 0],
  ],
  "Powell singular": [
    ([a, b, c, d]) => [a + 10 * b, sqrt(5) * (c - d), (b - 2 * c) ** 2, sqrt(10) * (a - d) ** 2],
    [3, -1, 0, 1],
  ],
  "Brown almost linear": [
    (x) => x.map((xi, i) => (i < 9 ? xi + total(x) - 11 : x.reduce((product, xj) => product * xj) - 1)),
    range(10).fill(0.5),
  ],
  "Broyden tridiagonal": [
    (x) => x.map((xi, i) => (3 - 2 * xi) * xi - (x[i - 1] ?? 0) - 2 * (x[i + 1] ?? 0) + 1),
    range(10).fill(-1),
  ],
  "discrete boundary value": [
    (x) => x.map((xi, i) => 2 * xi - (x[i - 1] ?? 0) - (x[i + 1] ?? 0) + (xi + (i + 1) / 11 + 1) ** 3 / 242),
    range(10).map((i) => (i / 11) * (i / 11 - 1)),
  ],
  trigonometric: [(x) => x.map((xi, i) => 3 - total(x.map(cos)) + (i + 1) * (1 - cos(xi)) - sin(xi)), [0.1, 0.1, 0.1]],
};

/** Sums of squares whose minimum is 0, with their starts and the places of that minimum. */
export const VALLEYS: Record<string, [Residuals, number[], number[]]> = {
  Rosenbrock: [rosenbrock, [-1.2, 1], [1, 1]],
  "Rosenbrock in 20 variables": [rosenbrock, range(20).fill(0), range(20).fill(1)],
  "Brown badly scaled": [([a, b]) => [a - 1e6, b - 2e-6, a * b - 2], [1, 1], [1e6, 2e-6]],
  Beale: [([a, b]) => [1.5, 2.25, 2.625].map((y, i) => y - a * (1 - b ** (i + 1))), [1, 1], [3, 0.5]],
  "helical valley": [...SYSTEMS["helical valley"], [1, 0, 0]],
  Box: [
    ([a, b, c]) => range(10).map((i) => exp((-i * a) / 10) - exp((-i * b) / 10) - c * (exp(-i / 10) - exp(-i))),
    [0, 10, 20],
    [1, 10, 1],
  ],
  Wood: [
    ([a, b, c, d]) => [
      10 * (b - a * a),
      1 - a,
      sqrt(90) * (d - c * c),
      1 - c,
      sqrt(10) * (b + d - 2),
      (b - d) / sqrt(10),
    ],
    [-3, -1, -3, -1],
    [1, 1, 1, 1],
  ],
};

/** `f`, but throwing outside the bounds. */
export function confined<T>(f: (x: number[]) => T, lower: number[], upper: number[]): (x: number[]) => T {
  return (x) => {
    if (!x.every((xi, i) => xi >= lower[i] && xi <= upper[i])) throw new Error(`Called outside the bounds, at ${x}.`);
    return f(x);
  };
}

/** A result, with the messages of the warnings on the way to it. */
export function withWarnings<T>(run: (onWarning: (warning: { message: string }) => void) => T): [T, string[]] {
  const messages: string[] = [];
  return [run(({ message }) => messages.push(message)), messages];
}
