import { missingPolicy, checkSameLength, firstNaN, quoted } from "@ogive/numeric/internal";
import { completeRows, takeRows } from "../input/complete-rows.ts";
import { isFrame, isTabular } from "../input/kinds.ts";
import { readVariables } from "../input/variables.ts";
import type { GroupOptions, PairOptions } from "./test-options.ts";
import { listedSamples, namesColumns, type RawSamples, splitFrame, type TestSamples } from "./test-samples.ts";

/** The options that pick repeated measures out of a long frame. */
export interface BlockOptions<N extends string = string> extends GroupOptions<N> {
  /** The frame's column that says which subject each value is from. */
  id?: N;
}

/** Samples in which each subject has the same position: from a long frame by `id`, or else as they are given. */
export function alignedSamples(caller: string, x: unknown, options: GroupOptions & PairOptions): RawSamples {
  if (!namesColumns(options) && options.id === undefined) {
    const given = listedSamples(x);
    const name = (i: number): string => `Sample ${quoted(given.labels[i]!)}`;
    given.raw.forEach(({ length }, i) => checkSameLength(length, given.raw[0]!.length, name(i), name(0)));
    return given;
  }
  if (options.by === undefined || options.id === undefined)
    throw new TypeError(
      `For a long frame, ${caller} needs the options value, by and id: the column that names each subject.`,
    );
  return splitFrame(x, options, { anyCount: true });
}

/** The subjects that have every measure, from a long frame, a record of samples, or a table with a row for each subject. */
export function readBlocks(caller: string, x: unknown, options: BlockOptions): TestSamples {
  const matrix = isTabular(x) && !isFrame(x) && !namesColumns(options) && options.id === undefined;
  const { raw, labels, source, unplaced = 0 } = alignedSamples(caller, matrix ? readVariables(x).columns : x, options);
  if (raw.length < 2)
    throw new RangeError(`${caller} needs at least 2 measures of each subject, but has ${raw.length}.`);
  const [policy] = raw.map((values, i) => missingPolicy(values, options, `Sample ${quoted(labels[i]!)}`));
  const unknown = policy === "propagate" && (unplaced > 0 || raw.some((values) => firstNaN(values) >= 0));
  const rows = completeRows(raw);
  const n = (rows ?? raw[0]!).length;
  if (n < 2 && !unknown)
    throw new RangeError(`${caller} needs at least 2 subjects that have every measure, but has ${n}.`);
  const samples = raw.map((values) => takeRows(values, rows));
  return { samples, labels, source, paired: true, unknown, n, omitted: raw[0]!.length - n };
}
