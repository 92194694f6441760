import type { Table } from "@ogive/data-frame/internal";
import {
  countWeighted,
  type Estimation,
  type FitCall,
  lacking,
  type Parts,
  partsOfCall,
  predictLinear,
  solveLeastSquares,
} from "@ogive/fit/internal";
import { FormulaError } from "@ogive/formula";
import { type Contrasts, modelData, newMatrixRows } from "@ogive/formula/internal";
import { type Block, entry } from "@ogive/linalg/internal";
import { checkOptions, listOfNames, type Numbers, sumOf, warn, type WarningOptions } from "@ogive/numeric/internal";
import { numbered } from "@ogive/stats/internal";
import { readLevels } from "../levels/response.ts";
import { type DiscriminantProblem, type Discriminants, findDiscriminants } from "./discriminants.ts";
import { logPosteriors, normalized, project } from "./posterior.ts";
import { type Prior, readPrior } from "./prior.ts";

/** Options of `lda`. */
export interface LdaOptions<N extends string = string> extends WarningOptions {
  /** The chance of each class, by name or in the order of the levels. By default its share of the cases. */
  prior?: Prior;
  /** How many cases each row stands for: a column's name, or one number for each row. */
  weights?: N | Numbers;
  /** How to code categorical predictors, as in `{ g: "sum" }`. It changes the coefficients, but no prediction. */
  contrasts?: Contrasts;
}

export type LdaEstimation = Estimation &
  Pick<Parts, "design" | "source" | "observations"> & {
    readonly problem: DiscriminantProblem;
    readonly discriminants: Discriminants;
    /** The discriminant scores of new rows, or of those that were fitted. */
    scores(rows: Table | undefined, options: WarningOptions): Block;
  };

/** Two classes have one outcome, the second's probability, as in a logistic regression. */
function predictorOf(
  estimation: Pick<LdaEstimation, "problem" | "discriminants" | "scores" | "parameters">,
): Parts["predictor"] {
  const { problem, discriminants, scores, parameters } = estimation;
  const isBinary = problem.levels.length === 2;
  const logistic = (log: number): number => 1 / (1 + Math.exp(-log));
  return {
    ...(isBinary && {
      inverseLink: (logs) => ({ means: logs.map(logistic), slopes: logs.map((log) => logistic(log) * logistic(-log)) }),
    }),
    at(rows, options) {
      const logs = logPosteriors(discriminants, problem.prior, scores(rows, options));
      const isLink = options.scale === "link";
      const outcomes = isLink ? logs.map((own) => own.map((log, i) => log - logs[0]![i]!)) : normalized(logs);
      const gradient = () => new Float64Array(parameters.length).fill(NaN);
      return outcomes
        .map((values, k) => ({ ...(!isBinary && { outcome: problem.levels[k]! }), values, gradient }))
        .slice(isLink || isBinary ? 1 : 0);
    },
  };
}

export function estimateLda(call: FitCall<LdaOptions>): LdaEstimation {
  const { formula, frame, options } = call;
  checkOptions(options, ["prior", "weights", "contrasts", "onWarning"], "lda");
  const data = modelData(formula, frame, { ...options, absorbsIntercept: true });
  const { design, weights, omitted } = data;
  if (data.offset) throw new FormulaError("lda takes no offset", formula, design.offsets[0]!.syntax.position);
  const response = readLevels(data, options);
  const total = sumOf(response.totals);
  const prior =
    options.prior === undefined
      ? Array.from(response.totals, (size) => size / total)
      : readPrior(options.prior, response.levels);

  const n = countWeighted(weights, data.length);
  const withOnes = (columns: readonly Float64Array[], length: number) => [new Float64Array(length).fill(1), ...columns];
  const y = Float64Array.from(response.codes);
  const line = solveLeastSquares({ columns: withOnes(data.columns, data.length), y, weights, intercept: true });
  const kept = line.factor.kept.slice(1).map((j) => j - 1);
  if (kept.length === 0) throw new RangeError("lda needs a predictor that varies.");
  const names = kept.map((j) => design.columns[j]!.name);
  const problem = {
    ...response,
    columns: kept.map((j) => data.columns[j]!),
    names,
    weights,
    prior,
    factor: line.factor,
  };
  const discriminants = findDiscriminants(problem);
  const aliased = line.factor.aliases.map(({ column }) => design.columns[column - 1]!.name);
  if (aliased.length > 0)
    warn(
      options,
      "collinear",
      `lda leaves out ${listOfNames(aliased)}, as constant or a combination of earlier predictors.`,
    );

  const { scaling } = discriminants;
  const cells = numbered("LD", scaling.cols).flatMap((outcome, d) =>
    design.columns.map(({ name, term }, j) => ({
      parameter: { name, term, outcome, aliased: !kept.includes(j) },
      estimate: kept.includes(j) ? entry(scaling, kept.indexOf(j), d) : NaN,
    })),
  );
  const scores = (table: Table | undefined, warnings: WarningOptions): Block => {
    const { columns, length } = table ? newMatrixRows(design, table, warnings) : data;
    const found = project(
      discriminants,
      kept.map((j) => columns[j]!),
      scaling,
    );
    // The regression on the same columns knows which rows they cannot estimate.
    const rows = { columns: withOnes(columns, length), offset: undefined, length };
    predictLinear({ design, ...line, dispersion: 1, n, omitted }, rows, warnings).forEach((value, i) => {
      if (!Number.isFinite(value)) found.data.fill(NaN, i * found.cols, (i + 1) * found.cols);
    });
    return found;
  };
  const own = { problem, discriminants, scores, parameters: cells.map(({ parameter }) => parameter) };
  const refitted = { ...call, options: { ...options, prior: options.prior && structuredClone(options.prior) } };
  return {
    ...own,
    model: "a discriminant analysis",
    estimates: Float64Array.from(cells, ({ estimate }) => estimate),
    n,
    omitted,
    converged: true,
    design,
    observations: { response: [y], columns: data.columns, offset: undefined, weights },
    predictor: predictorOf(own),
    ...partsOfCall(estimateLda, refitted, data),
    ...lacking(["uncertainty", "sandwich", "profile"], "it estimates no covariance of its coefficients"),
    ...lacking(["likelihood", "deviance"], "it has no likelihood; manova tests whether the classes differ"),
    ...lacking(["residuals", "influence"], "it predicts classes, which leave no residuals"),
  };
}
