import { type Estimation, innerProduct, lacking, type Parts } from "@ogive/fit/internal";
import { withoutNaN } from "@ogive/numeric/internal";
import type { Forecaster } from "../forecast.ts";
import type { SeriesParts } from "../dated/time-series.ts";
import { presentSpan } from "../gaps.ts";
import { lackedBySeries } from "../lacking.ts";
import type { EtsEstimate } from "./estimate.ts";
import { type Form, type Rates, ratesOf, type State } from "./form.ts";
import { project } from "./project.ts";
import { smooth } from "./recursion.ts";

export type EtsEstimation = Estimation &
  Pick<Parts, "residuals" | "likelihood"> &
  Forecaster & {
    readonly form: Form;
    readonly rates: Rates;
    /** The names of the rates that were given. */
    readonly fixed: readonly string[];
    /** The state after the last value. Its season starts with the next time. */
    readonly end: State;
    readonly sigma2: number;
  };

export function etsEstimation(
  series: SeriesParts,
  { form, rates, start, free, likelihood }: EtsEstimate,
): EtsEstimation {
  const { values } = series;
  const [first, last] = presentSpan(values);
  const fitted = values.map(() => NaN);
  const state = smooth(values.subarray(first, last), form, rates, start, fitted.subarray(first));
  const end = { ...state, season: state.season.map((_, i) => state.season[(last - first + i) % form.period]!) };
  const errors = values.map((value, t) => (value - fitted[t]!) / (form.error === "M" ? fitted[t]! : 1));
  const present = withoutNaN(errors);
  const sigma2 =
    likelihood.value === Infinity ? 0 : innerProduct(present, present) / (likelihood.n - likelihood.parameterCount + 1);
  // Missing values at the end are forecast too, so the later forecasts start further from the data.
  const lost = values.length - last;
  fitted.set(project(form, rates, end, sigma2, lost).means, last);

  const coefficients: [string, number][] = [
    ...ratesOf(form).map((name): [string, number] => [name, rates[name]]),
    ["level", start.level],
    ...(form.trend === "N" ? [] : [["trend", start.trend] as [string, number]]),
    ...(form.season === "N" ? [] : start.season.map((effect, i): [string, number] => [`s${i + 1}`, effect])),
  ];
  return {
    model: "an exponential smoothing model",
    parameters: coefficients.map(([name]) => ({ name, term: null, aliased: false })),
    estimates: Float64Array.from(coefficients, ([, value]) => value),
    n: likelihood.n,
    omitted: values.length - likelihood.n,
    converged: true,
    series,
    form,
    rates,
    fixed: ratesOf(form).filter((name) => !free.includes(name)),
    end,
    sigma2,
    likelihood: { kind: "ml", lacksConstant: true, ...likelihood },
    residuals: { types: ["innovation"], of: () => errors.slice(), fitted: () => fitted.slice() },
    project(steps) {
      const { means, variances } = project(form, rates, end, sigma2, lost + steps);
      return { means: means.slice(lost), variances: variances.slice(lost) };
    },
    ...lackedBySeries(),
    ...lacking(["uncertainty"], "its rates often lie on their bounds, where standard errors mean nothing"),
  };
}
