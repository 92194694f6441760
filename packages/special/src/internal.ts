export { BetaIntegral } from "./beta/beta-integral.ts";
export { normalDensity, normalLogSf, normalSf } from "./error/normal.ts";
export { GammaIntegral } from "./gamma/gamma-integral.ts";
export { logGamma1p } from "./gamma/log-gamma.ts";
export { logLessDigamma, scaledFactorial } from "./gamma/stirling.ts";
export { logValue, plainValue, rescaled, type Scaled } from "./precision/scaled.ts";
export { binomialDensity, hypergeometricDensity, poissonDensity } from "./saddle-point.ts";
export { logTailProbability, type Tail, tailProbability } from "./tail/tail.ts";
