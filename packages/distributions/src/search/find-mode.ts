import { logPdfAt, quantileAt } from "../law/evaluate.ts";
import type { Law } from "../law/law.ts";
import { forEachAtom } from "../numerical/atom-sum.ts";

const GRID = 64;
const GOLDEN = 0.3819660112501051;

/** Golden-section search from a point that is at least as high as its two neighbours. */
function climb(law: Law, left: number, start: number, right: number): number {
  let best = start;
  let height = logPdfAt(law, best);
  for (let step = 0; step < 80; step++) {
    const x = best + GOLDEN * (right - best > best - left ? right - best : left - best);
    const found = logPdfAt(law, x);
    // A gain within rounding must not move a mode that is already exact.
    if (found > height + 4 * Number.EPSILON * Math.abs(height)) {
      [left, right] = x > best ? [best, right] : [left, best];
      [best, height] = [x, found];
    } else if (x > best) right = x;
    else left = x;
  }
  return best;
}

/** The highest point of a law that may have several peaks, given places where one is likely. */
export function findMode(law: Law, hints: readonly number[]): number {
  let points = hints.filter((x) => x >= law.lower && x <= law.upper && Number.isFinite(x));
  if (law.atoms?.smooth === false) {
    let most = 0;
    forEachAtom(law, (x, probability) => {
      if (probability > most * (1 + 1e-13)) [points, most] = [[x], probability];
    });
  } else if (!law.atoms) {
    const grid = Array.from({ length: GRID + 1 }, (_, i) => quantileAt(law, i / GRID, false));
    const all = [...new Set([...points, ...grid])].filter(Number.isFinite).sort((a, b) => a - b);
    const heights = all.map((x) => logPdfAt(law, x));
    points = all.flatMap((x, i) => {
      const isPeak = !(heights[i - 1]! > heights[i]!) && !(heights[i + 1]! > heights[i]!);
      return isPeak ? [climb(law, all[i - 1] ?? x, x, all[i + 1] ?? x)] : [];
    });
  }
  return points.reduce((best, x) => (logPdfAt(law, x) > logPdfAt(law, best) ? x : best));
}
