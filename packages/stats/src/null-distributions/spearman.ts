import { normalSf } from "@ogive/special/internal";

const LARGEST_ENUMERATED = 9;

/** The share of the n! rankings whose sum of squared rank differences is at least `s`. */
function enumerated(s: number, n: number): number {
  const share = (position: number, used: number, total: number): number => {
    if (total >= s) return 1;
    let found = 0;
    for (let rank = 0; rank < n; rank++) {
      if (!(used & (1 << rank))) found += share(position + 1, used | (1 << rank), total + (rank - position) ** 2);
    }
    return position === n ? 0 : found / (n - position);
  };
  return share(0, 0, 0);
}

/** The Edgeworth series of Best and Roberts (1975), Applied Statistics 24, 377. */
function edgeworth(s: number, n: number): number {
  const b = 1 / n;
  const x = ((6 * (s - 1)) / (n ** 3 - n) - 1) * Math.sqrt(n - 1);
  const y = x * x;
  const series =
    0.2274 +
    b * (0.2531 + 0.1745 * b) +
    y * (-0.0758 + b * (0.1033 + 0.3932 * b)) -
    y ** 2 * b * (0.0879 + 0.0151 * b) +
    y ** 3 * b * (0.0072 - 0.0831 * b) +
    y ** 4 * b ** 2 * (0.0131 - 0.00046 * y);
  return Math.min(1, Math.max(0, normalSf(x) + x * b * series * Math.exp(-y / 2)));
}

/** P(S ≥ s) for Spearman's sum of squared rank differences among n untied pairs. */
export function spearmanAtLeast(s: number, n: number): number {
  if (s <= 0) return 1;
  return n <= LARGEST_ENUMERATED ? enumerated(s, n) : edgeworth(s, n);
}

/** P(S ≤ s), by the symmetry of S about (n³ - n) / 6. */
export function spearmanAtMost(s: number, n: number): number {
  return spearmanAtLeast((n ** 3 - n) / 3 - s, n);
}
