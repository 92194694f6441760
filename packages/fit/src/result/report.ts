import { roundingTo } from "@ogive/aops/internal";
import {
  type Block,
  counted,
  type Document,
  formatTogether,
  heading,
  paragraph,
  table,
  type View,
} from "@ogive/display/internal";
import { quantilesInPlace } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import type { CoefficientTable } from "../inference/coefficients.ts";
import { coefficientBlocks } from "./coefficient-blocks.ts";

/** What a family says of a fit, around its coefficients. */
export interface Report {
  readonly title: string;
  readonly subtitle?: string | undefined;
  /** Their quartiles are shown. */
  readonly residuals?: { readonly title: string; readonly values: Float64Array } | undefined;
  /** Shown after the coefficients, as thresholds are. */
  readonly tables?: readonly Block[] | undefined;
  /** The lines of each paragraph. The count of the observations is added to the last. */
  readonly figures: readonly (readonly string[])[];
  /** What the observations are. Default `"row"`. */
  readonly unit?: "row" | "value";
  /** A reason to doubt the fit. */
  readonly caution?: string | undefined;
}

const QUARTILES = ["Min", "1Q", "Median", "3Q", "Max"];

/** A summary in the manner of R's. */
export function fitDocument(
  report: Report,
  estimation: Estimation,
  coefficients: CoefficientTable,
  view: View,
): Document {
  const { title, subtitle, residuals, figures, unit = "row" } = report;
  const { n, omitted } = estimation;
  const lost = unit === "row" ? "left out for missing values" : "missing";
  const counts = omitted > 0 ? `n = ${n} (${counted(omitted, unit)} ${lost})` : `n = ${n}`;
  return [
    heading(title),
    paragraph(subtitle ? [subtitle] : [], { tight: true }),
    ...(residuals ? residualBlocks(residuals, view) : []),
    ...(coefficients.nrow === 0 && estimation.freeForm ? [] : coefficientBlocks(coefficients, estimation, view)),
    ...(report.tables ?? []),
    ...figures.slice(0, -1).map((lines) => paragraph(lines)),
    paragraph([...(figures.at(-1) ?? []), ...(Number.isNaN(n) ? [] : [counts]), ...cautionsOf(report, estimation)]),
  ];
}

export function cautionsOf({ caution }: Report, estimation: Estimation): string[] {
  return [caution, partOf(estimation, "uncertainty")?.caution].filter((each) => each !== undefined);
}

/** The least, the quartiles and the greatest. */
export function quartilesOf(residuals: Float64Array): number[] {
  return [...quantilesInPlace(residuals.slice(), [0, 0.25, 0.5, 0.75, 1])];
}

/** Outside text they are a sentence, so that the coefficients are the table that takes a caption. */
function residualBlocks({ title, values }: NonNullable<Report["residuals"]>, view: View): Block[] {
  const quartiles = quartilesOf(values);
  const places = Math.max(0, Math.round(5 - Math.log10(Math.max(-quartiles[0]!, quartiles[4]!))));
  const cells = view
    .numbers("residuals", quartiles, () => formatTogether(quartiles.map(roundingTo(places)), 4))
    .map((cell) => cell ?? view.missing);
  if (view.form !== "text") {
    return [paragraph([`${title}: ${QUARTILES.map((name, i) => `${name} ${cells[i]}`).join(", ")}`])];
  }
  const width = Math.max(6, ...cells.map(({ length }) => length));
  const columns = cells.map((cell, i) => ({
    heading: QUARTILES[i]!,
    cells: [cell.padStart(width)],
    align: "right" as const,
  }));
  return [heading(`${title}:`), table(columns, { tight: true, gap: 1 })];
}
