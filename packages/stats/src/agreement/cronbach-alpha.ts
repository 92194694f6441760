import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { type Document, facts, formatFixed, heading, table, type View } from "@ogive/display/internal";
import { f } from "@ogive/distributions";
import type { MissingOptions, WarningOptions } from "@ogive/numeric";
import { checkOptions, meanOf, quoted, showValue, varianceOf, warn } from "@ogive/numeric/internal";
import { sumBy } from "../hypothesis/group-moments.ts";
import { dataFacts, intervalLabel } from "../hypothesis/report.ts";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import { levelOf } from "../hypothesis/test-options.ts";
import { checkSamples } from "../hypothesis/test-samples.ts";
import { findGroup } from "../input/find-group.ts";
import { isTabular } from "../input/kinds.ts";
import type { ColumnOf, Observations } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { completeCases } from "../multivariate/complete-cases.ts";
import { handingOutCopies } from "../print/copies.ts";
import { asResult, type Fields, type Forms } from "../print/result.ts";
import type { RowCounts } from "../print/row-counts.ts";

/** The options of {@link cronbachAlpha}. */
export interface CronbachAlphaOptions<N extends string = string> extends MissingOptions, WarningOptions {
  /** The items that are worded the other way round. Those of a matrix are named `X1`, `X2` and so on. */
  reverse?: N | readonly N[];
  /** The confidence level of the interval; 0.95 by default. */
  level?: number;
}

/** An item's correlation with the sum of the others, and the scale's alpha without it. */
export type ItemRow = { item: string; itemRest: number | null; alphaIfDropped: number | null };

/** The internal consistency of a scale. */
export interface CronbachAlpha extends RowCounts, Forms {
  readonly estimate: number;
  /** Feldt's (1965) interval. */
  readonly confInt: ConfidenceInterval;
  readonly level: number;
  /** The alpha of the items after each is scaled to a variance of 1. */
  readonly standardized: number;
  readonly items: DataFrame<ItemRow>;
  /** The items that were reversed. */
  readonly reversed: string[];
}

/** A total that varies by no more than rounding has no alpha. */
function alphaOf(count: number, itemVariances: number, totalVariance: number): number {
  return count > 1 && totalVariance > 1e-20 * itemVariances
    ? (count / (count - 1)) * (1 - itemVariances / totalVariance)
    : NaN;
}

function centeredValues(values: Float64Array, sign: number): Float64Array {
  const mean = meanOf(values);
  const centered = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) centered[i] = sign * (values[i]! - mean);
  return centered;
}

function rowSums(columns: Float64Array[], scale: (j: number) => number): Float64Array {
  const sums = new Float64Array(columns[0]!.length);
  columns.forEach((values, j) => {
    const factor = scale(j);
    for (let i = 0; i < sums.length; i++) sums[i]! += factor * values[i]!;
  });
  return sums;
}

/** The correlation of a centred item with the rest of the total, and the variance of that rest. */
function againstRest(values: Float64Array, total: Float64Array, variance: number): [number, number] {
  let [products, squares] = [0, 0];
  for (let i = 0; i < total.length; i++) {
    const rest = total[i]! - values[i]!;
    products += rest * values[i]!;
    squares += rest * rest;
  }
  const restVariance = squares / (total.length - 1);
  const varies = variance > 0 && restVariance > 1e-20 * variance;
  const correlation = products / (total.length - 1) / Math.sqrt(variance) / Math.sqrt(restVariance);
  return [varies ? Math.max(-1, Math.min(1, correlation)) : NaN, restVariance];
}

function alphaDocument(result: Fields<CronbachAlpha>, view: View): Document {
  const { estimate, confInt, level, standardized, items, reversed, n, omitted } = result;
  const column = (name: "itemRest" | "alphaIfDropped") => ({
    heading: name,
    cells: view.numbers(name, items.col(name).toArray(), (values) =>
      values.map((value) => (value === null ? null : formatFixed(value, 4))),
    ),
    align: "right" as const,
  });
  const rows = [
    ...dataFacts({ data: `${items.nrow} items (n = ${n})`, omitted, counting: "row" }),
    ...(reversed.length > 0 ? [["reversed", reversed.join(", ")] as const] : []),
    ["alpha", view.number("estimate", estimate)],
    [intervalLabel(level), confInt.map((end) => view.number("confInt", end)).join(" to ")],
    ["standardized", view.number("standardized", standardized)],
  ] as const;
  return [
    heading("Cronbach's alpha"),
    facts(rows, { indent: 2 }),
    table([{ heading: "item", cells: items.col("item").toArray() }, column("itemRest"), column("alphaIfDropped")], {
      indent: 2,
    }),
  ];
}

/**
 * Cronbach's (1951) alpha of a scale whose items are the columns of a frame or a matrix, from its complete rows.
 * It warns of an item that runs against the rest.
 *
 * @example
 * cronbachAlpha([[1, 2], [2, 2], [3, 4], [4, 4]]).estimate; // => 0.9412
 */
export function cronbachAlpha<X extends Observations, K extends string = string>(
  items: X,
  options: CronbachAlphaOptions<ColumnOf<K, X>> = {},
): CronbachAlpha {
  checkOptions(options, ["reverse", "level", "missing", "onWarning"], "cronbachAlpha");
  const level = levelOf(options);
  if (!isTabular(items))
    throw new TypeError(`cronbachAlpha needs a frame or a matrix of items, not ${showValue(items)}.`);
  const variables = readVariables(items, {}, "items");
  const k = variables.columns.length;
  if (k < 2) throw new RangeError(`cronbachAlpha needs at least 2 items, but has ${k}.`);
  const names = variables.names ?? variables.columns.map((_, j) => `X${j + 1}`);
  const turned = new Set([options.reverse ?? []].flat().map((name) => findGroup(names, name, "Each of reverse")));
  const { columns } = completeCases(variables, undefined, options);
  const n = columns[0]!.length;
  if (n < 2) throw new RangeError(`cronbachAlpha needs at least 2 complete rows, but has ${n}.`);
  checkSamples("cronbachAlpha", { samples: columns, labels: names }, 2);

  const centered = columns.map((values, j) => centeredValues(values, turned.has(j) ? -1 : 1));
  const variances = centered.map((values) => varianceOf(values));
  const total = rowSums(centered, () => 1);
  const sum = sumBy(variances, Number);
  const estimate = alphaOf(k, sum, varianceOf(total));
  if (Number.isNaN(estimate) && !Number.isNaN(sum))
    throw new RangeError(
      "cronbachAlpha needs a total score that varies, but it is constant. Are some items to be reversed?",
    );
  const rests = centered.map((values, j) => againstRest(values, total, variances[j]!));
  const opposed = names.filter((_, j) => rests[j]![0] < 0);
  if (opposed.length > 0) {
    const advice = "If an item is worded the other way round, name it in the option reverse.";
    warn(
      options,
      "opposed-items",
      `The correlation with the rest of the scale is negative for ${opposed.map(quoted).join(", ")}. ${advice}`,
    );
  }
  const ratio = f({ df1: n - 1, df2: (n - 1) * (k - 1) });
  const tail = (1 - level) / 2;
  const frame = dataFrame({
    item: names,
    itemRest: Float64Array.from(rests, ([correlation]) => correlation),
    alphaIfDropped: Float64Array.from(rests, ([, variance], j) => alphaOf(k - 1, sum - variances[j]!, variance)),
  });
  const fields = {
    estimate,
    confInt: [ratio.isf(tail), ratio.quantile(tail)].map((end) => 1 - (1 - estimate) * end) as ConfidenceInterval,
    level,
    standardized: alphaOf(k, k, varianceOf(rowSums(centered, (j) => variances[j]! ** -0.5))),
    items: frame as unknown as DataFrame<ItemRow>,
    reversed: names.filter((_, j) => turned.has(j)),
    n,
    omitted: variables.length - n,
  };
  return handingOutCopies(asResult(fields, alphaDocument));
}
