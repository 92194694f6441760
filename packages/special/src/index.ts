export { beta, logBeta } from "./beta/beta.ts";
export { betaInc, betaIncInv } from "./beta/incomplete-beta.ts";
export { erf, erfc, erfcInv, erfInv } from "./error/erf.ts";
export { digamma, factorial, gamma, trigamma } from "./gamma/gamma.ts";
export { gammaP, gammaPInv, gammaQ, gammaQInv } from "./gamma/incomplete-gamma.ts";
export { logGamma } from "./gamma/log-gamma.ts";
