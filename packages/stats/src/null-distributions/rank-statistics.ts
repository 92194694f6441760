import { SymmetricLattice } from "./lattice.ts";

const MAX_STEPS = 2e9;

function checkWork(steps: number): void {
  if (steps > MAX_STEPS) throw new RangeError("The sample is too large for an exact p-value. Pass exact: false.");
}

/** Wilcoxon's signed-rank sum for n untied values: each rank is in the sum with probability 1/2. */
export function signedRankDistribution(n: number): SymmetricLattice {
  checkWork(n ** 3 / 6);
  const p = new Float64Array((n * (n + 1)) / 2 + 1);
  p[0] = 1;
  for (let rank = 1; rank <= n; rank++) {
    for (let k = (rank * (rank + 1)) / 2; k >= 0; k--) p[k] = (p[k]! + (k >= rank ? p[k - rank]! : 0)) / 2;
  }
  return new SymmetricLattice(p);
}

/** U for untied samples of m and n values, by conditioning on which holds the largest (Mann and Whitney 1947). */
export function rankSumDistribution(m: number, n: number): SymmetricLattice {
  if (m > n) return rankSumDistribution(n, m);
  checkWork((m * n) ** 2 / 4);
  // After round j, rows[i] is the distribution for samples of i and j values.
  const rows = Array.from({ length: m + 1 }, (_, i) => new Float64Array(i * n + 1).fill(1, 0, 1));
  for (let j = 1; j <= n; j++) {
    for (let i = 1; i <= m; i++) {
      const row = rows[i]!;
      const smaller = rows[i - 1]!;
      for (let u = 0; u <= i * j; u++) row[u] = (j * row[u]! + (u >= j ? i * smaller[u - j]! : 0)) / (i + j);
    }
  }
  return new SymmetricLattice(rows[m]!);
}

/** The number of concordant pairs among n untied ones: item j adds 0 … j - 1 with equal chance (Kendall 1938). */
export function concordanceDistribution(n: number): SymmetricLattice {
  checkWork(n ** 4 / 8);
  let p = Float64Array.of(1);
  for (let j = 2; j <= n; j++) {
    const next = new Float64Array(p.length + j - 1);
    for (let k = 0; k < p.length; k++) {
      const share = p[k]! / j;
      for (let added = 0; added < j; added++) next[k + added]! += share;
    }
    p = next;
  }
  return new SymmetricLattice(p);
}
