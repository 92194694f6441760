import { count, when } from "@ogive/data-frame";
import { kurtosisFrom, skewnessFrom } from "@ogive/numeric/internal";
import { barsFor, FEW_VALUES, isNamedAsIdentifier, isTextIdentifier, type Profile } from "@ogive/stats/internal";
import type { Fetch } from "../frame/fetch.ts";
import { columnNamed } from "../query/relation.ts";
import { distinct, head } from "../verbs/rows.ts";
import { bigEnds, groupOrigin, originOf } from "./big-integers.ts";
import { type Build, cellsOf, keeping, numbersAt, type OneColumn, statistics } from "./one-column.ts";

export interface Findings {
  readonly profiles: Profile[];
  readonly identifier: boolean;
}

/** Whole numbers with no repeats that are named so, count up by one, or are all equally many digits, 8 or more. */
async function isIdentifier(
  fetch: Fetch,
  name: string,
  whole: OneColumn,
  n: number,
  least: number,
  most: number,
): Promise<boolean> {
  const serial = most - least === n - 1 || (least >= 1e7 && String(least).length === String(most).length);
  const inexact = Math.max(-least, most) > Number.MAX_SAFE_INTEGER;
  if (!isTextIdentifier(name, n, n) || !(inexact || (most - least >= n - 1 && (serial || isNamedAsIdentifier(name)))))
    return false;
  return numbersAt(await fetch(statistics(whole, (c) => ({ unique: c("x").nUnique() }))), 0).unique === n;
}

/** The distinct values in order, if there are only a few. */
async function fewValues(fetch: Fetch, whole: OneColumn): Promise<number[] | undefined> {
  const { rows } = keeping(whole, (c) => c("x").isMissing().not());
  const x = new Map([["x", columnNamed(rows, "x")]]);
  const values = cellsOf<number>(
    await fetch(head(distinct({ ...rows, columns: x, order: [] }, []), [], FEW_VALUES)),
    "x",
  ).map(Number);
  return values.length < FEW_VALUES ? values.sort((a, b) => a - b) : undefined;
}

export async function numericProfiles(fetch: Fetch, name: string, column: OneColumn): Promise<Findings> {
  const { type } = columnNamed(column.rows, "x");
  const whole = { ...column, keys: [] };
  const extent = statistics(whole, (c) => {
    const finite = c("x").missingIf(c("x").isFinite().not());
    return { n: c("x").count(), min: finite.min(), max: finite.max() };
  });
  const ends = await fetch(extent);
  const { n, min: least, max: most } = numbersAt(ends, 0) as Record<"n" | "min" | "max", number>;
  const big = bigEnds(ends, 0);
  const integral = type === "integer" || type === "bigint";
  const bars = big
    ? barsFor(Float64Array.of(0, Number(big.max - big.min)), false)
    : barsFor(Float64Array.of(least, most), type === "integer");
  const few = big ? undefined : await fewValues(fetch, whole);
  const repeated = few && n > 0 && 2 * few.length <= n ? few : undefined;

  const build: Build = (c) => {
    const x = c("x").cast("float64");
    const shifted = big ? c("x").sub(groupOrigin(c)).cast("float64") : x;
    const deviation = shifted.sub(shifted.mean());
    const square = deviation.pow(2);
    const place = big
      ? c("x")
          .sub(originOf(big))
          .cast("float64")
          .sub(Number(big.min - originOf(big)))
      : x;
    const bar = () => when(x.isFinite(), place.sub(bars.start).div(bars.width).floor(), null);
    return {
      rows: count(),
      n: x.count(),
      mean: x.mean(),
      sd: deviation.sd(),
      min: c("x").min(),
      p25: x.quantile(0.25),
      median: x.median(),
      p75: x.quantile(0.75),
      max: c("x").max(),
      m2: square.sum(),
      m3: square.mul(deviation).sum(),
      m4: square.pow(2).sum(),
      ...Object.fromEntries(
        Array.from({ length: bars.count }, (_, i) => [
          `bar${i}`,
          (i + 1 < bars.count ? bar().eq(i) : bar().ge(i)).sum(),
        ]),
      ),
      ...Object.fromEntries((repeated ?? []).map((value, i) => [`value${i}`, x.eq(value).sum()])),
    };
  };
  const table = await fetch(statistics(column, build));
  const profiles = Array.from({ length: table.nrow }, (_, group): Profile => {
    const found = numbersAt(table, group, column.keys) as Record<
      "rows" | "n" | "mean" | "sd" | "m2" | "m3" | "m4",
      number
    > &
      Record<string, number>;
    const { rows, n, mean, sd, min, p25, median, p75, max } = found;
    const exact = big && bigEnds(table, group);
    const constant = exact ? exact.min === exact.max : min === max;
    // The mean of a constant may be off by a rounding, which would give its deviations a shape.
    const sums = { ...found, m2: constant || Number.isNaN(sd) ? 0 : found.m2 };
    const shape = { skewness: skewnessFrom(sums), kurtosis: kurtosisFrom(sums) };
    const stats = {
      n,
      missing: rows - n,
      mean,
      sd,
      se: sd / Math.sqrt(n),
      min,
      p25,
      median,
      p75,
      max,
      ...shape,
    } as Profile["stats"];
    const counts = repeated
      ?.map((value, i): [number, number] => [value, found[`value${i}`]!])
      .filter(([, times]) => times > 0);
    return { stats, bars: Array.from({ length: bars.count }, (_, i) => found[`bar${i}`]!), counts, exact };
  });
  return { profiles, identifier: integral && (await isIdentifier(fetch, name, whole, n, least, most)) };
}
