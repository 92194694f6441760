import { dataFrame, type DataFrame } from "@ogive/data-frame";
import type { ConfidenceInterval, DegreesOfFreedom, RangedEstimate, TestFields } from "./test-fields.ts";
import { TestResult, unknownFields, type UnknownField } from "./test-result.ts";

/** A row of a comparison's `groups`. */
export type GroupRow = { group: string; n: number; estimate: number | null };

/** Each group's size and its own estimate. */
export interface GroupEstimates {
  labels: readonly string[];
  sizes: readonly number[];
  values: readonly number[];
}

export function groupsFrame({ labels, sizes, values }: GroupEstimates): DataFrame<GroupRow> {
  const columns = { group: [...labels], n: Float64Array.from(sizes), estimate: Float64Array.from(values) };
  return dataFrame(columns) as unknown as DataFrame<GroupRow>;
}

/** The outcome of a test that compares groups, with each group's own figures. */
export class GroupTestResult<
  Df extends DegreesOfFreedom | null = DegreesOfFreedom | null,
  Estimate extends number | null = number | null,
  Interval extends ConfidenceInterval | null = ConfidenceInterval | null,
> extends TestResult<Df, Estimate, Interval> {
  /** Which way the comparison goes, such as `"treated minus control"`. */
  readonly direction: string | null;
  /** Each group's `n` and its own `estimate`. Of two, the reference is the second. */
  declare readonly groups: DataFrame<GroupRow>;
  /** The difference as a share of the reference group's value, so that 0.1 is 10% more. Null without `reference`. */
  declare readonly lift: RangedEstimate | null;

  /** @internal */
  constructor(fields: TestFields<Df, Estimate, Interval>, groups: GroupEstimates) {
    super(fields);
    this.direction = fields.direction ?? null;
    // A simulation makes many tests and reads few frames.
    let frame: DataFrame<GroupRow> | undefined;
    Object.defineProperties(this, {
      groups: { enumerable: true, get: () => (frame ??= groupsFrame(groups)) },
      lift: { enumerable: true, configurable: true, get: () => (fields.lift ? { ...fields.lift } : null) },
    });
  }
}

/** A comparison's result, whose type says which of `df`, `estimate` and `confInt` it has. */
export function groupTest<
  Df extends DegreesOfFreedom | null = null,
  Estimate extends number | null = null,
  Interval extends ConfidenceInterval | null = null,
>(fields: TestFields<Df, Estimate, Interval>, groups: GroupEstimates): GroupTestResult<Df, Estimate, Interval> {
  return new GroupTestResult(fields, groups);
}

/** The result under `missing: "propagate"`. */
export function unknownGroupTest<Result>(method: string, ...fields: UnknownField[]): Result {
  return groupTest(unknownFields(method, fields), { labels: [], sizes: [], values: [] }) as Result;
}

export function estimatesBy(
  { samples, labels }: { samples: readonly Float64Array[]; labels: readonly string[] },
  estimate: (values: Float64Array, position: number) => number,
): GroupEstimates {
  return { labels, sizes: samples.map(({ length }) => length), values: samples.map(estimate) };
}

/** The report's words for two groups, such as `mean of b`, `mean of a` and `b minus a`. One sample needs none. */
export function comparisonFields(
  { labels, values }: GroupEstimates,
  noun: string,
  relation: "minus" | "over" | "against" = "minus",
): { estimates?: Record<string, number>; direction?: string } {
  if (labels.length < 2) return {};
  const estimates = Object.fromEntries(labels.map((label, i) => [`${noun} ${label}`, values[i]!]));
  return labels.length > 2 ? { estimates } : { estimates, direction: labels.join(` ${relation} `) };
}
