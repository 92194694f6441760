import type { DataFrame } from "@ogive/data-frame";
import type { Table } from "@ogive/data-frame/internal";
import type { Design } from "@ogive/formula/internal";
import type { WarningOptions } from "@ogive/numeric";
import type { CheckedVcov } from "../covariance/kind.ts";

/** Stands in for a part that a model lacks. */
export interface Absent {
  /** The reason, as a clause: "it has no likelihood". */
  readonly absent: string;
}

/**
 * All that inference, tables and charts know of a fitted model. A family gives each of the `Parts`, or the reason why it
 * has none. It is plain data and closures, so `{ ...estimation, uncertainty }` is the same fit with other errors.
 */
export type Estimation = Estimates & { readonly [Name in keyof Parts]: Parts[Name] | Absent };

export interface Estimates {
  /** The kind of model, with its article: "a binomial glm with the logit link". Unlike kinds are never compared. */
  readonly model: string;
  /** What the exponential of a coefficient is called in a table, if it has a name: "Odds ratio". */
  readonly ratio?: string | undefined;
  /** A sentence for a table's notes, on a setting without which the estimates cannot be read, such as a penalty. */
  readonly setting?: string | undefined;
  readonly parameters: readonly Parameter[];
  /** One for each parameter; NaN where it is aliased. */
  readonly estimates: Float64Array;
  readonly n: number;
  readonly omitted: number;
  /** Set for a model of times to events: how many rows end in one. */
  readonly events?: number | undefined;
  /** False only under separation, since any other search that fails is an error. */
  readonly converged: boolean;
  /**
   * Set if the fit has fixed effects that are no parameters: the columns that name their groups. They have no errors, so
   * neither has the level of a prediction. A predictor adds those of each row, if it is given these columns.
   */
  readonly absorbed?: readonly string[] | undefined;
  /** Set if a baseline hazard does the intercept's work, so that a constant added to the linear predictor changes nothing. */
  readonly hasBaseline?: boolean | undefined;
  /** Those of these parameters that earlier ones in the list do not explain. Without it, those that are not aliased. */
  readonly independent?: (parameters: readonly number[]) => number[];
  /** Set for a model with penalised smooths, whose parameters are auxiliary and in no term. */
  readonly smoothing?: Smoothing;
  /** Set for a model that is no sum of terms, and so lacks the part `design`. Its nesting in another is taken on trust. */
  readonly freeForm?: FreeForm | undefined;
  /** Set for a fit that pools those of several imputations. */
  readonly imputations?: Imputations;
  /** Set for a model with random effects, which is compared by its likelihood with the `plain` kind that has none. */
  readonly randomEffects?: { readonly plain: string; containsBlocksOf(smaller: Estimation): boolean };
  /**
   * Set if the terms have Wald tests of every type, by default 3, with no refit. It gives the contrasts of a test, or for
   * types 1 and 2 `undefined` to leave the choice to the covariance, as car does.
   */
  readonly termContrasts?: (hypothesis: TermHypothesis, type: 1 | 2 | 3) => Float64Array[] | undefined;
}

export interface Smoothing {
  /** The test that each smooth is 0, under this covariance. */
  tests(uncertainty: Uncertainty): SmoothTest[];
  /** For comparing nested fits. Its degrees of freedom are effective ones. */
  readonly deviance: Omit<Deviance, "steps">;
}

/** All but `edf` are NaN if there is no test. */
export interface SmoothTest {
  readonly term: string;
  readonly edf: number;
  readonly df: number;
  /** F, or chi-square if the covariance's degrees of freedom are infinite. */
  readonly statistic: number;
  readonly pValue: number;
}

/** The comparison that tests a term, as positions among the parameters. */
export interface TermHypothesis {
  readonly term: string;
  /** The smaller model. An aliased parameter is among them if what it is aliased with is not. */
  readonly base: readonly number[];
  /** What the term adds to it. */
  readonly tested: readonly number[];
  /** Those of the terms that are in neither model. */
  readonly containing: readonly number[];
}

export interface Imputations {
  readonly fits: readonly Estimation[];
  /** The pooled fit with the rows and the predictor that margins need. It serves for nothing else. */
  forPredictions(): Estimation;
  /** Rubin's rules for any one figure of each fit. */
  pool(
    figures: readonly Record<"estimate" | "stdError" | "df", number>[],
  ): Record<"estimate" | "variance" | "df", number>;
}

export interface FreeForm {
  /** What names the model: its formula, or else its parameters. */
  readonly formula: string;
  /** The response and the variables that predictions read, if it has a formula. */
  readonly design?: Design;
}

export interface Parameter {
  readonly name: string;
  /** The label of the formula's term that it belongs to; `null` for an intercept, or with no formula. */
  readonly term: string | null;
  /** The level of the response that it is for, in a model with a set of coefficients for each. */
  readonly outcome?: string;
  /** Set for a threshold or a scale, which has a place in the covariance but none among the coefficients. */
  readonly auxiliary?: boolean;
  readonly aliased: boolean;
}

export interface Parts {
  readonly design: Design;
  readonly source: Source;
  readonly observations: Observations;
  readonly uncertainty: Uncertainty;
  readonly likelihood: Likelihood;
  /** One end of a parameter's profile likelihood interval, which leaves out `tail`. NaN if it cannot be found. */
  readonly profile: (parameter: number, side: -1 | 1, tail: number, options: WarningOptions) => number;
  readonly deviance: Deviance;
  readonly sandwich: () => Sandwich;
  readonly predictor: Predictor;
  readonly residuals: Residuals;
  readonly influence: () => Influence;
  readonly refit: (changes: Changes) => Estimation;
}

/** Where the rows came from. Every array with a value for each row is in the order of `rows`. */
export interface Source {
  readonly frame: DataFrame<unknown>;
  /** Positions in the frame, in a new array. */
  rows(): Int32Array;
  /** Given if each row stands for some of a population, as in a survey. Averages over the rows then use them. */
  readonly samplingWeights?: Float64Array;
}

/** The numbers that were fitted. */
export interface Observations {
  /** What models must share to be compared: one array for most, and for a survival model the times, events and strata. */
  readonly response: readonly Float64Array[];
  /** The model matrix, with any aliased columns. */
  readonly columns: readonly Float64Array[];
  readonly offset: Float64Array | undefined;
  readonly weights: Float64Array | undefined;
  /** Set if the coefficients are in the units of a measured response, as those of `lm` are. */
  readonly isLinear?: boolean;
}

export interface Uncertainty {
  /** Of all the parameters, row-major. NaN for one that is aliased or has no finite estimate. */
  readonly covariance: Float64Array;
  /** Of t and F statistics; infinite for z and chi-square. A function where they depend on the contrasts tested. */
  readonly df: number | ((contrasts: readonly Float64Array[]) => number);
  /** The uses in which custom takes an estimated dispersion as known, and so `df` as infinite. */
  readonly asymptoticIn?: readonly ("hypotheses" | "margins")[] | undefined;
  /**
   * Set if the errors do not rest on the model's own assumptions, so that its likelihood and deviance give no valid test
   * or interval. It completes "Standard errors are …", as in "clustered by firm (40 clusters)".
   */
  readonly robust?: string;
  /** A reason to doubt it, as a sentence. */
  readonly caution?: string;
  /** Set if the option `vcov` chose it: the model's own, which it replaced, the columns of any clusters, and its kind unless it is a matrix. */
  readonly chosen?: {
    readonly own: Uncertainty | Absent;
    readonly clusters: readonly string[];
    readonly kind?: CheckedVcov | undefined;
  };
  /** x'Vx for each row x of a matrix with a column for each parameter, where a factor gives more digits than V would. */
  variances?(columns: readonly Float64Array[], length: number): Float64Array;
  /** For the same reason: a linear map from contrasts to vectors whose inner products are the contrasts' covariances. */
  root?(contrast: Float64Array): Float64Array;
  /** The most restrictions that it can test at once, where that is known: one less than the number of clusters. */
  readonly rank?: number;
  /** Takes the place of Wald's test, as D1 does in a pooled fit. The statistic is on the scale of F. */
  jointTest?(contrasts: readonly Float64Array[], departures: Float64Array): { statistic: number; residualDf: number };
}

/** A maximised log-likelihood. Unlike kinds are never compared. */
export type Likelihood = {
  readonly value: number;
  /** With any variance that was estimated. */
  readonly parameterCount: number;
  /** The sample size in the BIC. */
  readonly n: number;
  /** Set if `value` leaves out a constant, so that it compares only with those of its own family. */
  readonly lacksConstant?: true;
  /** The likelihood ratio statistic of one parameter against 0, for a model with a `profile` but no `deviance`. */
  readonly ratioAtZero?: (parameter: number) => number;
} & ({ readonly kind: "ml" | "partial" | "penalised" } | { readonly kind: "reml"; refitByMl(): Estimation });

/** A measure of misfit that falls as terms are added. */
export interface Deviance {
  /** `"squares"` if it is a residual sum of squares. */
  readonly kind: "squares" | "deviance";
  readonly value: number;
  readonly residualDf: number;
  readonly dispersion: number;
  /** If so, falls in deviance get chi-square tests, and otherwise F tests. */
  readonly isDispersionFixed: boolean;
  /** Names a parameter that it holds at this fit's estimate, as theta is held. Two fits' deviances then do not compare. */
  readonly holds?: string;
  /** Fits the parameters in `base`, and then adds each group in turn. Together they must be `independent`. */
  steps(base: readonly number[], groups: readonly (readonly number[])[]): DevianceSteps;
}

export interface DevianceSteps {
  /** The deviance of the base, and after each group. */
  readonly remaining: Float64Array;
  /** What each group takes off it. */
  readonly falls: Float64Array;
}

/** A robust covariance is `bread · Σ score score' · bread`, over the parameters that are not aliased (Zeileis 2006). */
export interface Sandwich {
  /** For each of those parameters, each row's term in its estimating equation. */
  readonly scores: readonly Float64Array[];
  /** Given if the scores are these columns times one multiplier for each row, so that they need never be stored. */
  readonly factored?: { readonly columns: readonly Float64Array[]; readonly multipliers: Float64Array };
  /** The inverse of the equations' negated derivative, row-major. */
  readonly bread: Float64Array;
  /** F, row-major, where the bread is FF'. It keeps digits that the bread loses when a predictor is far from 0. */
  readonly breadRoot?: Float64Array;
  /** Where the family's custom differs from that of the R package sandwich for a glm. */
  readonly corrections?: Partial<Corrections>;
}

/** What a robust covariance allows for a small sample. */
export interface Corrections {
  /** Multiplies HC0 to give HC1. By default n / (n - k). */
  readonly hc1: number;
  /** Multiplies the part that has `count` clusters: one of the `ways`, or an intersection. By default G / (G - 1). */
  clustered(count: number, ways: readonly Clusters[]): number;
  /** Given the fewest clusters of any way, if there are clusters. By default infinite. */
  df(clusters: number | undefined): number;
  /** For Newey and West's errors. By default the factor is 1, and `df` is as without clusters. */
  readonly lagged?: { readonly factor: number; readonly df: number };
  /** Set if clusters in several ways have their negative eigenvalues set to 0, unless `fix` is false. */
  readonly fixesEigenvalues?: boolean;
}

export interface Clusters {
  /** The cluster, from 0, of each row whose weight is not 0. */
  readonly ids: Int32Array;
  readonly count: number;
}

export type Scale = "response" | "link";

export interface Predictor {
  /** Given if the two scales differ: the means at these linear predictors, and their derivatives. */
  readonly inverseLink?: (predictors: Float64Array) => { means: Float64Array; slopes: Float64Array };
  /** Given if predictions are risks relative to some row: which that is in the fit's own `predict`, in words. */
  readonly reference?: string | undefined;
  /** For new rows. `effects` asks to leave out any random effects, and `isRelative` for that `reference` in place of a row of zeros. A family reads options of its own, such as `times`. */
  at(
    rows: Table,
    options: WarningOptions & { readonly scale: Scale; readonly effects?: "fixed"; readonly isRelative?: true },
  ): readonly Predicted[];
  /** The weighted sum of the parameters, which may be estimable though it involves aliased ones; otherwise NaN. */
  combine?(contrast: Float64Array): number;
}

/** The predictions of one outcome. Most models have just one. */
export interface Predicted {
  /** The level of the response, or the time, where there are several. */
  readonly outcome?: string;
  /** NaN where an input is missing or the fit cannot estimate it. */
  readonly values: Float64Array;
  /**
   * The derivative of a weighted sum of `values` by each parameter, so that no average needs a matrix of them. There is
   * a weight for each of a run of rows, which begins at `start` (by default 0).
   */
  gradient(weights: Float64Array, start?: number): Float64Array;
}

/** Every array is a new one. */
export interface Residuals {
  /** The kinds that `of` takes, the usual one first. */
  readonly types: readonly string[];
  of(type: string): Float64Array;
  fitted(scale: Scale): Float64Array;
}

/** For each row. What is undefined for a row of leverage 1 or of weight 0 is NaN. */
export interface Influence {
  readonly leverage: Float64Array;
  /** The usual residual over its standard error. */
  readonly standardized: Float64Array;
  readonly standardizedPearson: Float64Array;
  readonly studentized: Float64Array;
  readonly cooksDistance: Float64Array;
  /** What Cook's distance is divided by. By default the number of parameters that are not aliased. */
  readonly df?: number;
  /** For each parameter that is not aliased. Without it, they are approximated from the `sandwich`. */
  dfbetas?(): Float64Array[];
}

/** What is left out stays as it was. */
export interface Changes {
  readonly formula?: string | undefined;
  readonly frame?: DataFrame<unknown> | undefined;
  /** Fits only these rows of the frame, with their weights. They may repeat. */
  readonly rows?: Int32Array | undefined;
  /** Leaves out all but these rows, as if they had a missing value. The frame stays whole, and so do a spline's knots. */
  readonly within?: Int32Array | undefined;
  /** The family's own options, such as `weights`. */
  readonly options?: object | undefined;
}
