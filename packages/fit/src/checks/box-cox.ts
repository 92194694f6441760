import { type Document, facts, heading, paragraph, type View } from "@ogive/display/internal";
import { findRoot } from "@ogive/numeric";
import { checkOptions, formatNumber, meanOf, quoted } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { asResult, type Fields, type Forms, omittedNote } from "@ogive/stats/internal";
import { needPart } from "../contract/parts.ts";
import { tailProbability } from "../inference/intervals.ts";
import { criticalValue } from "../inference/reference.ts";
import { robustOf } from "../inference/uncertainty.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ConfintOptions, ModelFit } from "../result/model-fit.ts";
import { innerProduct, sumOfSquares } from "../solvers/least-squares/vectors.ts";
import { residualFrom } from "./projection.ts";
import { type WeightedRows, weightedRows } from "./weighted-rows.ts";

/** The greatest logarithm of a power whose square is still far from overflow. */
const GREATEST_LOG = 300;

/** The power of the response that fits best, with its profile likelihood interval. */
export interface BoxCox extends RowCounts, Forms {
  readonly formula: string;
  /** 1 is the response as it is, 0.5 its square root, and 0 its logarithm. */
  readonly lambda: number;
  readonly lower: number;
  readonly upper: number;
  readonly level: number;
}

/**
 * The maximum likelihood estimate of λ in Box and Cox's (1964) transformation (y^λ - 1) / λ of a linear model's
 * response, which must be positive. The maximum and the ends of the interval are solved for, not read from a grid.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4, 5, 6], y: [1.1, 3.9, 9.2, 15.8, 25.3, 35.9] }));
 * boxCox(fit).lambda; // => 0.5
 */
export function boxCox(fit: ModelFit, options: ConfintOptions = {}): BoxCox {
  const estimation = estimationOf(fit, "boxCox");
  checkOptions(options, ["level"], "boxCox");
  const { level = 0.95 } = options;
  const rise = criticalValue(tailProbability(level), Infinity) ** 2 / estimation.n;
  const rows = weightedRows(estimation, "boxCox");
  const { formula, response } = needPart(estimation, "design", "boxCox");
  const robust = robustOf(estimation);
  if (robust) {
    const problem = `boxCox rests on the normal likelihood, but the standard errors are ${robust}`;
    throw new TypeError(`${problem}. Give it fit.withVcov("classical").`);
  }
  if (rows.observations.offset) throw new TypeError("boxCox cannot transform a response that has an offset.");
  const y = rows.used(rows.observations.response[0]!);
  const wrong = y.find((value) => value <= 0);
  if (wrong !== undefined) throw new RangeError(`boxCox needs ${quoted(response.label)} to be above 0, not ${wrong}.`);

  const { logSquares, slope, limit } = profileOf(y, rows);
  const lambda = rootFrom(0, slope(0) < 0 ? limit : -limit, slope);
  if (!Number.isFinite(lambda)) throw new RangeError("boxCox found no maximum: the likelihood rises without end.");
  const bound = logSquares(lambda) + rise;
  const [lower, upper] = [-limit, limit].map((end) => rootFrom(lambda, end, (power) => logSquares(power) - bound));
  const { n, omitted } = estimation;
  return asResult({ formula, lambda, lower: lower!, upper: upper!, level, n, omitted }, describe);
}

/** With y over its geometric mean, the log-likelihood is -n/2 times `logSquares`. `slope` has its derivative's sign. */
function profileOf(y: Float64Array, { basis, roots }: WeightedRows) {
  const centre = meanOf(y.map(Math.log));
  const logs = y.map((value) => Math.log(value) - centre);
  const residualsAt = (lambda: number) =>
    residualFrom(
      basis,
      logs.map((log, i) => roots[i]! * (lambda === 0 ? log : Math.expm1(lambda * log) / lambda)),
    );
  const slopesAt = (lambda: number) => logs.map((log, i) => roots[i]! * log * log * growthSlope(lambda * log));
  return {
    logSquares: (lambda: number) => Math.log(sumOfSquares(residualsAt(lambda))),
    slope: (lambda: number) => innerProduct(residualsAt(lambda), slopesAt(lambda)),
    limit: GREATEST_LOG / logs.reduce((most, log) => Math.max(most, Math.abs(log)), 0),
  };
}

/** The derivative of (eˣ - 1) / x. */
function growthSlope(x: number): number {
  return Math.abs(x) < 1e-3 ? 1 / 2 + x * (1 / 3 + x * (1 / 8 + x / 30)) : (x * Math.exp(x) - Math.expm1(x)) / (x * x);
}

/** The first root on the way from `start` to `end`, by doubling steps. It is infinite if there is none. */
function rootFrom(start: number, end: number, f: (x: number) => number): number {
  const sign = Math.sign(f(start));
  for (let near = start, step = end / 2 ** 12; Math.abs(near + step) <= Math.abs(end); near += step, step *= 2) {
    if (sign * f(near + step) <= 0) return findRoot(f, near, near + step, { tolerance: 1e-13 });
  }
  return end * Infinity;
}

function describe(result: Fields<BoxCox>, view: View): Document {
  const figure = (name: "lambda" | "lower" | "upper") => view.number(name, result[name]);
  const interval = [
    `${formatNumber(100 * result.level, 6)}% interval`,
    `${figure("lower")} to ${figure("upper")}`,
  ] as const;
  return [
    heading(`Box-Cox transformation: ${result.formula}`),
    facts([["lambda", figure("lambda")], interval], { tight: true, indent: 2 }),
    paragraph(omittedNote(result), { tight: true }),
  ];
}
