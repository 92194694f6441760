import type { Deviance, Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { rankOf } from "../inference/terms.ts";
import { robustOf } from "../inference/uncertainty.ts";

/** How badly a model fits, and with how many parameters. Both count from an origin that is the same for nested models. */
export interface Misfit {
  readonly estimation: Estimation;
  readonly value: number;
  readonly size: number;
  readonly kind: string;
  readonly isRefitted?: boolean;
}

export function misfitsOf(estimations: readonly Estimation[]): Misfit[] {
  const byLikelihood = estimations.some(({ randomEffects }) => randomEffects);
  if (byLikelihood && estimations.some(robustOf) && estimations.some(({ randomEffects }) => !randomEffects)) {
    throw new TypeError('A test of random effects rests on the likelihood. Give each fit withVcov("classical").');
  }
  const misfits = estimations.map((estimation) => misfitOf(estimation, byLikelihood));
  return misfits.map((misfit) => ({ ...misfit, isRefitted: misfits.some(({ isRefitted }) => isRefitted) }));
}

function misfitOf(estimation: Estimation, byLikelihood: boolean): Misfit {
  const deviance = byLikelihood ? undefined : comparableDeviance(estimation);
  if (deviance) return { estimation, kind: deviance.kind, value: deviance.value, size: -deviance.residualDf };
  if (robustOf(estimation)) {
    return { estimation, kind: "wald", value: NaN, size: rankOf(estimation) };
  }
  const likelihood = needPart(estimation, "likelihood", "anova");
  if (likelihood.kind === "reml") return { ...misfitOf(likelihood.refitByMl(), byLikelihood), isRefitted: true };
  if (likelihood.kind === "penalised") {
    throw new TypeError(`anova does not work on ${estimation.model}, since its likelihood is penalised.`);
  }
  return { estimation, kind: likelihood.kind, value: -2 * likelihood.value, size: likelihood.parameterCount };
}

export function comparableDeviance(estimation: Estimation): Omit<Deviance, "steps"> | undefined {
  const deviance = estimation.smoothing?.deviance ?? partOf(estimation, "deviance");
  return deviance?.holds ? undefined : deviance;
}
