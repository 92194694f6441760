import type { Column, DataFrame } from "@ogive/data-frame";
import { type Vector, vectorOf } from "@ogive/data-frame/internal";
import type { Numbers } from "@ogive/numeric";
import { checkString, firstNaN, missingPolicy, observed, quoted, showValue } from "@ogive/numeric/internal";
import { splitBy } from "../input/categories.ts";
import { readPairs } from "../input/complete-rows.ts";
import { isFrame, isSequence } from "../input/kinds.ts";
import { columnLabel, readNumbers } from "../input/numbers.ts";
import type { Frame } from "../input/types.ts";
import { checkSameUnit } from "../input/units.ts";
import type { RowCounts } from "../print/row-counts.ts";
import { pairById } from "./pair-by-id.ts";
import { placeReference } from "./reference.ts";
import type { GroupOptions, PairOptions, ReferenceOptions } from "./test-options.ts";
import { testResult, type UnknownField, unknownFields } from "./test-result.ts";

/** Samples to compare: a list, a record or a map by name, a frame with `{ value, by }`, or a frame's columns. */
export type Groups = readonly Numbers[] | Readonly<Record<string, Numbers>> | ReadonlyMap<unknown, Numbers> | Frame;

/** The samples of a test after the `missing` option. NaN remains only under `"propagate"`. */
export interface TestSamples extends RowCounts {
  paired: boolean;
  samples: Float64Array[];
  labels: string[];
  /** The source of the samples, for the report. */
  source?: string;
  /** Whether a missing value is to make the result unknown. */
  unknown: boolean;
}

/** Samples as they were given. `unplaced` values belong to none, for their group is missing. */
export interface RawSamples {
  raw: Float64Array[];
  labels: string[];
  source?: string;
  unplaced?: number;
  /** The column that the labels are values of. */
  by?: Vector;
}

/** Turns a frame's column of values into numbers. */
export type ValueReader = (column: Column, name: string) => Float64Array;

function numbersOf(column: Column, name: string): Float64Array {
  return readNumbers(column, columnLabel(name));
}

function totalLength(samples: readonly Float64Array[]): number {
  return samples.reduce((total, { length }) => total + length, 0);
}

function settle({ raw, labels, source, unplaced = 0 }: RawSamples, options: GroupOptions, paired = false): TestSamples {
  const names = labels.map((label) => `Sample ${quoted(label)}`);
  const samples = paired
    ? readPairs(raw[0], raw[1], options, names)
    : raw.map((values, i) => observed(values, options, names[i]));
  const unknown = samples.some((values) => firstNaN(values) >= 0) || (unplaced > 0 && options.missing === "propagate");
  const n = paired ? samples[0]!.length : totalLength(samples);
  const omitted = (paired ? raw[0]!.length : totalLength(raw) + unplaced) - n;
  return { samples, labels, source, unknown, paired, n, omitted };
}

export function checkFrame(frame: unknown): asserts frame is DataFrame {
  if (!isFrame(frame))
    throw new TypeError(`The options value and by name the columns of a frame, not of ${showValue(frame)}.`);
}

/** With `id`, each subject has the same place in every sample, if there are two or `anyCount` allows more. */
export function splitFrame(
  frame: unknown,
  options: GroupOptions & PairOptions,
  { read = numbersOf, anyCount = false }: { read?: ValueReader | undefined; anyCount?: boolean } = {},
): RawSamples {
  checkFrame(frame);
  if (options.value === undefined)
    throw new TypeError("Name the frame's column of values with the option value, and its groups with by.");
  const value = checkString(options.value, "value");
  const values = read(frame.col(value), value);
  const policy = missingPolicy(values, options, columnLabel(value));
  if (options.by === undefined) return { raw: [values], labels: [value], source: value };
  const by = frame.col(checkString(options.by, "by"));
  if (policy === "error" && by.missingCount > 0)
    throw new RangeError(`${columnLabel(options.by)} has a missing value.`);
  const { parts, labels } = splitBy(values, by);
  const { id } = options;
  const isPaired = id !== undefined && (anyCount || parts.length === 2);
  const raw = isPaired ? pairById(frame, values, options.by, checkString(id, "id")) : parts;
  return { raw, labels, source: `${value} by ${options.by}`, unplaced: by.missingCount, by: vectorOf(by) };
}

export function namesColumns({ value, by }: GroupOptions): boolean {
  return value !== undefined || by !== undefined;
}

/** The one or two samples of `test(x, y?)` or `test(frame, { value, by })`. */
export function readSamples(
  caller: string,
  x: unknown,
  y: unknown,
  options: GroupOptions & PairOptions & ReferenceOptions,
  { paired = false, needsTwo = false, read }: { paired?: boolean; needsTwo?: boolean; read?: ValueReader } = {},
): TestSamples {
  const demand = (count: number): void => {
    if (count === 2 || (count === 1 && !paired && !needsTwo && options.by === undefined)) return;
    if (options.by === undefined)
      throw new TypeError(`${caller} needs two samples${paired ? " to pair" : ""}, or a frame with { value, by }.`);
    const hint = count > 2 ? " Keep two with where, or use pairwiseTests." : "";
    throw new RangeError(`${caller} compares two groups, but ${quoted(options.by)} has ${count}.${hint}`);
  };
  if (y !== undefined && namesColumns(options))
    throw new TypeError(`${caller} takes two samples or a frame with { value, by }, not both.`);
  if (options.id !== undefined && !(paired && options.by !== undefined))
    throw new TypeError(
      `The option id is for a paired test of a frame: ${caller}(frame, { value, by, id, paired: true }).`,
    );
  if (y === undefined && (isFrame(x) || namesColumns(options))) {
    const given = splitFrame(x, options, { read });
    demand(given.raw.length);
    if (paired && options.id === undefined)
      throw new TypeError(`To pair a frame's rows, ${caller} needs the option id: the column that names each subject.`);
    return settle(placeReference(caller, given, options, "last"), options, paired);
  }
  const raw = y === undefined ? [readNumbers(x)] : [readNumbers(x), readNumbers(y, "y")];
  demand(raw.length);
  checkSameUnit([x, y]);
  const given = { raw, labels: ["x", "y"].slice(0, raw.length) };
  return settle(placeReference(caller, given, options, "last"), options, paired);
}

function namedGroups(groups: unknown): [label: string, values: unknown][] {
  if (isFrame(groups)) return groups.names.map((name) => [name, groups.col(name)]);
  if (Array.isArray(groups)) return groups.map((values, i) => [String(i + 1), values]);
  if (groups instanceof Map) return Array.from(groups, ([label, values]) => [String(label), values]);
  if (typeof groups === "object" && groups !== null && !isSequence(groups)) return Object.entries(groups);
  throw new TypeError(`groups must be a list or a record of samples, or a frame, not ${showValue(groups)}.`);
}

export function listedSamples(groups: unknown): RawSamples {
  const named = namedGroups(groups);
  const raw = named.map(([label, values]) => readNumbers(values, `Sample ${quoted(label)}`));
  checkSameUnit(named.map(([, values]) => values));
  return { raw, labels: named.map(([label]) => label) };
}

/** Two or more samples, with any reference first. A group with no values is left out. */
export function readGroups(
  caller: string,
  groups: unknown,
  options: GroupOptions & ReferenceOptions,
  { read }: { read?: ValueReader | undefined } = {},
): TestSamples {
  const given = namesColumns(options) ? splitFrame(groups, options, { read }) : listedSamples(groups);
  const found = settle(placeReference(caller, given, options, "first"), options);
  if (options.reference !== undefined && found.samples[0]!.length === 0)
    throw new RangeError(`The reference group, ${quoted(found.labels[0]!)}, has no values.`);
  const samples = found.samples.filter((values) => values.length > 0);
  if (samples.length < 2)
    throw new RangeError(`${caller} needs at least two groups with values, but has ${samples.length}.`);
  return { ...found, samples, labels: found.labels.filter((_, i) => found.samples[i]!.length > 0) };
}

/** Throws unless each sample has `least` values, which must be finite if the test uses their size and not their order. */
export function checkSamples(
  caller: string,
  { samples, labels }: Pick<TestSamples, "samples" | "labels">,
  least: number,
  { finite = true }: { finite?: boolean } = {},
): void {
  samples.forEach((values, i) => {
    const name = `sample ${quoted(labels[i]!)}`;
    if (values.length < least)
      throw new RangeError(
        `${caller} needs at least ${least} ${least === 1 ? "value" : "values"}, but ${name} has ${values.length}.`,
      );
    if (finite && (values.includes(Infinity) || values.includes(-Infinity)))
      throw new RangeError(`${caller} needs finite values, but ${name} has an infinite one.`);
  });
}

/** What a result says of its data: the counts, and a line such as `mpg by am: 0 (n = 19) and 1 (n = 13)`. */
export function dataFields({
  samples,
  labels,
  source,
  paired,
  n,
  omitted,
}: TestSamples): RowCounts & { data: string; counting: string | undefined } {
  const each = samples.map((values, i) => `${labels[i]} (n = ${values.length})`);
  const sizes = samples.length > 2 ? `${n} values in ${samples.length} groups` : each.join(" and ");
  const data = source && samples.length > 1 ? `${source}: ${sizes}` : sizes;
  return { data, n, omitted, counting: paired ? "pair" : undefined };
}

/** The result under `missing: "propagate"`: NaN in each field that the test has. */
export function unknownTest<Result>(method: string, ...fields: UnknownField[]): Result {
  return testResult(unknownFields(method, fields)) as Result;
}
