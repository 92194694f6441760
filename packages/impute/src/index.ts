export { impute } from "./impute.ts";
export type { Completed, Imputation } from "./imputation.ts";
export { missingPatterns, type MissingPatterns } from "./missing-patterns.ts";
export type { ImputeMethod, ImputeOptions, ImputeProgress } from "./options.ts";
