import { formatTogether, type View } from "@ogive/display/internal";
import type { ConfintOptions, ConfintTable, InfluenceTable, TermTestTable } from "@ogive/fit";
import {
  influenceTable,
  intervalTable,
  jsonOf,
  type PredictionInput,
  profileBound,
  type Report,
  resultFrame,
  RowFit,
  tableToPredict,
  tailProbability,
  waldBound,
} from "@ogive/fit/internal";
import type { MatrixRows } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions, type WarningOptions } from "@ogive/numeric/internal";
import { toJsonValue } from "@ogive/stats/internal";
import type { MixedEstimation } from "../estimation.ts";
import { doubtsOf, SEPARATED } from "../solution.ts";
import { fittedRows, rowsToPredict } from "./new-rows.ts";
import { randomBlocks } from "./random-blocks.ts";
import {
  componentFrame,
  correlationFrame,
  effectsFrame,
  type RandomCorrelations,
  type RandomEffects,
  type VarianceComponents,
} from "./random-tables.ts";

/** Options of a mixed model's `confint`. */
export interface MixedConfintOptions extends ConfintOptions, WarningOptions {
  /** `"profile"` (the default) inverts likelihood ratio tests. `"wald"` uses standard errors, and covers only the coefficients. */
  method?: "profile" | "wald";
  /** Which to profile: the coefficients (`"fixed"`), the variance components (`"random"`), or `"all"`, the default. */
  effects?: "all" | "fixed" | "random";
}

/** The option that every mixed model's `predict` adds. */
export interface EffectsOption {
  /** `"all"` (the default) adds each group's random effects. `"fixed"` sets them to 0, and so needs no groups. */
  effects?: "all" | "fixed";
}

/** What `lmer` and `glmer` both give. */
export abstract class MixedFit<S = unknown> extends RowFit<TermTestTable, number, S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** A frame of `group`, `term`, `variance` and `sd`, in the formula's order, with any residual last. */
  readonly varianceComponents: VarianceComponents;
  /** A frame of `group`, `term1`, `term2`, `covariance` and `correlation`. */
  readonly randomCorrelations: RandomCorrelations;
  /** The residual standard deviation, or the root of the dispersion. It is 1 for a family that has none. */
  readonly sigma: number;
  /** Whether a variance is 0, or some random effects are perfectly correlated. */
  readonly singular: boolean;
  readonly #parts: MixedEstimation;

  /** @internal */
  constructor(estimation: MixedEstimation) {
    super(estimation);
    const { solution } = estimation;
    this.formula = solution.data.design.formula;
    this.varianceComponents = componentFrame(solution);
    this.randomCorrelations = correlationFrame(solution);
    this.sigma = solution.sigma ?? 1;
    this.singular = solution.optimum.singular;
    this.#parts = estimation;
  }

  /**
   * Each group's predicted departure from the coefficients: its conditional modes, or BLUPs. With `stdError`, each
   * effect has a further column, such as `"(Intercept) stdError"`, of its conditional standard deviation.
   *
   * @example
   * const yields = dataFrame({ y: [1, 3, 6, 8, 9, 11], batch: ["a", "a", "b", "b", "c", "c"] });
   * lmer("y ~ 1 + (1 | batch)", yields).randomEffects("batch").col("(Intercept)"); // => [-4.0680, 0.6259, 3.4422]
   */
  randomEffects(group: string, options: { stdError?: boolean } = {}): RandomEffects {
    checkOptions(options, ["stdError"], "randomEffects");
    return effectsFrame(this.#parts.solution, group, checkBoolean(options.stdError ?? false, "stdError"));
  }

  /**
   * Profile likelihood intervals, as in lme4: for the standard deviations and correlations, then any `sigma`, and then
   * the coefficients. They are by maximum likelihood, even for a fit by REML.
   */
  override confint(options: MixedConfintOptions = {}): ConfintTable {
    checkOptions(options, ["level", "method", "effects", "onWarning"], "confint");
    const parts = this.#parts;
    const tail = tailProbability(options.level);
    const usual = "robust" in parts.uncertainty ? "wald" : "profile";
    const method = checkChoice(options.method ?? usual, ["profile", "wald"], "method");
    const effects = checkChoice(options.effects ?? "all", ["all", "fixed", "random"], "effects");
    if (method === "wald") {
      if (effects === "random")
        throw new TypeError('Variance components have no Wald intervals. Use method: "profile".');
      return intervalTable(parts, waldBound(parts, tail));
    }
    const components = effects === "fixed" ? [] : parts.profiler().componentIntervals(tail, options);
    const coefficients = effects === "random" ? [] : intervalTable(parts, profileBound(parts, tail, options)).toRows();
    // A predictor may be called sigma or theta, and its row keeps the name that it has in `tidy`.
    const taken = new Set(parts.parameters.map(({ name }) => name));
    const rows = [
      ...components.map((row) => (taken.has(row.term) ? { ...row, term: `.${row.term}` } : row)),
      ...coefficients,
    ];
    const ends = (name: "lower" | "upper") => Float64Array.from(rows, (row) => row[name] ?? NaN);
    const columns = { term: rows.map(({ term }) => term), lower: ends("lower"), upper: ends("upper") };
    return resultFrame(columns, profileTitle(parts, components.length > 0));
  }

  /** The leverage, standardised and studentised residual, and Cook's distance of each row. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** The model's figures, without those for each row or group. Its tables are lists of records. */
  override toJSON(): Record<string, unknown> {
    return {
      formula: this.formula,
      ...super.toJSON(),
      varianceComponents: toJsonValue(this.varianceComponents.toRows()),
      randomCorrelations: toJsonValue(this.randomCorrelations.toRows()),
      groups: Object.fromEntries(this.#groupCounts()),
      ...jsonOf<MixedFit>(this, ["sigma", "singular"]),
    };
  }

  /** @internal */
  protected rowsFor(
    frame: PredictionInput | undefined,
    options: EffectsOption & WarningOptions,
    wantsErrors: boolean,
  ): MatrixRows {
    const { solution } = this.#parts;
    const effects = checkChoice(options.effects ?? "all", ["all", "fixed"], "effects");
    if (wantsErrors && effects === "all") {
      throw new TypeError('Intervals and standard errors are for the population, so they need { effects: "fixed" }.');
    }
    if (frame !== undefined) return rowsToPredict(solution, tableToPredict(frame), effects, options);
    return effects === "all" ? fittedRows(solution) : solution.data;
  }

  /** @internal All but the title. */
  protected sharedReport(view: View, criterion: string): Omit<Report, "title"> {
    const { solution, residuals } = this.#parts;
    const show = (name: "logLik" | "aic" | "bic") =>
      view.number(name, this[name], (value) => formatTogether([value], 5)[0]!);
    const cautions = [...(this.converged ? [] : [SEPARATED]), ...doubtsOf(solution.optimum).map(([, text]) => text)];
    const scaled = residuals.of("pearson").filter((_, i) => solution.data.weights?.[i] !== 0);
    return {
      residuals: { title: "Scaled residuals", values: scaled.map((residual) => residual / this.sigma) },
      tables: randomBlocks(solution, view),
      figures: [
        [
          `${criterion}: ${show("logLik")}, AIC: ${show("aic")}, BIC: ${show("bic")}`,
          `Groups: ${Array.from(this.#groupCounts(), ([group, count]) => `${group} ${count}`).join(", ")}`,
        ],
      ],
      caution: cautions.join(" ") || undefined,
    };
  }

  #groupCounts(): Map<string, number> {
    return new Map(this.#parts.solution.system.terms.map(({ group, groupCount }) => [group, groupCount]));
  }
}

function profileTitle({ likelihood, solution }: MixedEstimation, hasComponents: boolean): string {
  const title = `By profile likelihood${likelihood.kind === "reml" ? ", refitted by maximum likelihood" : ""}.`;
  if (!hasComponents) return title;
  const key = [
    "sd_term|group is a random effect's standard deviation",
    ...(solution.system.terms.some(({ names }) => names.length > 1) ? ["cor_ a correlation"] : []),
    ...(solution.sigma === undefined
      ? []
      : [solution.family === "gaussian" ? "sigma the residual sd" : "sigma the root of the dispersion"]),
  ];
  return `${title} ${key.join("; ")}.`;
}
