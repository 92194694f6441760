import { normalQuantile, type Random } from "@ogive/numeric";
import type { Scaled } from "@ogive/special/internal";
import { smallerOf } from "../law/from-scaled.ts";
import { type Law, type Moments, powerTail } from "../law/law.ts";
import { productMoments } from "../law/product-moments.ts";
import { searchedLaw } from "../law/searched.ts";
import { logIntegral } from "../numerical/log-integral.ts";
import { inverseSdMoments, logSdDensity } from "../numerical/sample-sd.ts";
import { momentsAbout } from "../numerical/summaries.ts";
import { drawGamma } from "../sampling/gamma.ts";
import { fineUniform } from "../sampling/uniform.ts";
import { firstInteger } from "../search/first-integer.ts";
import { type RangeTable, rangeTable } from "./range-table.ts";

function rangeMoments({ kernel }: RangeTable, typical: number, step: number): Moments {
  return momentsAbout(typical, 1, (order) => {
    let total = 0;
    for (let i = Math.floor(-40 / step); i * step < 3.5; i++) {
      total += Math.exp(kernel(i * step)) * (Math.exp(i * step) - typical) ** order;
    }
    return total * step;
  });
}

/** The greatest value by inversion, and then the least of the others. */
function drawRange(k: number, random: Random): number {
  const logBelow = Math.log(fineUniform(random)) / k;
  const share = -Math.expm1(Math.log(fineUniform(random)) / (k - 1));
  return Math.max(0, -normalQuantile(-Math.expm1(logBelow)) - normalQuantile(Math.exp(logBelow) * share));
}

/** Q = W / S, so each function is the average over S of the range's at qS. */
export function studentizedRangeLaw(k: number, df: number): Law {
  const table = rangeTable(k);
  const logDensity = logSdDensity(df);
  const typical = -2 * normalQuantile(0.625 / (k + 0.25));
  const widestStep = 0.1 / Math.log(k + 1);

  function averaged(ofRange: (logRange: number) => number, q: number): Scaled {
    const logQ = Math.log(q);
    if (df === Infinity) return { factor: 1, exponent: ofRange(logQ) };
    const logF = (logSd: number): number => logDensity(logSd) + ofRange(logQ + logSd);
    const fine = Math.min(widestStep, 0.4 / Math.sqrt(df + k));
    const ratio = q / Math.sqrt(2 * df + typical ** 2);
    const guess = ratio < 1e100 ? -Math.log1p(ratio ** 2) / 2 : -Math.log(q) + Math.log(2 * df + typical ** 2) / 2;
    const at = (i: number): number => logF(guess + i * fine);
    const top = at(0) < -1e13 ? 0 : firstInteger((i) => at(i + 1) <= at(i), -1e9, 1e9, 0);
    const fall = Math.max(2 * at(top) - at(top - 1) - at(top + 1), 0) || 0;
    const step = Math.min(widestStep, 0.4 / Math.sqrt(df), Math.max(fine, (0.4 * fine) / Math.sqrt(fall)));
    // With few degrees of freedom, the lower tail's integrand has a long shelf to its left, and then an edge.
    const evenSteps = ofRange === table.below ? Infinity : 30;
    return { factor: 1, exponent: logIntegral((u) => logF(guess + top * fine + u), step, evenSteps) };
  }

  function density(q: number): Scaled {
    if (q === 0) return k > 2 ? { factor: 0, exponent: 0 } : density(1e-20);
    return { factor: 1, exponent: averaged(table.kernel, q).exponent - Math.log(q) };
  }

  const moments = (): Moments => rangeMoments(table, typical, Math.min(widestStep, 0.05));
  return searchedLaw(
    {
      lower: 0,
      upper: Infinity,
      upperTail: df < Infinity ? powerTail(df) : undefined,
      density,
      smallerTail: (q) => smallerOf((upper) => averaged(upper ? table.above : table.below, q), q > typical),
      draw: (random) => drawRange(k, random) * (df < Infinity ? Math.sqrt(df / 2 / drawGamma(df / 2, random)) : 1),
      moments: () => (df < Infinity ? productMoments(moments(), inverseSdMoments(df)) : moments()),
    },
    typical,
  );
}
