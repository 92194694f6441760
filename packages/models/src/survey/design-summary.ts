import { takeFloat64, takeInt32 } from "@ogive/data-frame/internal";
import {
  counted,
  type Document,
  facts,
  formatCount,
  heading,
  paragraph,
  table,
  type View,
} from "@ogive/display/internal";
import { indexRange, sumOf } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { omittedNote } from "@ogive/stats/internal";
import { linearizer } from "./linearization.ts";
import type { DesignFacts, StageFacts } from "./read-design.ts";
import type { LonelyRule, Sample } from "./sample.ts";

export interface DesignSummary extends RowCounts {
  readonly df: number;
  /** The number of rows in the whole design, if these are a subpopulation. */
  readonly subpopulationOf: number | null;
  /** `effectiveN` is Kish's: the size of an equally weighted sample that would be as precise. */
  readonly weights: { readonly source: string } & Readonly<Record<"min" | "max" | "sum" | "effectiveN", number>>;
  /** Of the whole design. */
  readonly stages: readonly StageFacts[];
  readonly lonely: LonelyRule;
}

export function summarizeDesign({ sampling, places, weights }: Sample, design: DesignFacts): DesignSummary {
  const rows = indexRange(0, weights.length).filter((row) => weights[row]! > 0);
  const used = takeFloat64(weights, rows);
  const omitted = places.reduce((count, place) => count + Number(place < 0), 0);
  const whole = sampling.stages[0]!.unitOfRow.length;
  const sum = sumOf(used);
  return {
    n: rows.length,
    omitted,
    df: linearizer(sampling)(takeInt32(places, rows)).df,
    subpopulationOf: places.length - omitted < whole ? whole : null,
    weights: {
      source: design.weights,
      min: used.reduce((a, b) => Math.min(a, b), used[0] ?? NaN),
      max: used.reduce((a, b) => Math.max(a, b), used[0] ?? NaN),
      sum,
      effectiveN: sum ** 2 / sumOf(used.map((weight) => weight * weight)),
    },
    stages: design.stages,
    lonely: sampling.lonely,
  };
}

export function designDocument(summary: DesignSummary, view: View): Document {
  const { n, df, subpopulationOf, weights, stages, lonely } = summary;
  const range = `${view.number("min", weights.min)} to ${view.number("max", weights.max)}`;
  const people = (name: string, value: number) =>
    view.number(name, value, () => (value >= 0 ? formatCount(Math.round(value)) : null));
  const named = (count: number, name: string | undefined, otherwise: string) =>
    name === undefined ? otherwise : `${formatCount(count)} (${name})`;
  const column = (title: string, cell: (stage: StageFacts, index: number) => string) => ({
    heading: title,
    cells: stages.map(cell),
  });
  const lonelyCount = stages.reduce((count, stage) => count + stage.lonelyCount, 0);
  return [
    heading(
      `Survey design: ${counted(n, "row")}${subpopulationOf ? `, a subpopulation of ${formatCount(subpopulationOf)}` : ""}`,
    ),
    table([
      column("Stage", (_, index) => String(index + 1)),
      column("Strata", (stage) => named(stage.stratumCount, stage.strata, "none")),
      column("Clusters", (stage) => named(stage.unitCount, stage.cluster, "none")),
      column("Finite population", ({ population }) => String(population ?? "no")),
    ]),
    facts([
      ["Weights", `${weights.source} (${range})`],
      ["Sum of the weights", people("sum", weights.sum)],
      ["Effective n (Kish)", people("effectiveN", weights.effectiveN)],
      ["Degrees of freedom", formatCount(df)],
      ...(lonelyCount > 0 ? [["Strata of one cluster", `${formatCount(lonelyCount)} (${lonely})`] as const] : []),
    ]),
    paragraph(omittedNote(summary)),
  ];
}
