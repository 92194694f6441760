import { uniforms } from "../../data/uniforms.ts";

/** The inputs of every task, as `make` builds matrices from row-major numbers. with-numpy.py makes the same ones. */
export function problems<Matrix>(n: number, make: (data: Float64Array, rows: number, columns: number) => Matrix) {
  const next = uniforms(1);
  const numbers = new Float64Array(2 * n * n).map(() => next() - 0.5);
  const general = (rows: number, columns: number, start = 0) =>
    make(numbers.slice(start, start + rows * columns), rows, columns);
  const symmetric = (order: number, ridge: number) => {
    const entry = (i: number, j: number) => numbers[i * order + j]! + numbers[j * order + i]! + (i === j ? ridge : 0);
    return make(
      new Float64Array(order * order).map((_, k) => entry(Math.floor(k / order), k % order)),
      order,
      order,
    );
  };
  const half = n >> 1;
  return {
    a: general(n, n),
    b: general(n, n, n * n),
    column: general(n, 1, n * n),
    positiveDefinite: symmetric(n, n),
    tall: general(2 * n, half),
    small: general(half, half),
    smallSymmetric: symmetric(half, 0),
  };
}

/** The sum of absolute values, which neither the signs nor the order of vectors can change. */
export function magnitude(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += Math.abs(value);
  return sum;
}
