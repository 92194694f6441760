import type { FitProgress } from "@ogive/fit";
import type { Contrasts, Design } from "@ogive/formula/internal";
import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  didYouMean,
  type Numbers,
  quoted,
  type RandomOptions,
  showValue,
  sumOf,
  toFloat64,
  type WarningOptions,
} from "@ogive/numeric/internal";
import type { NetFamily } from "./problem.ts";

/** Options of `elasticNet`. */
export interface ElasticNetOptions<N extends string = string> extends RandomOptions, WarningOptions {
  /** The mix of penalties, from 0 for ridge regression to 1 for the lasso. Default 1. */
  alpha?: number;
  /** The size of the penalty, from 0 up, or a list to choose among. By default it is chosen along glmnet's path. */
  lambda?: number | Numbers | undefined;
  /** Default `"gaussian"`. `"binomial"` is logistic regression, and `"poisson"` has the log link. */
  family?: NetFamily;
  /** For choosing lambda: how many folds to draw at random, or the column that gives each row's. Default 10, or a fold a row if they are fewer. */
  folds?: number | N;
  /** `"oneStdError"` (the default) takes the largest lambda within one standard error of the least error, and `"min"` that with the least. */
  rule?: "oneStdError" | "min";
  /** The path's smallest lambda over its largest. Default 0.0001, or 0.01 with more columns than rows. */
  lambdaRatio?: number;
  /** Multiplies the penalty of a term or a coefficient, by name. Default 1; 0 leaves it free. They are scaled to a mean of 1. */
  penaltyFactors?: Readonly<Record<string, number>>;
  /** Whether the penalty is on the coefficients of columns scaled to a variance of 1. Default true. */
  standardize?: boolean;
  /** What each row's deviance is multiplied by: a column's name, or one number for each row. Only their ratios matter. */
  weights?: N | Numbers;
  /** How to code categorical predictors, as in `{ g: "sum" }`. Default `"treatment"`, or `"poly"` for an ordered one. */
  contrasts?: Contrasts;
  /** Called for each lambda solved, in each fold, with the mean deviance as the `objective`. */
  onProgress?: (progress: FitProgress) => void;
}

export interface NetSettings {
  readonly family: NetFamily;
  readonly alpha: number;
  readonly standardize: boolean;
  readonly rule: "oneStdError" | "min";
  readonly lambdaRatio: number | undefined;
  /** Falling. */
  readonly lambdas: number[] | undefined;
}

function lambdasOf(lambda: ElasticNetOptions["lambda"]): number[] | undefined {
  if (lambda === undefined) return undefined;
  const given = typeof lambda === "object" && lambda !== null ? Array.from(toFloat64(lambda, "lambda")) : [lambda];
  if (given.length === 0) throw new RangeError("lambda must hold at least one number.");
  return [...new Set(given.map((value) => checkNumber(value, "lambda", { min: 0 })))].sort((a, b) => b - a);
}

export function netSettings(options: ElasticNetOptions): NetSettings {
  const own = ["alpha", "lambda", "family", "folds", "rule", "lambdaRatio", "penaltyFactors", "standardize"];
  checkOptions(options, [...own, "weights", "contrasts", "random", "onProgress", "onWarning"], "elasticNet");
  const { lambdaRatio } = options;
  return {
    family: checkChoice(options.family ?? "gaussian", ["gaussian", "binomial", "poisson"], "family"),
    alpha: checkNumber(options.alpha === undefined ? 1 : options.alpha, "alpha", { min: 0, max: 1 }),
    standardize: checkBoolean(options.standardize ?? true, "standardize"),
    rule: checkChoice(options.rule ?? "oneStdError", ["oneStdError", "min"], "rule"),
    lambdaRatio:
      lambdaRatio === undefined ? undefined : checkNumber(lambdaRatio, "lambdaRatio", { above: 0, below: 1 }),
    lambdas: lambdasOf(options.lambda),
  };
}

/** One for each column but the intercept's. A coefficient's name overrules its term's. */
export function penaltyFactorsOf(design: Design, given: ElasticNetOptions["penaltyFactors"] = {}): Float64Array {
  if (typeof given !== "object" || given === null || Symbol.iterator in given) {
    throw new TypeError(`penaltyFactors must give numbers by name, as in { age: 0 }, not ${showValue(given)}.`);
  }
  const columns = design.columns.slice(Number(design.intercept));
  const known = [...new Set(columns.flatMap(({ name, term }) => [name, term!]))];
  const named = new Map(Object.entries(given));
  for (const [name, factor] of named) {
    if (!known.includes(name))
      throw new RangeError(
        `penaltyFactors names ${quoted(name)}, which is no term of the model.${didYouMean(name, known)}`,
      );
    checkNumber(factor, `The penalty factor of ${quoted(name)}`, { min: 0 });
  }
  const factors = Float64Array.from(columns, ({ name, term }) => named.get(name) ?? named.get(term!) ?? 1);
  const total = sumOf(factors);
  if (total === 0) throw new RangeError("elasticNet needs a term to penalise. Without one, use lm or glm.");
  return factors.map((factor) => (factor * factors.length) / total);
}
