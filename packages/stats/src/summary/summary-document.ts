import { floatVector, formatCells, take, vectorsOf } from "@ogive/data-frame/internal";
import {
  counted,
  type Document,
  escapeTerminal,
  formatCount,
  formatFixed,
  heading,
  paragraph,
  table,
  type TableBlock,
  type TableColumn,
  tableWidth,
  truncate,
  type View,
  widest,
  wrapText,
  wrapWords,
} from "@ogive/display/internal";
import { indexRange, shortestFloat32 } from "@ogive/numeric/internal";
import { levelLabels } from "../input/categories.ts";
import { countsText, sparkline, statisticText, valueLabel } from "./cell-text.ts";
import type { VariableKind } from "./kind.ts";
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
interface Section extends Layout {
  lines: Line[];
  stub: TableColumn[];
}

const LEAST_COUNTS_WIDTH = 24;

/** The most characters of one value that are shown. */
function longestValue({ form }: View): number {
  return form === "text" ? 24 : 200;
}

function nameOf({ name, vector: { label, unit } }: VariableProfiles, { form, labels }: View): string {
  return ((labels && label) || name) + (!unit ? "" : form === "text" ? ` [${unit}]` : ` (${unit})`);
}

function sectionOf(title: string, variables: VariableProfiles[], { keys }: SummaryData, layout: Layout): Section {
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

function tableOf(stub: readonly TableColumn[], columns: readonly TableColumn[], gap = 2): TableBlock {
  return table([...stub, ...columns], { stub: stub.length, ruled: true, gap });
}

function counts({ lines, view }: Section, ...fields: string[]): TableColumn[] {
  return fields.map((field) => {
    const values = lines.map(({ stats }) => stats[field]!);
    return { heading: field, cells: view.cells(field, values, () => values.map(formatCount)), align: "right" };
  });
}

function statistics({ lines, view, significant }: Section, ...fields: string[]): TableColumn[] {
  return fields.map((field) => {
    const values = lines.map(({ stats, variable }) =>
      variable.vector.type === "float32" && Math.fround(stats[field]!) === stats[field]
        ? shortestFloat32(stats[field])
        : stats[field]!,
    );
    const usual = () => lines.map(({ stats }, i) => statisticText(values[i]!, stats.sd!, significant));
    const cells = view.form === "text" ? view.cells(field, values, usual) : view.numbers(field, values, usual);
    return {
      heading: field,
      cells: cells.map((cell, i) => lines[i]!.exact?.[field]?.toString() ?? cell),
      align: "decimal",
    };
  });
}

/** Decimal points line up only if there is room. */
function flushRight(columns: readonly TableColumn[]): TableColumn[] {
  return columns.map((column) => (column.align === "decimal" ? { ...column, align: "right" } : column));
}

function numericTables(section: Section): TableBlock[] {
  const { stub, lines, view } = section;
  const [n, missing] = counts(section, "n", "missing") as [TableColumn, TableColumn];
  const moments = statistics(section, "mean", "sd");
  const quantiles = statistics(section, "min", "p25", "median", "p75", "max");
  const histogram = { heading: "shape", cells: lines.map(({ bars }) => sparkline(bars!)), drawn: true };
  const fits = (candidate: TableBlock): boolean => view.width === Infinity || tableWidth(candidate) <= view.width;

  // Without groups, n follows from the rows and the missing values, and is the first thing to go.
  const presence = stub.length === 1 ? [missing] : lines.some(({ stats }) => stats.missing > 0) ? [n, missing] : [n];
  const lean = [...presence, ...moments, ...quantiles, histogram];
  const single = [
    tableOf(stub, [n, missing, ...moments, ...quantiles, histogram]),
    tableOf(stub, lean),
    tableOf(stub, flushRight(lean)),
    tableOf(stub, flushRight(lean), 1),
  ].find(fits);
  // One table of them all would run off a printed page.
  if (single && view.form !== "latex") return [single];
  return [[n, missing, ...moments, histogram], quantiles].map((columns) =>
    tableOf(stub, fits(tableOf(stub, columns)) ? columns : flushRight(columns)),
  );
}

/** The width that is left beside some columns. */
function roomBeside({ view }: Section, columns: readonly TableColumn[]): number {
  return view.width - tableWidth(table(columns)) - 2;
}

/** The most frequent values take whatever room is left, or else a table of their own. */
function textTables(section: Section): TableBlock[] {
  const { stub, lines, view } = section;
  const columns = counts(section, "n", "missing", "unique");
  const beside = roomBeside(section, [...stub, ...columns]);
  const room = beside >= LEAST_COUNTS_WIDTH ? beside : Math.max(roomBeside(section, stub), Math.floor(view.width / 2));
  const cut = (text: string): string => truncate(text, Math.max(1, room));
  const cells = lines.map(({ counts: leaders, stats }) =>
    cut(countsText(leaders as [string, number][], stats.unique!, room, longestValue(view))),
  );
  return [tableOf(stub, [...columns, { heading: cut("most frequent"), cells }])];
}

/** A last column whose cells are several lines each, beside a stub that is blank after each first line. */
function spreadTable(stub: readonly TableColumn[], title: string, wrapped: readonly string[][]): TableBlock {
  const spread = stub.map((column) => ({
    ...column,
    cells: wrapped.flatMap((parts, row) => parts.map((_, part) => (part === 0 ? (column.cells[row] ?? null) : ""))),
  }));
  return tableOf(spread, [{ heading: title, cells: wrapped.flat() }]);
}

/** Every count is shown, on as many lines as that takes. */
function fewValuesTables(section: Section): TableBlock[] {
  const { lines, stub, view } = section;
  const room = Math.max(roomBeside(section, stub), Math.floor(view.width * 0.6));
  const wrapped = lines.map(({ counts: found = [], variable }) => {
    const exact = variable.vector.type === "float32" ? shortestFloat32 : Number;
    const items = found.map(
      ([value, count], i) => `${exact(value as number)} (${formatCount(count)})${i + 1 < found.length ? "," : ""}`,
    );
    return wrapWords(items.length > 0 ? items : [""], room);
  });
  return [spreadTable(stub, "value (count)", wrapped)];
}

function booleanTables(section: Section): TableBlock[] {
  const { lines, stub, view } = section;
  const shares = lines.map(({ stats }) => stats.proportion!);
  const name = view.nameOr("proportion", "% true");
  const percents = () => shares.map((share) => (Number.isNaN(share) ? null : formatFixed(100 * share, 1)));
  const cells = name === "proportion" ? view.numbers(name, shares) : view.cells(name, shares, percents);
  const share = { heading: name, cells, align: "right" } as const;
  return [tableOf(stub, [...counts(section, "n", "missing", "true", "false"), share])];
}

function temporalTables(section: Section): TableBlock[] {
  const { lines, stub, view } = section;
  const ends = ["start", "end"].map((name) => ({
    heading: name,
    cells: lines.flatMap(({ stats, variable }) =>
      formatCells(floatVector(Float64Array.of(stats[name]!), variable.vector.type), { view, name }),
    ),
  }));
  return [tableOf(stub, [...counts(section, "n", "missing", "unique"), ...ends])];
}

function objectTables(section: Section): TableBlock[] {
  return [tableOf(section.stub, counts(section, "n", "missing"))];
}

function labelTables(variables: VariableProfiles[], { width, labels }: View): TableBlock[] {
  // A label that only respells its column's name says nothing new.
  const letters = (text: string): string => text.toLowerCase().replace(/[ ._]/g, "");
  const labelled = variables.filter(({ name, vector: { label } }) => label && letters(label) !== letters(name));
  if (labels || labelled.length === 0) return [];
  const names = labelled.map(({ name }) => truncate(escapeTerminal(name), Math.max(1, Math.floor(width / 3))));
  const room = width - widest(["Labels", ...names]) - 2;
  const wrapped = labelled.map(({ vector }) => wrapText(escapeTerminal(vector.label!), room));
  return [spreadTable([{ heading: "Labels", cells: names }], "", wrapped)];
}

function notes({ variables, keys }: SummaryData, layout: Layout): string[] {
  const hidden = keys.nrow - layout.groups;
  const isEmpty = ({ profiles }: VariableProfiles): boolean =>
    profiles.every(({ stats }) => stats.n === 0) && profiles.some(({ stats }) => stats.missing > 0);
  return [
    ...variables
      .filter(({ identifier }) => identifier)
      .map(({ name }) => `${valueLabel(name, 40)} looks like an identifier: no value repeats.`),
    ...variables.filter(isEmpty).map(({ name }) => `${valueLabel(name, 40)} has no values.`),
    ...(hidden > 0 ? [`${counted(hidden, "more group")} not shown.`] : []),
  ];
}

function header({ title, rows, keys, variables }: SummaryData, view: View): Document {
  const by = [...keys.columns.keys()].map((name) => valueLabel(name, longestValue(view))).join(", ");
  const size = `${counted(rows, "row")} × ${counted(variables.length + keys.columns.size, "column")}`;
  return [
    ...(title && view.options.caption === undefined ? [heading(title, { wrap: true })] : []),
    paragraph([by ? `${size}, in ${counted(keys.nrow, "group")} by ${by}` : size], { tight: true, wrap: true }),
  ];
}

export function summaryDocument(data: SummaryData, layout: Layout): Document {
  const ofKind = (kind: VariableKind): VariableProfiles[] =>
    data.variables.filter((variable) => variable.kind === kind);
  const sections: [string, VariableProfiles[], (section: Section) => TableBlock[]][] = [
    ["Numeric", ofKind("numeric"), numericTables],
    ["Few values", ofKind("numeric").filter(({ profiles }) => profiles[0]?.counts), fewValuesTables],
    ["Text", ofKind("text"), textTables],
    ["Boolean", ofKind("boolean"), booleanTables],
    ["Temporal", ofKind("temporal"), temporalTables],
    ["Other", ofKind("object"), objectTables],
  ];
  return [
    ...header(data, layout.view),
    // A section with no variables is still described, so that the options may name its columns.
    ...sections.flatMap(([title, variables, tablesOf]) => {
      const tables = tablesOf(sectionOf(title, variables, data, layout));
      return variables.length > 0 ? tables : [];
    }),
    ...labelTables(data.variables, layout.view),
    paragraph(notes(data, layout), { wrap: true }),
  ];
}
