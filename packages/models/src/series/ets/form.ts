import { showValue } from "@ogive/numeric/internal";

/** Which of the models of Hyndman, Koehler, Ord and Snyder (2008) this is. */
export interface Form {
  readonly error: "A" | "M";
  readonly trend: "N" | "A" | "Ad";
  readonly season: "N" | "A" | "M";
  /** 1 if there is no season. */
  readonly period: number;
}

/** A rate that the model lacks is 0, and `phi` is 1 for a trend that is not damped. */
export type Rates = Readonly<Record<"alpha" | "beta" | "gamma" | "phi", number>>;

/** `season[t % period]` belongs to the time t. With no season, it is one additive effect of 0. */
export interface State {
  readonly level: number;
  readonly trend: number;
  readonly season: readonly number[];
}

export function nameOf({ error, trend, season }: Form): string {
  return `ETS(${error},${trend},${season})`;
}

/** The names of the rates that a model has. */
export function ratesOf({ trend, season }: Form): (keyof Rates)[] {
  const has = { alpha: true, beta: trend !== "N", gamma: season !== "N", phi: trend === "Ad" };
  return (["alpha", "beta", "gamma", "phi"] as const).filter((name) => has[name]);
}

/** How many numbers the initial state takes. The seasonal effects have a fixed sum. */
export function stateCount({ trend, period }: Form): number {
  return (trend === "N" ? 0 : 1) + period;
}

/** The forms that a name such as "AAdZ" stands for, the simplest first. */
export function formsNamed(model: unknown, damped: boolean | undefined, period: number): Form[] {
  const [, error, trend, season] = (typeof model === "string" && /^([AMZ])(N|Ad?|Md?|Z)([NAMZ])$/.exec(model)) || [];
  if (!error || !trend || !season) {
    throw new RangeError(
      "model must name the error (A or M), the trend (N, A or Ad) and the season (N, A or M), with Z for any, " +
        `as in "MAdM" or "AZZ", not ${showValue(model)}.`,
    );
  }
  if (trend.startsWith("M")) {
    throw new RangeError(
      "ets has no multiplicative trend. For growth at a steady rate, fit the logarithms with an additive one.",
    );
  }
  if (error === "A" && season === "M") {
    throw new RangeError(
      "A multiplicative season with additive errors has forecasts of infinite variance. Use the error M.",
    );
  }
  if (period === 1 && "AM".includes(season))
    throw new RangeError(`The model ${model} has a season, which needs a period of 2 or more.`);
  const trends = (trend === "Z" ? ["N", "A", "Ad"] : trend === "A" ? ["A", "Ad"] : [trend]).filter(
    (each) => damped === undefined || damped === (each === "Ad"),
  );
  if (trends.length === 0) throw new RangeError(`The model ${model} does not go with damped: ${damped}.`);
  const seasons = season !== "Z" ? [season] : period > 1 ? ["N", "A", "M"] : ["N"];
  const errors = error === "Z" ? ["A", "M"] : [error];
  return seasons
    .flatMap((s) =>
      trends.flatMap((t) =>
        errors.map((e) => ({ error: e, trend: t, season: s, period: s === "N" ? 1 : period }) as Form),
      ),
    )
    .filter((form) => form.error === "M" || form.season !== "M");
}
