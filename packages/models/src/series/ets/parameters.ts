import { partialsFromCoefficients } from "../levinson.ts";
import { type Form, type Rates, ratesOf, type State } from "./form.ts";
import { influences } from "./recursion.ts";

/** The bounds of the forecast package. */
const LEAST = 1e-4;
const PHI = { least: 0.8, most: 0.98 };

/**
 * The variables of a search: first one from 0 to 1 for each rate that is not given, which spans its range, and then the
 * initial state. The ranges keep `beta` below `alpha`, and `gamma` below `1 - alpha`.
 */
export class Parameters {
  readonly form: Form;
  /** The rates that are estimated. */
  readonly free: readonly (keyof Rates)[];
  readonly #given: Partial<Rates>;

  constructor(form: Form, given: Partial<Rates>) {
    this.form = form;
    this.free = ratesOf(form).filter((name) => given[name] === undefined);
    this.#given = given;
  }

  /** Both are linear in each variable alone, so a difference of any size is the derivative. */
  at(point: readonly number[]): [Rates, State] {
    const { trend, season, period } = this.form;
    const given = this.#given;
    const rate = (name: keyof Rates, least: number, most: number) =>
      given[name] ?? least + (most - least) * point[this.free.indexOf(name)]!;
    const [lowest, highest] = [given.beta ?? 0, 1 - (given.gamma ?? 0)];
    const alpha = rate(
      "alpha",
      Math.min(highest, Math.max(LEAST, lowest)),
      Math.max(lowest, Math.min(1 - LEAST, highest)),
    );
    const floor = (most: number) =>
      given.alpha === undefined && lowest < 1 && highest > 0 ? LEAST : Math.min(LEAST, most);
    const rates = {
      alpha,
      beta: trend === "N" ? 0 : rate("beta", floor(alpha), alpha),
      gamma: season === "N" ? 0 : rate("gamma", floor(1 - alpha), 1 - alpha),
      phi: trend === "Ad" ? rate("phi", PHI.least, PHI.most) : 1,
    };
    const first = this.free.length;
    const effects = point.slice(first + (trend === "N" ? 1 : 2));
    effects.push(effects.reduce((rest, effect) => rest - effect, season === "M" ? period : 0));
    return [rates, { level: point[first]!, trend: trend === "N" ? 0 : point[first + 1]!, season: effects }];
  }

  /** The derivatives of the rates and the state by one variable. */
  slopesAt(point: readonly number[], variable: number): [Rates, State] {
    const only = point.map((value, i) => (i < this.free.length ? value : 0));
    const [[a, from], [b, to]] = [this.at(only.with(variable, 0)), this.at(only.with(variable, 1))];
    return [
      { alpha: b.alpha - a.alpha, beta: b.beta - a.beta, gamma: b.gamma - a.gamma, phi: b.phi - a.phi },
      {
        level: to.level - from.level,
        trend: to.trend - from.trend,
        season: to.season.map((effect, i) => effect - from.season[i]!),
      },
    ];
  }

  /** `shares` say where each rate is in its range. */
  pointOf(shares: Rates, { level, trend, season }: State): number[] {
    return [
      ...this.free.map((name) => shares[name]),
      level,
      ...(this.form.trend === "N" ? [] : [trend]),
      ...season.slice(0, -1),
    ];
  }
}

/** A root may lie on the unit circle, as it does when a rate is 0. */
const SHRINK = 1 - 1e-7;

/**
 * Whether the distant past has no weight in the forecasts (Hyndman, Akram and Archibald 2008), that is, whether the moving
 * average of the same model in ARIMA form is invertible. Within the ranges, only a trend with a season can fail.
 */
export function isForecastable(form: Form, rates: Rates): boolean {
  const { period } = form;
  if (form.trend === "N" || period === 1) return true;
  const weights = [1, ...influences(form, rates, period + 1)];
  const once = weights.map((weight, j) => weight - (j > 0 ? rates.phi * weights[j - 1]! : 0));
  const ar = once.map((value, j) => ((j < period ? 0 : once[j - period]!) - value) * SHRINK ** j).slice(1);
  return partialsFromCoefficients(ar) !== undefined;
}
