import type { View } from "@ogive/display/internal";
import type { ConfintTable, ProfileConfintOptions } from "@ogive/fit";
import { type Estimation, lacking, ModelFit, type Parts, profileIntervals, type Report } from "@ogive/fit/internal";
import {
  checkFunction,
  checkInteger,
  checkOptions,
  formatNumber,
  listOfNames,
  warn,
  type WarningOptions,
} from "@ogive/numeric/internal";
import { partsByHolding } from "../nonlinear/held.ts";
import { atBounds, namedStart, type ParameterBounds } from "../nonlinear/parameters.ts";
import { type Checked, checkedLogLikelihood, type LogLikelihood } from "./log-likelihood.ts";
import { climb, findPeak, type Peak } from "./peak.ts";

/** Options of `maximumLikelihood`. */
export interface MaximumLikelihoodOptions<P extends string = string> extends ParameterBounds<P>, WarningOptions {
  /** The number of observations, for the BIC. Default: the number of terms, if `logLik` gives them. */
  n?: number;
}

type LikelihoodEstimation = Estimation & { readonly caution: string | undefined };

/**
 * Makes a fit of any log-likelihood, as `stats4::mle` does of its negative. `logLik` takes the parameters that `start`
 * names, and gives the total or a term for each observation. Standard errors come from the curvature at the maximum. A
 * search that fails is an error that says why.
 *
 * @example
 * const fit = maximumLikelihood(({ p }) => 3 * Math.log(p) + 9 * Math.log(1 - p), { p: 0.5 }, { n: 12 });
 * [fit.coef("p").estimate, fit.coef("p").stdError]; // => [0.25000, 0.12500]
 */
export function maximumLikelihood<P extends string>(
  logLik: LogLikelihood<NoInfer<P>>,
  start: Readonly<Record<P, number>>,
  options: MaximumLikelihoodOptions<NoInfer<P>> = {},
): LikelihoodFit {
  checkFunction(logLik, "logLik");
  checkOptions(options, ["n", "lower", "upper", "onWarning"], "maximumLikelihood");
  const parameters = namedStart(start, options);
  const { names } = parameters;
  const checked = checkedLogLikelihood(logLik as LogLikelihood, parameters);
  const n = options.n === undefined ? (checked.count ?? NaN) : checkInteger(options.n, "n", { min: 1 });
  const peak = findPeak(checked.total, parameters);
  const { estimates, value, covariance } = peak;

  const bounded = atBounds(estimates, parameters).map((j) => names[j]!);
  const caution =
    bounded.length > 0
      ? `The maximum is at a bound of ${listOfNames(bounded)}, which has no standard error. The others' take it as known.`
      : undefined;
  if (caution) warn(options, "at-bound", caution);
  const estimation: LikelihoodEstimation = {
    model: "a maximum likelihood fit",
    parameters: names.map((name) => ({ name, term: null, aliased: false })),
    estimates,
    n,
    omitted: 0,
    converged: true,
    caution,
    freeForm: { formula: `logLik(${names.join(", ")})` },
    uncertainty: { covariance, df: Infinity },
    likelihood: { kind: "ml", value, parameterCount: names.length, n },
    ...partsByHolding({
      ...parameters,
      ...peak,
      deviance: {
        kind: "deviance",
        value: -2 * value,
        residualDf: (n || 0) - names.length,
        dispersion: 1,
        isDispersionFixed: true,
      },
      minimum(from, box) {
        if (!Number.isFinite(checked.total(from))) return Infinity;
        const reached = climb(checked.total, from, box);
        return reached.failure ? NaN : -2 * reached.value;
      },
    }),
    sandwich:
      checked.count !== n
        ? { absent: "its logLik does not give a term for each observation" }
        : caution
          ? { absent: "its maximum is at a bound" }
          : sandwichOfTerms(checked, peak),
    ...lacking(
      ["design", "source", "observations", "predictor", "residuals", "influence", "refit"],
      "it has only a function, and no formula or rows",
    ),
  };
  return new LikelihoodFit(estimation);
}

/** The scores are central differences, over a small share of the width of the peak. */
function sandwichOfTerms({ terms }: Checked, { estimates, covariance }: Peak): Parts["sandwich"] {
  return () => ({
    bread: covariance,
    scores: Array.from(estimates, (estimate, j) => {
      const step = 1e-4 * Math.sqrt(covariance[j * (estimates.length + 1)]!);
      const below = terms(estimates.with(j, estimate - step)).slice();
      return terms(estimates.with(j, estimate + step)).map((above, i) => (above - below[i]!) / (2 * step));
    }),
  });
}

/** The result of `maximumLikelihood`. Its `n` and `bic` are `NaN` if the number of observations is not known. */
export class LikelihoodFit extends ModelFit<never, number> {
  /** An interval for each parameter, by default from the profile likelihood. */
  override confint(options: ProfileConfintOptions = {}): ConfintTable {
    return profileIntervals(this.estimation, options);
  }

  /** @internal */
  protected report(view: View): Report {
    const show = (name: "logLik" | "aic") => view.number(name, this[name], (value) => formatNumber(value, 6));
    return {
      title: "Maximum likelihood fit",
      figures: [[`Log-likelihood: ${show("logLik")},  AIC: ${show("aic")}`]],
      caution: (this.estimation as LikelihoodEstimation).caution,
    };
  }
}
