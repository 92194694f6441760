import { defineFamily, type Family } from "../family.ts";
import { POSITIVES, requireSpread } from "../fitting/usable-data.ts";
import { exponentialTail, type Law } from "../law/law.ts";
import { symmetricLaw } from "../law/symmetric.ts";
import { finite, positive } from "../parameters.ts";
import { estimateNormal, STANDARD_NORMAL } from "./normal.ts";

/** The parameters of {@link logNormal}. */
export interface LogNormalParams {
  /** The mean of the logarithm. Default 0. */
  meanLog?: number;
  /** The standard deviation of the logarithm, above 0. Default 1. */
  sdLog?: number;
}

function law({ meanLog, sdLog }: Required<LogNormalParams>): Law {
  const ofLog = symmetricLaw(STANDARD_NORMAL, meanLog, sdLog);
  const logPdf = (x: number): number => (x === 0 ? -Infinity : ofLog.logPdf(Math.log(x)) - Math.log(x));
  const square = sdLog * sdLog;
  return {
    lower: 0,
    upper: Infinity,
    upperTail: exponentialTail(0),
    pdf(x) {
      const density = ofLog.pdf(Math.log(x));
      return density > 1e-300 ? density / x : Math.exp(logPdf(x));
    },
    logPdf,
    tail: (x, upper) => ofLog.tail(Math.log(x), upper),
    logTail: (x, upper) => ofLog.logTail(Math.log(x), upper),
    invert: (p, upper) => Math.exp(ofLog.invert(p, upper)),
    draw: (random) => Math.exp(ofLog.draw(random)),
    mode: () => Math.exp(meanLog - square),
    moments: () => ({
      mean: Math.exp(meanLog + square / 2),
      variance: Math.expm1(square) * Math.exp(2 * meanLog + square),
      skewness: (Math.exp(square) + 2) * Math.sqrt(Math.expm1(square)),
      kurtosis: Math.expm1(4 * square) + 2 * Math.expm1(3 * square) + 3 * Math.expm1(2 * square),
    }),
    entropy: () => STANDARD_NORMAL.entropy() + Math.log(sdLog) + meanLog,
  };
}

/**
 * The distribution of a variable whose logarithm is normal.
 *
 * @example
 * dist.logNormal({ meanLog: 0, sdLog: 0.5 }).mean; // => 1.133148
 */
export const logNormal: Family<LogNormalParams> = /* @__PURE__ */ defineFamily({
  name: "logNormal",
  parameters: ["meanLog", "sdLog"],
  resolve: ({ meanLog, sdLog }: LogNormalParams) => ({
    meanLog: finite(meanLog, "meanLog", 0),
    sdLog: positive(sdLog, "sdLog", 1),
  }),
  law,
  data: POSITIVES,
  estimate(x) {
    requireSpread(x);
    const { mean, sd } = estimateNormal(x.map(Math.log));
    return { meanLog: mean, sdLog: sd };
  },
});
