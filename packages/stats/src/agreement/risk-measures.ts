import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { type Document, facts, heading, table, type View } from "@ogive/display/internal";
import { normalQuantile, type WarningOptions } from "@ogive/numeric";
import { checkOptions, formatNumber, warn } from "@ogive/numeric/internal";
import { type Risk, riskRatio, waldRatio } from "../hypothesis/counts/wald-ratio.ts";
import type { GroupRow } from "../hypothesis/group-test.ts";
import { dataFacts, type Fact, intervalLabel } from "../hypothesis/report.ts";
import type { RangedEstimate } from "../hypothesis/test-fields.ts";
import { COMPARISON_OPTIONS, type Side, sideOf, tailOf } from "../hypothesis/test-options.ts";
import type { ColumnOf, Frame } from "../input/types.ts";
import { handingOutCopies } from "../print/copies.ts";
import { asResult, type Fields, type Forms } from "../print/result.ts";
import type { RowCounts } from "../print/row-counts.ts";
import type { Crosstab } from "../tables/crosstab.ts";
import { readRiskGroups, type RiskGroups, type RiskOptions } from "./risk-groups.ts";

/** The options of {@link riskMeasures}. */
export interface RiskMeasuresOptions<N extends string = string> extends RiskOptions<N>, WarningOptions {
  /** The confidence level of the intervals; 0.95 by default. */
  level?: number;
}

/** The risk of an event in one group, compared with that in the reference. */
export interface RiskMeasures extends RowCounts, Forms {
  readonly riskRatio: RangedEstimate;
  readonly oddsRatio: RangedEstimate;
  readonly riskDifference: RangedEstimate;
  readonly level: number;
  /** What the risk is of, such as `"died = true"`. */
  readonly event: string;
  /** Which way the comparison goes, such as `"treated against control"`. */
  readonly direction: string;
  /** Each group's cases, events and risk (`estimate`). The reference is the second. */
  readonly groups: DataFrame<GroupRow & { events: number }>;
}

const MEASURES = { riskRatio: "risk ratio", oddsRatio: "odds ratio", riskDifference: "risk difference" } as const;

function oddsRatio(a: Risk, b: Risk, side: Side): RangedEstimate {
  const logVariance = ({ risk, variance }: Risk): number => variance / (risk * (1 - risk)) ** 2;
  return waldRatio((a.risk * (1 - b.risk)) / (b.risk * (1 - a.risk)), logVariance(a) + logVariance(b), side);
}

function riskDifference(a: Risk, b: Risk, side: Side): RangedEstimate {
  const estimate = a.risk - b.risk;
  const margin = -normalQuantile(tailOf(side)) * Math.sqrt(a.variance + b.variance) || NaN;
  return { estimate, lower: estimate - margin, upper: estimate + margin };
}

function riskDocument(result: Fields<RiskMeasures>, { groups, isWeighted }: RiskGroups, view: View): Document {
  const risks = groups.map(({ label, risk, events, n }): Fact => [
    `${isWeighted ? "weighted risk" : "risk"} in ${label}`,
    `${view.number("risk", risk)} (${formatNumber(events, 12)} of ${formatNumber(n, 12)})`,
  ]);
  const measures = Object.keys(MEASURES).map((name) => result[name as keyof typeof MEASURES]);
  const columns = (["estimate", "lower", "upper"] as const).map((name) => ({
    heading: name,
    cells: measures.map((measure) =>
      view.number(name, measure[name], (value) => (Number.isNaN(value) ? null : formatNumber(value, 4))),
    ),
    align: "decimal" as const,
  }));
  return [
    heading(`Risk of ${result.event}`),
    facts([...dataFacts({ ...result, counting: "row" }), ...risks], { indent: 2 }),
    table([{ heading: "", cells: Object.values(MEASURES) }, ...columns], {
      indent: 2,
      spans: [{ text: intervalLabel(result.level), start: 2, count: 2 }],
    }),
  ];
}

/**
 * The risk ratio (relative risk), odds ratio and risk difference between two groups, each with Wald's interval. It takes
 * a frame with `{ value, by }`, or a crosstab of group and outcome. As in `glm`, the event is by default true, 1 or the
 * second level, and the reference is the first group.
 *
 * @example
 * const trial = dataFrame({ arm: ["control", "control", "drug", "drug"], died: [1, 0, 1, 0], count: [20, 80, 10, 90] });
 * riskMeasures(trial, { value: "died", by: "arm", weights: "count" }).riskRatio.estimate; // => 0.5
 */
export function riskMeasures<X extends Frame | Crosstab, K extends string = string>(
  data: X,
  options: RiskMeasuresOptions<ColumnOf<K, X>> = {},
): RiskMeasures {
  checkOptions(
    options,
    ["event", "weights", "weightType", "level", "onWarning", ...COMPARISON_OPTIONS],
    "riskMeasures",
  );
  const side = sideOf(options);
  const found = readRiskGroups(data, options);
  const { groups, event, n, omitted } = found;
  const extreme = groups.find(({ risk }) => risk === 0 || risk === 1);
  if (extreme) {
    const problem = `${extreme.risk ? "Every" : "No"} case in ${extreme.label} has the event`;
    warn(
      options,
      "empty-cell",
      `${problem}, so Wald's intervals are missing or too narrow. fisherTest gives an exact one.`,
    );
  }
  const figures = (name: "n" | "events" | "risk"): Float64Array => Float64Array.from(groups, (group) => group[name]);
  const labels = groups.map(({ label }) => label);
  const columns = { group: labels, n: figures("n"), events: figures("events"), estimate: figures("risk") };
  const fields = {
    riskRatio: riskRatio(...groups, side),
    oddsRatio: oddsRatio(...groups, side),
    riskDifference: riskDifference(...groups, side),
    level: side.level,
    event,
    direction: labels.join(" against "),
    groups: dataFrame(columns) as unknown as RiskMeasures["groups"],
    n,
    omitted,
  };
  return handingOutCopies(asResult(fields, (result, view) => riskDocument(result, found, view)));
}
