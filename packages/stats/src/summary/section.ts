import { take, vectorsOf } from "@ogive/data-frame/internal";
import { escapeTerminal, table, type TableBlock, type TableColumn, truncate, type View } from "@ogive/display/internal";
import { indexRange } from "@ogive/numeric/internal";
import { levelLabels } from "../input/categories.ts";
import { valueLabel } from "./cell-text.ts";
import type { Profile, VariableProfiles } from "./profile.ts";
import type { SummaryData } from "./summary-data.ts";

export interface Layout {
  view: View;
  /** The significant digits that were asked for in text, where `digits` does not mean decimals. */
  significant: number | undefined;
  /** The most groups to show. */
  groups: number;
}

/** A line of a section: one variable within one group. */
interface Line extends Profile {
  variable: VariableProfiles;
  group: number;
}

/** The lines of one table, and the columns that name them. */
export interface Section extends Layout {
  lines: Line[];
  stub: TableColumn[];
}

/** The most characters of one value that are shown. */
export function longestValue({ form }: View): number {
  return form === "text" ? 24 : 200;
}

function nameOf({ name, vector: { label, unit } }: VariableProfiles, { form, labels }: View): string {
  return ((labels && label) || name) + (!unit ? "" : form === "text" ? ` [${unit}]` : ` (${unit})`);
}

export function sectionOf(
  title: string,
  variables: VariableProfiles[],
  { keys }: SummaryData,
  layout: Layout,
): Section {
  const { view } = layout;
  const shown = indexRange(0, Math.min(keys.nrow, layout.groups));
  const lines = variables.flatMap((variable) =>
    Array.from(shown, (group) => ({ ...variable.profiles[group]!, variable, group })),
  );
  const cut = (text: string): string => truncate(escapeTerminal(text), Math.max(8, Math.floor(view.width * 0.45)));
  const names = lines.map(({ variable, group }) => (group > 0 ? "" : cut(nameOf(variable, view))));
  const groups = Array.from(vectorsOf(keys), ([name, vector]): TableColumn => {
    const labels = levelLabels(take(vector, shown));
    return {
      heading: valueLabel((view.labels && vector.label) || name, longestValue(view)),
      cells: lines.map(({ group }) => (labels[group] === null ? null : valueLabel(labels[group]!, longestValue(view)))),
    };
  });
  return { ...layout, lines, stub: [{ heading: cut(title), cells: names }, ...groups] };
}

export function tableOf(stub: readonly TableColumn[], columns: readonly TableColumn[], gap = 2): TableBlock {
  return table([...stub, ...columns], { stub: stub.length, ruled: true, gap });
}

/** A last column whose cells are several lines each, beside a stub that is blank after each first line. */
export function spreadTable(stub: readonly TableColumn[], title: string, wrapped: readonly string[][]): TableBlock {
  const spread = stub.map((column) => ({
    ...column,
    cells: wrapped.flatMap((parts, row) => parts.map((_, part) => (part === 0 ? (column.cells[row] ?? null) : ""))),
  }));
  return tableOf(spread, [{ heading: title, cells: wrapped.flat() }]);
}
