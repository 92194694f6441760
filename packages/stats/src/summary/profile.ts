import { type BooleanStorage, countMissing, lengthOf, take, type Vector } from "@ogive/data-frame/internal";
import { extremes, sampleQuantiles } from "../univariate/order-statistics.ts";
import { bigIntegers } from "./big-integers.ts";
import { distinctValues } from "./distinct-values.ts";
import { isBigIdentifier, isNumericIdentifier, isTextIdentifier } from "./identifier.ts";
import { kindOf, type VariableKind } from "./kind.ts";
import type { NumberReader } from "./number-reader.ts";
import { barHeights, barsFor, fewValues, momentsOf } from "./numeric-profile.ts";
import { textProfiler } from "./text-profile.ts";

/** What a summary knows of one variable within one group. */
export interface Profile {
  /** By the names of the summary's columns. Times are in milliseconds, and what is undefined is NaN. */
  stats: { n: number; missing: number } & Record<string, number>;
  /** The exact `min` and `max` of integers past 2^53. */
  exact?: Record<string, bigint> | undefined;
  /** The heights of a small histogram. */
  bars?: number[];
  /** The most frequent texts, or every number if there are few. */
  counts?: [value: string | number, count: number][] | undefined;
}

export interface VariableProfiles {
  name: string;
  vector: Vector;
  kind: VariableKind;
  /** One for each group. */
  profiles: Profile[];
  identifier: boolean;
}

/** The rows of each group, or `[undefined]` for the whole frame. */
export type GroupRows = readonly (Int32Array | undefined)[];

type Findings = Pick<VariableProfiles, "profiles" | "identifier">;

function presence(vector: Vector, rows: Int32Array | undefined, n: number): { n: number; missing: number } {
  return { n, missing: (rows?.length ?? lengthOf(vector)) - n };
}

function numeric(name: string, vector: Vector, groups: GroupRows, reader: NumberReader): Findings {
  const { type, storage } = vector;
  // Groups share their bins, so that their histograms can be compared.
  const whole = reader.read(vector);
  const wholeBig = bigIntegers(vector);
  const bars = barsFor((wholeBig?.excess ?? whole).values, type === "integer");
  const few = fewValues(whole);
  const [least, most] = type === "integer" || type === "bigint" ? extremes(whole.values) : [NaN, NaN];
  const inexact = Math.max(-least, most) > Number.MAX_SAFE_INTEGER;
  const repeats = few !== undefined && whole.size > 0 && 2 * few.length <= whole.size && !inexact;
  const identifier =
    storage.layout === "int64" && inexact
      ? isBigIdentifier(name, storage.values, storage.valid)
      : !Number.isNaN(least) && isNumericIdentifier(name, whole, least, most);
  const profiles = groups.map((rows): Profile => {
    const sample = rows ? reader.read(vector, rows) : whole;
    const [min, max] = extremes(sample.values);
    const big = rows ? bigIntegers(vector, rows) : wholeBig;
    const { mean, sd, se, skewness, kurtosis } = momentsOf(big?.excess ?? sample);
    const shift = wholeBig && Number((big?.min ?? 0n) - wholeBig.min);
    const shown = {
      bars: barHeights(big?.excess ?? sample, { ...bars, start: bars.start - (shift ?? 0) }),
      counts: repeats ? (rows ? fewValues(sample) : few) : undefined,
    };
    const [p25, median, p75] = sampleQuantiles(sample, [0.25, 0.5, 0.75]) as [number, number, number];
    const stats = {
      ...presence(vector, rows, sample.size),
      mean: big ? Number(big.min) + mean : mean,
      sd,
      se,
      min,
      p25,
      median,
      p75,
      max,
      skewness,
      kurtosis,
    };
    return { stats, ...shown, exact: big && { min: big.min, max: big.max } };
  });
  return { profiles, identifier };
}

function text(name: string, vector: Vector, groups: GroupRows): Findings {
  const profiler = textProfiler(vector);
  const profiles = groups.map((rows): Profile => {
    const { leaders, n, ...stats } = profiler(rows);
    return { stats: { ...presence(vector, rows, n), ...stats }, counts: leaders };
  });
  const { n, unique } = groups[0] || groups.length === 0 ? profiler() : profiles[0]!.stats;
  return { profiles, identifier: isTextIdentifier(name, n, unique!) };
}

function booleanProfile(vector: Vector, rows?: Int32Array): Profile {
  const { values, valid } = (rows ? take(vector, rows, false) : vector).storage as BooleanStorage;
  let [n, trues] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (valid && !valid[i]) continue;
    n++;
    trues += values[i]!;
  }
  return { stats: { ...presence(vector, rows, n), true: trues, false: n - trues, proportion: trues / n } };
}

function temporalProfile(vector: Vector, rows: Int32Array | undefined, reader: NumberReader): Profile {
  const { values } = reader.read(vector, rows);
  const [start, end] = extremes(values);
  return {
    stats: { ...presence(vector, rows, values.length), unique: distinctValues(values, vector.type).unique, start, end },
  };
}

function objectProfile(vector: Vector, rows: Int32Array | undefined): Profile {
  const part = rows ? take(vector, rows, false) : vector;
  return { stats: presence(vector, rows, lengthOf(part) - countMissing(part)) };
}

export function profileVariable(
  name: string,
  vector: Vector,
  groups: GroupRows,
  reader: NumberReader,
): VariableProfiles {
  const kind = kindOf(vector.type);
  if (kind === "numeric" || kind === "text")
    return { name, vector, kind, ...{ numeric, text }[kind](name, vector, groups, reader) };
  const profile = { boolean: booleanProfile, temporal: temporalProfile, object: objectProfile }[kind];
  return { name, vector, kind, profiles: groups.map((rows) => profile(vector, rows, reader)), identifier: false };
}
