import { meanOf } from "@ogive/numeric/internal";
import type { Estimation, Parts, Uncertainty } from "../contract/estimation.ts";
import { lacking, needPart, partOf } from "../contract/parts.ts";
import { contrastStdError } from "../inference/uncertainty.ts";
import { difference, innerProduct } from "../solvers/least-squares/vectors.ts";
import { checkPoolable } from "./check-fits.ts";
import { pooledJointTest } from "./joint-test.ts";
import { pooledPredictions } from "./predictions.ts";
import { completeDf, poolNumber, type PooledNumber } from "./rubin.ts";

export type PooledEstimation = Estimation & Required<Pick<Estimation, "imputations">>;

export function pooledEstimation(fits: readonly Estimation[]): PooledEstimation {
  checkPoolable(fits);
  const first = fits[0]!;
  const m = fits.length;
  const mean = (of: (fit: Estimation) => number) => meanOf(Float64Array.from(fits, of));
  const estimates = first.estimates.map((_, j) => mean((fit) => fit.estimates[j]!));
  const deviations = fits.map((fit) => difference(fit.estimates, estimates).map((value) => value || 0));
  const own = fits.map((fit) => needPart(fit, "uncertainty", "pool"));
  const within = own[0]!.covariance.map((_, at) => own.reduce((sum, { covariance }) => sum + covariance[at]!, 0) / m);
  const covariance = within.map((value, at) => {
    const [i, j] = [Math.floor(at / estimates.length), at % estimates.length];
    return value + ((1 + 1 / m) * deviations.reduce((sum, each) => sum + each[i]! * each[j]!, 0)) / (m - 1);
  });

  const imputed = { fits, within: within.map((value) => value || 0), deviations };
  const jointTest: Uncertainty["jointTest"] = (contrasts, departures) =>
    pooledJointTest(imputed, contrasts, departures);
  const uncertainty: Uncertainty = {
    covariance,
    df: (contrasts) =>
      contrasts.length === 1
        ? poolContrast(fits, contrasts[0]!).df
        : jointTest(contrasts, new Float64Array(contrasts.length)).residualDf,
    jointTest,
    robust: `${own[0]!.robust ? `${own[0]!.robust}, and ` : ""}pooled over ${m} imputations`,
    caution: [...new Set(own.flatMap(({ caution }) => caution ?? []))].join(" ") || undefined,
  };
  const { model, ratio, setting, parameters, design, source, freeForm } = first;
  const pooled: PooledEstimation = {
    model: `the pooled fits of ${model}`,
    ratio,
    setting,
    parameters,
    estimates,
    n: Math.round(mean((fit) => fit.n)),
    omitted: Math.round(mean((fit) => fit.omitted)),
    events: fits.every(({ events }) => events === first.events) ? first.events : undefined,
    converged: fits.every(({ converged }) => converged),
    freeForm,
    imputations: {
      fits,
      forPredictions: () => pooledPredictions(pooled, fits),
      pool: (figures) =>
        poolNumber(
          Float64Array.from(figures, ({ estimate }) => estimate),
          Float64Array.from(figures, ({ stdError }) => stdError ** 2),
          meanOf(Float64Array.from(figures, ({ df }, i) => (df === Infinity ? completeDf(fits[i]!, []) : df))),
        ),
    },
    design,
    source,
    uncertainty,
    refit: partOf(first, "refit") ? refitOf(fits) : first.refit,
    ...lacking(
      ["likelihood", "profile", "deviance"],
      "Rubin's rules give no likelihood. Use a Wald test, as anova with a type of 2 does",
    ),
    ...lacking(
      ["observations", "sandwich", "predictor", "residuals", "influence"],
      "each imputation has its own rows. Use it on each fit",
    ),
  };
  return pooled;
}

/** One weighted sum of the parameters. */
export function poolContrast(fits: readonly Estimation[], contrast: Float64Array): PooledNumber {
  return poolNumber(
    Float64Array.from(fits, ({ estimates }) =>
      innerProduct(
        contrast,
        estimates.map((estimate) => estimate || 0),
      ),
    ),
    Float64Array.from(
      fits,
      (fit) => contrastStdError(needPart(fit, "uncertainty", "pool"), fit.parameters, contrast) ** 2,
    ),
    meanOf(Float64Array.from(fits, (fit) => completeDf(fit, [contrast]))),
  );
}

function refitOf(fits: readonly Estimation[]): Parts["refit"] {
  return (changes) => pooledEstimation(fits.map((fit) => needPart(fit, "refit", "update")(changes)));
}
