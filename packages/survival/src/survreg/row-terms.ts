import type { Bounds } from "./bounds.ts";
import type { ErrorLaw } from "./distributions.ts";

/** Each row's log-likelihood, and its derivatives by its linear predictor η and its log scale s. */
export type RowTerms = Record<"value" | "byEta" | "byScale" | "byEtaEta" | "byEtaScale" | "byScaleScale", Float64Array>;

/** An interval that leaves out only so little of the upper tail is as good as open. */
const NEGLIGIBLE_LOG = 45;

/** The logarithm of the chance of lying between two values of z, from whichever tail keeps its digits. */
export function logChance(law: ErrorLaw, from: number, to: number): number {
  if (to === Infinity) return law.logAbove(from);
  if (from === -Infinity) return law.logBelow(to);
  const [whole, rest] = from > 0 ? [law.logAbove(from), law.logAbove(to)] : [law.logBelow(to), law.logBelow(from)];
  return whole + Math.log(-Math.expm1(rest - whole));
}

/** Escobar and Meeker (1992). `strata` says which of the log scales each row has. */
export function rowTerms(
  law: ErrorLaw,
  { lower, upper }: Bounds,
  eta: Float64Array,
  logScales: Float64Array,
  strata: Int32Array,
): RowTerms {
  const zeros = () => new Float64Array(eta.length);
  const [value, byEta, byScale, byEtaEta, byEtaScale, byScaleScale] = [
    zeros(),
    zeros(),
    zeros(),
    zeros(),
    zeros(),
    zeros(),
  ];
  const scales = logScales.map(Math.exp);
  for (let i = 0; i < eta.length; i++) {
    const scale = scales[strata[i]!]!;
    const from = (lower[i]! - eta[i]!) / scale;
    if (lower[i] === upper[i]) {
      const slope = law.slope(from);
      const mixed = slope + from * law.curvature(from);
      value[i] = law.logDensity(from) - logScales[strata[i]!]!;
      byEta[i] = -slope / scale;
      byScale[i] = -from * slope - 1;
      byEtaEta[i] = law.curvature(from) / scale / scale;
      byEtaScale[i] = mixed / scale;
      byScaleScale[i] = from * mixed;
      continue;
    }
    const to = (upper[i]! - eta[i]!) / scale;
    const logP = (value[i] = logChance(law, from, to));
    if (to === Infinity || (from > 0 && law.logAbove(to) < logP - NEGLIGIBLE_LOG)) {
      const hazard = law.hazard(from, logP);
      const slope = law.hazardSlope(from, hazard);
      byEta[i] = hazard / scale;
      byScale[i] = from * hazard;
      byEtaEta[i] = -slope / scale / scale;
      byEtaScale[i] = -(hazard + from * slope) / scale;
      byScaleScale[i] = -from * (hazard + from * slope);
      continue;
    }
    for (let sign = -1; sign < 2; sign += 2) {
      const z = sign < 0 ? from : to;
      const density = Number.isFinite(z) ? sign * Math.exp(law.logDensity(z) - logP) : 0;
      if (density === 0) continue;
      const change = density * law.slope(z);
      byEta[i]! -= density / scale;
      byScale[i]! -= z * density;
      byEtaEta[i]! += change / scale / scale;
      byEtaScale[i]! += (z * change) / scale;
      byScaleScale[i]! += z * z * change;
    }
    byEtaEta[i]! -= byEta[i]! ** 2;
    byEtaScale[i]! -= byEta[i]! * (1 + byScale[i]!);
    byScaleScale[i]! -= byScale[i]! * (1 + byScale[i]!);
  }
  return { value, byEta, byScale, byEtaEta, byEtaScale, byScaleScale };
}
