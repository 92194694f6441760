// The functions that fixtures/optima.R minimises.
import r from "./fixtures/optima.json";
import { total } from "./problems.ts";

const { X, y } = r.logistic;
const predictors = (b: number[]) => X.map((row) => total(row.map((value, j) => value * b[j])));

export const logistic = (b: number[]) => total(predictors(b).map((eta, i) => Math.log1p(Math.exp(eta)) - y[i] * eta));

export const logisticScore = (b: number[]) =>
  b.map((_, j) => total(predictors(b).map((eta, i) => X[i][j] * (1 / (1 + Math.exp(-eta)) - y[i]))));

export function holtSquares(series: number[], [alpha, beta]: number[]): number {
  let [level, trend, squares] = [series[1], series[1] - series[0], 0];
  for (const value of series.slice(2)) {
    const error = value - level - trend;
    [level, trend, squares] = [level + trend + alpha * error, trend + alpha * beta * error, squares + error * error];
  }
  return squares;
}

/** The profiled deviance of `y ~ t + (t | g)` for 8 groups seen at t = 0 to 4, by the relative Cholesky factor. */
export function mixedDeviance(values: number[], [a, b, c]: number[]): number {
  const slope = total(values.map((value, i) => value * ((i % 5) - 2))) / 80;
  const residuals = values.map((value, i) => value - total(values) / 40 - slope * ((i % 5) - 2));
  const [p, q, s] = [1 + 5 * a * a + 20 * a * b + 30 * b * b, c * (10 * a + 30 * b), 1 + 30 * c * c];
  const determinant = p * s - q * q;
  let squares = total(residuals.map((e) => e * e));
  for (let start = 0; start < 40; start += 5) {
    const group = residuals.slice(start, start + 5);
    const [u, v] = [total(group.map((e, t) => e * (a + b * t))), total(group.map((e, t) => e * c * t))];
    squares -= (s * u * u - 2 * q * u * v + p * v * v) / determinant;
  }
  return 8 * Math.log(determinant) + 40 * (1 + Math.log((2 * Math.PI * squares) / 40));
}
