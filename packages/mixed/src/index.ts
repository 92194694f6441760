export { glmer } from "./glmer/glmer.ts";
export type { GlmerFamilyName, GlmerFit, GlmerOptions, GlmerPredictOptions } from "./glmer/glmer-fit.ts";
export { lmer } from "./lmer/lmer.ts";
export type { LmerFit, LmerOptions, LmerPredictOptions } from "./lmer/lmer-fit.ts";
export type { MixedConfintOptions, MixedFit } from "./result/mixed-fit.ts";
export type { RandomCorrelations, RandomEffects, VarianceComponents } from "./result/random-tables.ts";
