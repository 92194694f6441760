import { roundingTo } from "@ogive/aops/internal";
import { counted } from "@ogive/data-frame/internal";
import { quantilesInPlace } from "@ogive/numeric/internal";
import { labelledRows } from "./layout.ts";
import { formatTogether } from "./numbers.ts";

/** The quartiles and extremes of the residuals, and a blank line. */
export function residualLines(title: string, residuals: Float64Array): string[] {
  const quartiles = quantilesInPlace(residuals.slice(), [0, 0.25, 0.5, 0.75, 1]);
  const largest = Math.max(-quartiles[0]!, quartiles[4]!);
  const places = Math.max(0, Math.round(5 - Math.log10(largest)));
  const cells = formatTogether(quartiles.map(roundingTo(places)), 4);
  const width = Math.max(6, ...cells.map(({ length }) => length));
  const headings = ["Min", "1Q", "Median", "3Q", "Max"].map((heading) => heading.padStart(width));
  return [`${title}:`, ...labelledRows([headings, cells], []), ""];
}

export function omittedLines(omitted: number): string[] {
  return omitted > 0 ? [`  (${counted(omitted, "row")} left out for missing values)`] : [];
}
