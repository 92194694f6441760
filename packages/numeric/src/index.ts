export type { MissingOptions, MissingPolicy, Numbers } from "./arguments/numbers.ts";
export type { Warning, WarningOptions } from "./arguments/warning.ts";
export { setSeed, type RandomOptions } from "./random/default-random.ts";
export { Random, type RandomState } from "./random/random.ts";
export { choose } from "./scalar/choose.ts";
export { log1mExp, log1pExp, log1pmx, logSumExp } from "./scalar/logarithms.ts";
export { normalQuantile } from "./scalar/normal-quantile.ts";
