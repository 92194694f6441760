import { along, dot } from "./vectors.ts";

/** Solves a small square system, given by rows, by elimination with scaled partial pivoting. `undefined` if singular. */
export function solveDense(matrix: number[][], right: number[]): number[] | undefined {
  const n = right.length;
  const rows = matrix.map((row, i) => {
    const size = 2 ** Math.round(Math.log2(Math.max(...row.map(Math.abs))));
    return [...row, right[i]!].map((entry) => entry / size);
  });
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i]![k]!) > Math.abs(rows[pivot]![k]!)) pivot = i;
    [rows[k], rows[pivot]] = [rows[pivot]!, rows[k]!];
    for (let i = k + 1; i < n; i++) rows[i] = along(rows[i]!, rows[k]!, -rows[i]![k]! / rows[k]![k]!);
  }
  const x = right.map(() => 0);
  for (let k = n - 1; k >= 0; k--) x[k] = (rows[k]![n]! - dot(x, rows[k]!)) / rows[k]![k]!;
  return x.every(Number.isFinite) ? x : undefined;
}
