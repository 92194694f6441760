import type { ColumnName } from "@ogive/data-frame/internal";
import { formatPrecisePValue, type View } from "@ogive/display/internal";
import type { AnovaTable, Glance } from "@ogive/fit";
import { type FTestResult, glanceFrame, jsonOf, type Report, robustDf } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { formatNumber, once } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { toJsonValue } from "@ogive/stats/internal";
import { EXACT_FIT } from "../lm/linear-model.ts";
import { sarganTest, weakInstrumentsTest, withErrorsOf, wuHausmanTest } from "./instrument-tests.ts";
import type { FeolsEstimation } from "./least-squares.ts";
import type { FeolsOptions } from "./options.ts";
import { WithinFit } from "./within-fit.ts";

/** Residuals whose squares are this share of the response's are what the search and rounding leave. */
const PERFECT_FIT = 1e-24;

/** The result of `feols`. */
export class FeolsFit<S = unknown> extends WithinFit<AnovaTable, [number, number], S> {
  /** The residual standard error. */
  readonly sigma: number;
  /** The share of the variation that the terms and the effects explain. With instruments it is the second stage's. */
  readonly rSquared: number;
  /** `rSquared`, adjusted for the number of coefficients and effects. */
  readonly adjRSquared: number;
  /** The share that the terms explain of what the fixed effects leave; `null` if there are no effects. */
  readonly withinRSquared: number | null;
  readonly #parts: FeolsEstimation;
  readonly #firstStage: () => Readonly<Record<string, FeolsFit<S>>>;

  /** @internal */
  constructor(estimation: FeolsEstimation) {
    super(estimation);
    const { squares, residualDf, n, absorbed, sample, stages } = estimation;
    const unexplained = squares.unexplained / squares.total;
    const totalDf = n - Number(!!absorbed || sample.design.intercept);
    this.sigma = residualDf > 0 ? Math.sqrt(squares.residual / residualDf) : NaN;
    this.rSquared = 1 - unexplained;
    this.adjRSquared = residualDf > 0 ? 1 - (unexplained * totalDf) / residualDf : NaN;
    this.withinRSquared = absorbed ? Math.max(0, 1 - squares.unexplained / squares.within) : null;
    this.#parts = estimation;
    this.#firstStage = once(() => {
      const fits = [...(stages?.first() ?? [])].map(([name, stage]) => [
        name,
        new FeolsFit(withErrorsOf(estimation, stage)),
      ]);
      return Object.freeze(Object.fromEntries(fits));
    });
  }

  /** By the name of each instrumented coefficient, its regression on the instruments, with this fit's kind of errors. */
  get firstStage(): Readonly<Record<string, FeolsFit<S>>> {
    return this.#firstStage();
  }

  /**
   * The F test that the instruments add nothing to the first stage; `null` with no instruments. It follows `vcov`. With
   * several first stages it is the one with the least F, and each of `firstStage` has its own.
   */
  get weakInstruments(): FTestResult | null {
    if (this.#parts.tested) return weakInstrumentsTest(this.#parts);
    const tests = Object.values(this.firstStage).map((stage) => stage.weakInstruments!);
    return tests.sort((a, b) => a.statistic - b.statistic)[0] ?? null;
  }

  /** The F test that the instrumented terms are exogenous after all; `null` with no instruments. It follows `vcov`. */
  get wuHausman(): FTestResult | null {
    return wuHausmanTest(this.#parts);
  }

  /** The test that the instruments agree; `null` unless there are more than are needed. It assumes classical errors. */
  get sargan(): TestResult<number, null, null> | null {
    return sarganTest(this.#parts);
  }

  /** Fits the frame again, with `.` for each side as it was. Later parts that are not given stay, as do the options. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: FeolsOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"rSquared" | "adjRSquared" | "withinRSquared" | "sigma" | "residualDf"> {
    const { rSquared, adjRSquared, withinRSquared, sigma, residualDf } = this;
    return glanceFrame(this, { rSquared, adjRSquared, withinRSquared: withinRSquared ?? NaN, sigma, residualDf });
  }

  /** The model's figures, without those for each row. With instruments, it has each first stage's F test by name. */
  override toJSON(): Record<string, unknown> {
    const { stages, tested } = this.#parts;
    const tests = Object.entries(this.firstStage).map(([name, stage]) => [name, toJsonValue(stage.weakInstruments)]);
    return {
      ...super.toJSON(),
      ...jsonOf<FeolsFit>(this, ["sigma", "rSquared", "adjRSquared", "withinRSquared"]),
      ...((stages ?? tested) && jsonOf<FeolsFit>(this, ["weakInstruments", "wuHausman", "sargan"])),
      ...(stages && { firstStageTests: Object.fromEntries(tests) }),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const { stages, squares, absorbed } = this.#parts;
    const show = (name: string, value: number) => view.number(name, value, () => formatNumber(value, 4));
    const within = this.withinRSquared === null ? "" : `,  Within: ${show("withinRSquared", this.withinRSquared)}`;
    const title = stages ? "Two-stage least squares" : absorbed ? "Linear model with fixed effects" : "Linear model";
    const fit = [
      `Residual standard error: ${show("sigma", this.sigma)} on ${this.residualDf} degrees of freedom`,
      `R-squared: ${show("rSquared", this.rSquared)},  Adjusted: ${show("adjRSquared", this.adjRSquared)}${within}`,
    ];
    const figures = [this.#testLines(view), this.effectLines(), fit].filter(({ length }) => length > 0);
    const caution = squares.residual <= PERFECT_FIT * squares.within ? EXACT_FIT : undefined;
    return { title: `${title}: ${this.formula}`, figures, caution };
  }

  #testLines(view: View): string[] {
    const line = (name: string, symbol: string, test: TestResult<number | [number, number], null, null> | null) => {
      if (!test) return [];
      if (Number.isNaN(test.statistic)) return [`${name}: none, since this covariance cannot test it`];
      const statistic = view.number("statistic", test.statistic, () => formatNumber(test.statistic, 4));
      const p = view.number("pValue", test.pValue, formatPrecisePValue);
      return [`${name}: ${symbol} = ${statistic} on ${[test.df].flat().join(" and ")} DF,  p-value: ${p}`];
    };
    if (this.#parts.tested) return line("Weak instruments", "F", this.weakInstruments);
    return [
      ...Object.entries(this.firstStage).flatMap(([name, stage]) =>
        line(`Weak instruments (${name})`, "F", stage.weakInstruments),
      ),
      ...line("Wu-Hausman", "F", this.wuHausman),
      ...line(robustDf(this.#parts) === undefined ? "Sargan" : "Sargan (classical errors)", "χ²", this.sargan),
    ];
  }
}
