import { counted, formatFigure, formatPaperPValue, pValueClause } from "@ogive/display/internal";
import { errorNotes } from "@ogive/fit/internal";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import { fittedMeans, hasModerators, type MetaAnalysis } from "../meta-analysis.ts";
import { intervalWriter } from "./interval-text.ts";
import type { ForestOptions } from "./of-fits.ts";
import { sortedLines } from "./sort.ts";
import { forestOptions, type ForestTable, type Interval, type Line } from "./table.ts";
import { intervalName } from "../interval-name.ts";

type Figures = Pick<Interval, "estimate" | "lower" | "upper">;

function heterogeneityNote(fit: MetaAnalysis): string | undefined {
  const { statistic, df, pValue } = fit.heterogeneity;
  if (!(df > 0)) return undefined;
  const figures = [
    ...(fit.method === "fixed" ? [] : [`τ² = ${formatFigure(fit.tauSquared, 3)}`]),
    `I² = ${(100 * fit.iSquared).toFixed(1)}%`,
    `Q = ${statistic.toFixed(2)} on ${df} df`,
    pValueClause(formatPaperPValue(pValue, [0.05]) ?? "NA"),
  ];
  return `${hasModerators(fit) ? "Residual heterogeneity" : "Heterogeneity"}: ${figures.join(", ")}.`;
}

/** The studies and their pooled effect. With moderators, each study has its own fitted mean instead. */
export function tableOfStudies(given: MetaAnalysis, options: ForestOptions): ForestTable {
  checkOptions(options, forestOptions("level", "terms", "sort"), "forest, for the studies of a meta-analysis,");
  const isRatio = checkBoolean(options.exponentiate ?? false, "exponentiate");
  const { level = given.level } = options;
  const fit = level === given.level ? given : given.update(". ~ ." as string, { level });
  const show = (value: number): number => (isRatio ? Math.exp(value) : value);
  const shown = ({ estimate, lower, upper }: Figures): Figures => {
    return { estimate: show(estimate), lower: show(lower), upper: show(upper) };
  };
  const studies = fit.studies.toRows();
  const means = fittedMeans(fit).map(shown);
  const write = intervalWriter([...studies.map(shown), ...means], isRatio);
  const isRegression = hasModerators(fit);
  const unsorted = studies.map((study, i): Line => {
    const { label, weight } = study;
    const cells = [write(shown(study)), `${(100 * weight).toFixed(1)}%`];
    const own: Interval = { kind: "estimate", ...shown(study), weight, cells };
    const mean: Interval = { kind: "fitted", ...means[i]!, cells: [write(means[i]!)] };
    return { label, indent: 0, opens: true, intervals: isRegression ? [own, mean] : [own] };
  });
  const lines = [...sortedLines(unsorted, options.sort)];
  if (!isRegression) {
    const label = fit.method === "fixed" ? "Pooled, fixed effect" : "Pooled, random effects";
    const pooled: Interval = { kind: "pooled", ...means[0]!, cells: [write(means[0]!), "100.0%"] };
    lines.push({ label, indent: 0, bold: true, opens: true, intervals: [pooled] });
  }
  if (fit.predictionInterval) {
    const ends = shown({ estimate: NaN, lower: fit.predictionInterval[0], upper: fit.predictionInterval[1] });
    const cells = [write(ends).replace(/^[^(]*/, "")];
    lines.push({
      label: "Prediction interval",
      indent: 0,
      opens: false,
      intervals: [{ kind: "prediction", ...ends, cells }],
    });
  }
  const title = `${options.xLabel ?? (isRatio ? "Ratio" : "Estimate")} (${intervalName(level)})`;
  const notes = [
    heterogeneityNote(fit),
    isRegression && "Diamonds are the means fitted at each study's moderators.",
    fit.omitted > 0 && `Left out for missing values: ${counted(fit.omitted, "row")}.`,
    ...errorNotes(fit.estimation),
  ];
  return {
    description: `Forest plot of a meta-analysis of ${studies.length} studies.`,
    stub: "Study",
    headings: [title, "Weight"],
    lines,
    axisTitle: title,
    isRatio,
    notes: [notes.filter(Boolean).join(" ")],
  };
}
