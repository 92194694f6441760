import type { DataFrame } from "@ogive/data-frame";
import { frameOf, tableOf, takeRows } from "@ogive/data-frame/internal";
import type { MissingOptions, Numbers } from "@ogive/numeric";
import { checkChoice, checkString, missingPolicy, showValue, sumOf } from "@ogive/numeric/internal";
import { eventReader } from "../hypothesis/counts/trials.ts";
import { binomialRisk, type Risk } from "../hypothesis/counts/wald-ratio.ts";
import type { ReferenceOptions } from "../hypothesis/test-options.ts";
import { checkSamples, readSamples } from "../hypothesis/test-samples.ts";
import type { EventOptions } from "../input/events.ts";
import { isFrame } from "../input/kinds.ts";
import { columnLabel } from "../input/numbers.ts";
import { readWeights } from "../input/weights.ts";
import type { RowCounts } from "../print/row-counts.ts";
import { isCrosstab } from "../tables/two-way.ts";

/** The options that say which risks to compare. The reference is by default the first group. */
export interface RiskOptions<N extends string = string> extends ReferenceOptions, EventOptions, MissingOptions {
  /** The frame's column of outcomes. */
  value?: N;
  /** The frame's column of the two groups. */
  by?: N;
  /** A weight for each row, or the name of the column that holds them. */
  weights?: N | Numbers;
  /** Whole weights are by default a `"frequency"`: a number of cases. `"probability"` is for sampling and propensity weights. */
  weightType?: "frequency" | "probability";
}

export interface RiskGroup extends Risk {
  label: string;
  n: number;
  events: number;
}

export interface RiskGroups extends RowCounts {
  /** The compared group, then the reference. */
  groups: [RiskGroup, RiskGroup];
  event: string;
  isWeighted: boolean;
}

/** A crosstab of group and outcome is a frame of counts. */
function asFrame(data: unknown, options: RiskOptions): [DataFrame, RiskOptions] {
  if (isFrame(data)) return [data, options];
  if (!isCrosstab(data) || data.levels.length !== 2)
    throw new TypeError(
      `riskMeasures needs a frame with { value, by }, or a crosstab of group and outcome, not ${showValue(data)}.`,
    );
  if ((options.value ?? options.by ?? options.weights) !== undefined || options.weightType === "probability")
    throw new TypeError("value, by and weights are for a frame's rows. A crosstab holds counts already.");
  const cells = (data as unknown as { toFrame(): DataFrame }).toFrame();
  const [by, value, weights] = cells.names;
  return [cells, { ...options, by, value, weights }];
}

/** Under probability weights the variance is the sandwich's, which for equal weights is the binomial's. */
function riskOf(
  outcomes: Float64Array,
  weights: Float64Array | undefined,
  areCounts: boolean,
): Omit<RiskGroup, "label"> {
  const total = weights ? sumOf(weights) : outcomes.length;
  const events = sumOf(weights ? outcomes.map((outcome, i) => outcome * weights[i]!) : outcomes);
  if (areCounts) return { n: total, events, ...binomialRisk(events, total) };
  const risk = events / total;
  const variance = sumOf(outcomes.map((outcome, i) => ((weights![i]! / total) * (outcome - risk)) ** 2));
  return { n: outcomes.length, events: sumOf(outcomes), risk, variance };
}

export function readRiskGroups(data: unknown, given: RiskOptions): RiskGroups {
  const [frame, options] = asFrame(data, given);
  const [value, by] = [checkString(options.value, "value"), checkString(options.by, "by")];
  const areCounts =
    checkChoice(options.weightType ?? "frequency", ["frequency", "probability"], "weightType") === "frequency";
  const weights = readWeights(frame, options, frame.nrow);
  if (weights && options.weightType === undefined && weights.some((weight) => weight % 1 > 0)) {
    throw new RangeError(
      "Weights with fractions leave the number of cases in doubt. Pass the frame with " +
        'weightType: "probability" for sampling or propensity weights, or "frequency" if they add up to that number.',
    );
  }
  const reader = eventReader(options);
  const outcomes = reader.read(frame.col(value), value);
  missingPolicy(outcomes, options, columnLabel(value));
  if (weights) missingPolicy(weights, options, "weights");

  // A row of no weight is no case, and so makes no group.
  const counted = weights?.includes(0)
    ? Int32Array.from(weights.keys()).filter((row) => weights[row] !== 0)
    : undefined;
  const rows = Float64Array.from(counted ?? outcomes.keys(), (row) =>
    Number.isNaN(outcomes[row]! + (weights?.[row] ?? 0)) ? NaN : row,
  );
  const source = counted ? frameOf(takeRows(tableOf(frame.select(value, by)), counted)) : frame;
  const split = readSamples("riskMeasures", source, undefined, options, { read: () => rows });
  checkSamples("riskMeasures", split, 1);
  const groups = split.samples.map((members, i): RiskGroup => {
    const own = (values: Float64Array): Float64Array => members.map((row) => (split.unknown ? NaN : values[row]!));
    return { label: split.labels[i]!, ...riskOf(own(outcomes), weights && own(weights), areCounts || !weights) };
  }) as RiskGroups["groups"];
  if (options.reference === undefined) groups.reverse();
  const omitted = split.omitted + ((isCrosstab(data) && data.omitted) || 0);
  return { groups, event: reader.success!, isWeighted: !areCounts && !!weights, n: groups[0].n + groups[1].n, omitted };
}
