import { diagonal } from "./vectors.ts";

const MOST_SWEEPS = 30;

function rotate(first: number[], second: number[], cos: number, sin: number): void {
  for (let k = 0; k < first.length; k++) {
    const a = first[k]!;
    first[k] = cos * a - sin * second[k]!;
    second[k] = sin * a + cos * second[k]!;
  }
}

/** The eigenvalues and vectors of a small symmetric matrix, by Jacobi's rotations. */
export function eigenpairs(matrix: number[][]): { value: number; vector: number[] }[] {
  const a = matrix.map((row) => [...row]);
  const vectors = diagonal(a.map(() => 1));
  const negligible = Number.EPSILON * Math.max(...a.map((row) => Math.hypot(...row)));
  for (let sweep = 0, rotated = true; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < a.length; p++) {
      for (let q = 0; q < p; q++) {
        const [pp, qq, pq] = [a[p]![p]!, a[q]![q]!, a[p]![q]!];
        if (Math.abs(pq) <= negligible) continue;
        const angle = Math.atan((2 * pq) / (qq - pp)) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        rotate(a[p]!, a[q]!, cos, sin);
        rotate(vectors[p]!, vectors[q]!, cos, sin);
        [a[p]![p], a[q]![q], a[p]![q], a[q]![p]] = [pp - (sin / cos) * pq, qq + (sin / cos) * pq, 0, 0];
        for (let k = 0; k < a.length; k++) {
          a[k]![p] = a[p]![k]!;
          a[k]![q] = a[q]![k]!;
        }
        rotated = true;
      }
    }
  }
  return vectors.map((vector, i) => ({ value: a[i]![i]!, vector }));
}
