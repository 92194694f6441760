import { escapeTerminal } from "@ogive/display/internal";
import { type MissingOptions, normalQuantile, type Numbers } from "@ogive/numeric";
import { checkOptions, checkString, firstNaN } from "@ogive/numeric/internal";
import { readPairs } from "../input/complete-rows.ts";
import { isFrame, secondAndOptions } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import { unweighted } from "../input/sample.ts";
import type { ColumnOf, Frame } from "../input/types.ts";
import { type CorrelationMethod, methodOf, pairCorrelation } from "../multivariate/association.ts";
import { constantData } from "./group-moments.ts";
import {
  type CorrelationTails,
  kendallTails,
  type RankCorrelationOptions,
  spearmanTails,
  tOfCorrelation,
} from "./ranks/rank-correlation.ts";
import type { ConfidenceInterval } from "./test-fields.ts";
import { type Side, sidedInterval, sidedPValue, sideOf, TEST_OPTIONS, type TestOptions } from "./test-options.ts";
import { testResult, type TestResult } from "./test-result.ts";
import { checkSamples, unknownTest } from "./test-samples.ts";

/** The options of {@link corTest}. */
export interface CorTestOptions<N extends string = string> extends TestOptions, MissingOptions, RankCorrelationOptions {
  /** `"pearson"` by default. */
  method?: CorrelationMethod;
  /** With a frame, the name of the first column. */
  x?: N;
  /** With a frame, the name of the second column. */
  y?: N;
}

function pearsonTails(x: Float64Array, y: Float64Array): CorrelationTails {
  const estimate = pairCorrelation(x, y, unweighted(x), "pearson");
  return { estimate, ...tOfCorrelation(estimate, x.length) };
}

// Variances on Fisher's z scale. Those of the rank methods are from Bonett and Wright (2000) and Fieller et al. (1957).
const METHODS = {
  pearson: {
    name: "Pearson's product-moment correlation",
    parameter: "correlation",
    tails: pearsonTails,
    variance: (n: number) => 1 / (n - 3),
  },
  spearman: {
    name: "Spearman's rank correlation",
    parameter: "rho",
    tails: spearmanTails,
    variance: (n: number, r: number) => (1 + (r * r) / 2) / (n - 3),
  },
  kendall: {
    name: "Kendall's rank correlation",
    parameter: "tau",
    tails: kendallTails,
    variance: (n: number) => 0.437 / (n - 4),
  },
};

function fisherInterval(r: number, variance: number, side: Side): ConfidenceInterval | null {
  if (!(variance > 0 && variance < Infinity)) return null;
  const margin = (tail: number): number => -normalQuantile(tail) * Math.sqrt(variance);
  const z = Math.atanh(r);
  return sidedInterval(
    side,
    (tail) => Math.tanh(z - margin(tail)),
    (tail) => Math.tanh(z + margin(tail)),
    [-1, 1],
  );
}

/** Whether the values are not all equal. */
export function varies(values: Float64Array): boolean {
  return values.some((value) => value !== values[0]);
}

/**
 * Tests whether two paired samples are correlated. The interval is from Fisher's z, and is null for fewer than four
 * pairs (five for Kendall's tau).
 *
 * @example
 * const test = corTest([1, 2, 3, 4, 5], [2, 1, 4, 3, 5]);
 * test.estimate; // => 0.8
 * test.pValue; // => 0.1041
 */
export function corTest<X extends Numbers | Frame, K extends string = string>(
  data: X,
  yOrOptions: Numbers | (CorTestOptions<ColumnOf<K, X>> & { x: unknown; y: unknown }),
): TestResult<number | null, number>;
export function corTest(x: Numbers, y: Numbers, options: CorTestOptions | undefined): TestResult<number | null, number>;
export function corTest(first: unknown, second?: unknown, third?: CorTestOptions): TestResult<number | null, number> {
  const [other, options] = secondAndOptions(second, third);
  const byName = isFrame(first) && other === undefined;
  checkOptions(
    options,
    ["method", "exact", "correct", "missing", "onWarning", ...TEST_OPTIONS, ...(byName ? ["x", "y"] : [])],
    "corTest",
  );
  const side = sideOf(options);
  const method = methodOf(options);
  const { name, parameter, tails, variance } = METHODS[method];
  const labels = byName ? [checkString(options.x, "x"), checkString(options.y, "y")] : ["x", "y"];
  const inputs = byName ? labels.map((label) => first.col(label)) : [first, other];
  const names = labels.map(escapeTerminal);
  const given = inputs.map((input, i) => readNumbers(input, names[i]));
  const [x, y] = readPairs(given[0], given[1], options, names);
  if (firstNaN(x) >= 0 || firstNaN(y) >= 0) return unknownTest(name, "df", "interval");
  checkSamples("corTest", { samples: [x, y], labels }, 3, { finite: method === "pearson" });
  if (!varies(x) || !varies(y)) throw constantData("corTest");

  const { below, above, ...found } = tails(x, y, options);
  return testResult({
    ...side,
    ...found,
    method: name,
    df: method === "pearson" ? x.length - 2 : null,
    pValue: sidedPValue(side, below, above),
    confInt: fisherInterval(found.estimate, variance(x.length, found.estimate), side),
    parameter,
    nullValue: 0,
    n: x.length,
    omitted: given[0]!.length - x.length,
    counting: "pair",
    data: `${labels.join(" and ")} (${x.length} pairs)`,
  });
}
