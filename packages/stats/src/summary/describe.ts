import type { AnyRow, DataFrame } from "@ogive/data-frame";
import { dateOfTime, valueReader, type Vector, vectorNamed } from "@ogive/data-frame/internal";
import { categorize } from "../input/categories.ts";
import type { Observations, Values } from "../input/types.ts";
import { tabulate } from "../tables/tabulate.ts";
import { extremes, sampleQuantiles } from "../univariate/order-statistics.ts";
import { sampleSd } from "../univariate/spread.ts";
import { bigIntegers } from "./big-integers.ts";
import { type DescribeOptions, type DescribePlan, describeTable, planDescribe } from "./describe-table.ts";
import { distinctValues } from "./distinct-values.ts";
import { kindOf, readTable } from "./kind.ts";
import { NumberReader } from "./number-reader.ts";
import { exactMean } from "./numeric-profile.ts";
import { textProfiler } from "./text-profile.ts";

type Stats = Record<string, unknown>;

function numeric(vector: Vector, reader: NumberReader, { percentiles }: DescribePlan): Stats {
  const sample = reader.read(vector);
  const mean = exactMean(sample);
  const big = bigIntegers(vector);
  const sd = big ? sampleSd(big.excess) : sampleSd(sample, {}, mean);
  const [min, max, ...quantiles] = sampleQuantiles(sample, [0, 1, ...percentiles.map(({ p }) => p)]);
  return {
    count: sample.size,
    mean,
    std: sd,
    min,
    max,
    ...Object.fromEntries(percentiles.map(({ label }, i) => [label, quantiles[i]])),
  };
}

function text(vector: Vector): Stats {
  const { n, unique, leaders } = textProfiler(vector)();
  return { count: n, unique, top: leaders[0]?.[0], freq: leaders[0]?.[1] };
}

function temporal(vector: Vector, reader: NumberReader): Stats {
  const { values } = reader.read(vector);
  const { unique, top, freq } = distinctValues(values, vector.type);
  const [first, last] = extremes(values);
  return {
    count: values.length,
    unique,
    top: dateOfTime(top),
    freq: freq || null,
    first: dateOfTime(first),
    last: dateOfTime(last),
  };
}

function categorical(vector: Vector): Stats {
  const categories = categorize(vector);
  const { counts, skipped } = tabulate([categories], { keepEmpty: true });
  const [, freq] = extremes(counts);
  const top = counts.length > 0 ? valueReader(categories.levels)(counts.indexOf(freq)) : null;
  return { count: categories.ids.length - skipped, unique: counts.length, top, freq };
}

/**
 * A table of statistics as in pandas, with a `stat` column and a column for each variable. Numbers get `count`,
 * `mean`, `std`, `min`, percentiles and `max`. Other types get `count`, `unique`, `top` and `freq`, and times also
 * `first` and `last`.
 *
 * @example
 * describe(dataFrame({ x: [1, 2, 3] })).col("x"); // => [3, 2, 1, 1, 1.5, 2, 2.5, 3]
 */
export function describe(
  data: Observations | Values,
  options: DescribeOptions = {},
): DataFrame<{ stat: string } & AnyRow> {
  const table = readTable(data);
  const plan = planDescribe(new Map(Array.from(table.columns, ([name, { type }]) => [name, type])), options);
  const reader = new NumberReader();
  const describers = { numeric, text, temporal, boolean: categorical, object: categorical };
  const columns = plan.names.map((name) => {
    const vector = vectorNamed(table, name);
    const { type, unit, label } = vector;
    return { name, type, unit, label, stats: describers[kindOf(type)](vector, reader, plan) };
  });
  return describeTable(columns, plan);
}
