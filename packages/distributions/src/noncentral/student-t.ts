import { logValue, normalDensity, normalLogSf, rescaled, type Scaled } from "@ogive/special/internal";
import { smallerOf } from "../law/from-scaled.ts";
import { type Law, powerTail } from "../law/law.ts";
import { withPowerEnd } from "../law/power-end.ts";
import { searchedLaw, type UnsearchedLaw } from "../law/searched.ts";
import { logIntegral } from "../numerical/log-integral.ts";
import { inverseSdMoments, logSdDensity } from "../numerical/sample-sd.ts";
import { drawGamma } from "../sampling/gamma.ts";
import { betaMixture } from "./beta-mixture.ts";
import { addScaled, positiveRoot } from "./poisson-mixture.ts";
import { productMoments } from "../law/product-moments.ts";

// T = (Z + ncp) / S. On the side of the noncentrality its law is a mixture of betas over whole and half counts (Lenth
// 1989). On the other side that series alternates and cancels, so there the normal is averaged over S.

/** Below this, t is as good as 0, and its square might underflow. */
const TINY = 1e-50;
/** Beyond this t / sqrt(df) the tail is a pure power. */
const FAR = 1e140;

/** For a noncentrality above 0. */
function shiftedRight(df: number, ncp: number): UnsearchedLaw {
  const mixture = betaMixture(0.5, df / 2, (ncp * ncp) / 2, 0.5);
  const logDensity = logSdDensity(df);
  const shares = (t: number): [number, number] => [1 / (1 + df / t / t), 1 / (1 + (t / df) * t)];

  /** The average of exp(logF(|t| S + ncp, log S)). */
  function averaged(t: number, logF: (z: number, logSd: number) => number): Scaled {
    const size = Math.hypot(Math.sqrt(df), t);
    const pull = ncp * (Math.abs(t) / size);
    const root = positiveRoot(pull, Math.sqrt(df + 1));
    const [logPeak, reach] = [Math.log(root / size), root * (Math.abs(t) / size)];
    const step = Math.min(0.1, 0.4 / Math.sqrt(root * (2 * root + pull)));
    const logTerm = (u: number): number => logDensity(logPeak + u) + logF(reach * Math.exp(u) + ncp, logPeak + u);
    return { factor: 1, exponent: logIntegral(logTerm, step, 25) };
  }

  return {
    lower: -Infinity,
    upper: Infinity,
    lowerTail: powerTail(df),
    upperTail: powerTail(df),
    density(t) {
      if (t > TINY) return rescaled(mixture.kernel(...shares(t)), 2, t);
      return averaged(t, (z, logSd) => logSd + logValue(normalDensity(z)));
    },
    smallerTail(t) {
      if (t <= TINY) return { ...averaged(t, normalLogSf), upper: false };
      const [x, y] = shares(t);
      const belowZero = { factor: 1, exponent: normalLogSf(ncp) };
      const side = (upper: boolean): Scaled =>
        upper ? mixture.tail(x, y, true) : addScaled(belowZero, mixture.tail(x, y, false));
      return smallerOf(side, t > ncp);
    },
    draw: (random) => (random.normal() + ncp) * Math.sqrt(df / 2 / drawGamma(df / 2, random)),
  };
}

/** The noncentral t law, for finite degrees of freedom and a noncentrality other than 0. */
export function noncentralTLaw(df: number, ncp: number): Law {
  const right = withPowerEnd(shiftedRight(df, Math.abs(ncp)), "upper", FAR * Math.sqrt(df), df);
  const sign = Math.sign(ncp);
  const law: UnsearchedLaw = {
    ...right,
    density: (t) => right.density(sign * t),
    smallerTail(t) {
      const tail = right.smallerTail(sign * t);
      return { ...tail, upper: tail.upper === sign > 0 };
    },
    draw: (random) => sign * right.draw(random),
    moments: () => productMoments({ mean: ncp, variance: 1, skewness: 0, kurtosis: 0 }, inverseSdMoments(df)),
  };
  return searchedLaw(law, Math.abs(ncp) + 1);
}
