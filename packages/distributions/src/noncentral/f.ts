import { rescaled } from "@ogive/special/internal";
import { inverseGammaLaw } from "../continuous/inverse-gamma.ts";
import { densityAtZero, smallerOf } from "../law/from-scaled.ts";
import { type Law, powerTail } from "../law/law.ts";
import { POWER_EDGE, withPowerEnd } from "../law/power-end.ts";
import { searchedLaw, type UnsearchedLaw } from "../law/searched.ts";
import { drawGammaRatio } from "../sampling/gamma.ts";
import { drawCount } from "../sampling/noncentral.ts";
import { betaMixture } from "./beta-mixture.ts";
import { noncentralChiSquareLaw, noncentralGammaMoments } from "./chi-square.ts";
import { productMoments } from "../law/product-moments.ts";

/** The F law whose numerator is noncentral, for a finite `df1`. */
export function noncentralFLaw(df1: number, df2: number, ncp: number): Law {
  if (df2 === Infinity) return noncentralChiSquareLaw(df1, ncp, df1);
  const [a, b, mean] = [df1 / 2, df2 / 2, ncp / 2];
  const mixture = betaMixture(a, b, mean, 1);
  const unit = b / a;
  const body: UnsearchedLaw = {
    lower: 0,
    upper: Infinity,
    upperTail: powerTail(b),
    density(x) {
      if (x === 0) return { ...densityAtZero(a, 1), exponent: a === 1 ? -mean : 0 };
      return rescaled(mixture.kernel(x / (x + unit), unit / (x + unit)), 1, x);
    },
    smallerTail(x) {
      const [share, rest] = [x / (x + unit), unit / (x + unit)];
      return smallerOf((upper) => mixture.tail(share, rest, upper), mixture.isHigh(share, rest));
    },
    draw: (random) => unit * drawGammaRatio(a + drawCount(mean, random), b, random),
    moments: () => productMoments(noncentralGammaMoments(a, mean, a), inverseGammaLaw(b, b).moments!()),
  };
  const ended = withPowerEnd(withPowerEnd(body, "lower", unit * POWER_EDGE, a), "upper", unit / POWER_EDGE, b);
  return searchedLaw(ended, 1 + mean / a);
}
