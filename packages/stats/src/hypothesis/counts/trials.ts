import { checkNumber, checkSameLength, checkString, showValue, sumOf } from "@ogive/numeric/internal";
import { readVector } from "../../input/categories.ts";
import { type EventOptions, readEvents } from "../../input/events.ts";
import { findGroup } from "../../input/find-group.ts";
import { columnLabel, readList } from "../../input/numbers.ts";
import { checkWholeCounts } from "../../tables/two-way.ts";
import type { GroupEstimates } from "../group-test.ts";
import { referenceLast } from "../reference.ts";
import type { GroupOptions, ReferenceOptions } from "../test-options.ts";
import { checkSamples, readGroups, readSamples, type ValueReader } from "../test-samples.ts";

/** The option that names groups which are given as counts. */
export interface LabelOptions {
  /** A name for each count, for the report and for `reference`. By default they are `"1"`, `"2"` and so on. */
  labels?: readonly string[];
}

/** The successes and the trials of each group. */
export interface Trials {
  ks: number[];
  ns: number[];
  labels: string[];
  omitted: number;
  /** What a success is, such as `bought = true`, if the data say. */
  success?: string | undefined;
}

export function countLabels(count: number, { labels }: LabelOptions): string[] {
  if (labels === undefined) return Array.from({ length: count }, (_, i) => String(i + 1));
  if (!Array.isArray(labels)) throw new TypeError(`labels must be a list of names, not ${showValue(labels)}.`);
  checkSameLength(labels.length, count, "labels", "k");
  if (new Set(labels).size < count) throw new RangeError("labels must all differ.");
  return labels.map((label) => checkString(label, "Each label"));
}

/** The positions of counts with these labels, with the reference last. */
export function countOrder(caller: string, labels: readonly string[], { reference }: ReferenceOptions): number[] {
  if (reference === undefined) return [...labels.keys()];
  return referenceLast(caller, labels.length, findGroup(labels, reference, "reference"));
}

export function trialsOfCounts(
  caller: string,
  k: unknown,
  n: unknown,
  options: LabelOptions & ReferenceOptions,
): Trials {
  const ks = readList(k, "k");
  const ns = readList(n, "n", ks.length);
  checkSameLength(ks.length, ns.length, "k", "n");
  if (ks.length === 0) throw new RangeError("k must hold at least one count.");
  ks.forEach((count, i) => checkNumber(count, "k", { min: 0, max: checkNumber(ns[i], "n", { above: 0 }) }));
  checkWholeCounts([...ks, ...ns], caller);
  const labels = countLabels(ks.length, options);
  const order = countOrder(caller, labels, options);
  const ordered = <T>(items: T[]): T[] => order.map((i) => items[i]!);
  return { ks: ordered(ks), ns: ordered(ns), labels: ordered(labels), omitted: 0 };
}

/** Reads a frame's outcome as 0 and 1, and keeps the words for what 1 is. */
export function eventReader(options: EventOptions): { read: ValueReader; success?: string } {
  const reader: ReturnType<typeof eventReader> = {
    read(column, name) {
      const { values, event } = readEvents(readVector(column, name), options, columnLabel(name));
      reader.success = `${name} = ${event}`;
      return values;
    },
  };
  return reader;
}

/** Undefined if a missing value is to propagate. */
export function trialsOfFrame(
  caller: string,
  frame: unknown,
  options: GroupOptions & EventOptions & ReferenceOptions,
): Trials | undefined {
  const reader = eventReader(options);
  const data =
    options.by === undefined || options.reference !== undefined
      ? readSamples(caller, frame, undefined, options, reader)
      : readGroups(caller, frame, options, reader);
  if (data.unknown) return undefined;
  checkSamples(caller, data, 1);
  const { samples, labels, omitted } = data;
  const ks = samples.map((values) => sumOf(values));
  return { ks, ns: samples.map(({ length }) => length), labels, omitted, success: reader.success };
}

export function sharesOf({ ks, ns, labels }: Trials): GroupEstimates {
  return { labels, sizes: ns, values: ks.map((k, i) => k / ns[i]!) };
}

/** The report's line on the data, such as `bought = true in 15 of 50, 25 of 50`. */
export function trialsLine({ ks, ns, success }: Trials): string {
  return `${success ? `${success} in ` : ""}${ks.map((k, i) => `${k} of ${ns[i]}`).join(", ")}`;
}
