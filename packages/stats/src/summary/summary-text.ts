import { floatVector, formatCells, shortestFloat32, take } from "@ogive/data-frame/internal";
import { counted, displayWidth, escapeTerminal, layOut, pad, type TextColumn, truncate } from "@ogive/display/internal";
import { indexRange } from "@ogive/numeric/internal";
import { levelLabels } from "../input/categories.ts";
import {
  type Cells,
  cutTo,
  decimalAligned,
  totalWidth,
  widthOf,
  wrappedBlocks,
  wrapText,
  wrapWords,
} from "../print/fitted-table.ts";
import { countsText, countText, sparkline, statisticText, valueLabel } from "./cell-text.ts";
import type { VariableKind } from "./kind.ts";
import type { Profile, VariableProfiles } from "./profile.ts";
import type { SummaryData } from "./summary-data.ts";

export interface Layout {
  width: number;
  /** Significant digits. */
  digits: number;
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
  stub: TextColumn[];
}

const LEAST_COUNTS_WIDTH = 24;

function sectionOf(heading: string, variables: VariableProfiles[], { keys }: SummaryData, layout: Layout): Section {
  const shown = indexRange(0, Math.min(keys.nrow, layout.groups));
  const lines = variables.flatMap((variable) =>
    Array.from(shown, (group) => ({ ...variable.profiles[group]!, variable, group })),
  );
  const names = lines.map(({ variable: { name, vector }, group }) =>
    group > 0 ? "" : escapeTerminal(name + (vector.unit ? ` [${vector.unit}]` : "")),
  );
  const groups = Array.from(keys.columns, ([name, vector]): TextColumn => {
    const labels = levelLabels(take(vector, shown));
    return { align: "left", lines: [valueLabel(name), ...lines.map(({ group }) => valueLabel(labels[group]!))] };
  });
  const stub = [
    cutTo({ align: "left", lines: [heading, ...names] }, Math.max(8, Math.floor(layout.width * 0.45))),
    ...groups,
  ];
  return { ...layout, lines, stub };
}

function cells(
  { lines }: Section,
  heading: string,
  text: (line: Line) => string,
  align: Cells["align"] = "right",
): Cells {
  return { align, lines: [heading, ...lines.map(text)] };
}

function counts(section: Section, ...fields: string[]): Cells[] {
  return fields.map((field) => cells(section, field, ({ stats }) => countText(stats[field]!)));
}

function numericBlocks(section: Section): string[][] {
  const { stub, width, digits } = section;
  const statistics = (...fields: string[]): Cells[] =>
    fields.map((field) => ({
      ...cells(
        section,
        field,
        ({ stats, exact }) => exact?.[field]?.toString() ?? statisticText(stats[field]!, stats.sd!, digits),
      ),
      decimal: true,
    }));
  const [n, missing] = counts(section, "n", "missing") as [Cells, Cells];
  const moments = statistics("mean", "sd");
  const quantiles = statistics("min", "p25", "median", "p75", "max");
  const histogram = cells(section, "shape", ({ bars }) => sparkline(bars!), "left");

  // Without groups, n follows from the rows and the missing values, and is the first thing to go.
  const presence =
    stub.length === 1 ? [missing] : section.lines.some(({ stats }) => stats.missing > 0) ? [n, missing] : [n];
  const full = [n, missing, ...moments, ...quantiles, histogram];
  const lean = [...presence, ...moments, ...quantiles, histogram];
  for (const [columns, gap] of [
    [full.map(decimalAligned), 2],
    [lean.map(decimalAligned), 2],
    [lean, 2],
    [lean, 1],
  ] as const) {
    if (totalWidth([...stub, ...columns], gap) <= width) return [layOut([...stub, ...columns], " ".repeat(gap))];
  }
  return [[n, missing, ...moments, histogram], quantiles].flatMap((columns) => {
    const aligned = columns.map(decimalAligned);
    return wrappedBlocks(stub, totalWidth([...stub, ...aligned]) <= width ? aligned : columns, width);
  });
}

/** The most frequent values take whatever room is left, or else a block of their own. */
function textBlocks(section: Section): string[][] {
  const { stub, width } = section;
  const columns = counts(section, "n", "missing", "unique");
  const beside = width - totalWidth([...stub, ...columns]) - 2;
  const room = beside >= LEAST_COUNTS_WIDTH ? beside : Math.max(width - totalWidth(stub) - 2, Math.floor(width / 2));
  const leaders = (line: Line): string => countsText(line.counts as [string, number][], line.stats.unique!, room);
  return wrappedBlocks(stub, [...columns, cutTo(cells(section, "most frequent", leaders, "left"), room)], width);
}

/** Every count is shown, on as many lines as that takes. */
function fewValuesBlocks({ lines, stub, width }: Section): string[][] {
  const room = Math.max(width - totalWidth(stub) - 2, Math.floor(width * 0.6));
  const wrapped = lines.map(({ counts: found = [], variable }) => {
    const exact = variable.vector.type === "float32" ? shortestFloat32 : Number;
    const items = found.map(
      ([value, count], i) => `${exact(value as number)} (${countText(count)})${i + 1 < found.length ? "," : ""}`,
    );
    return wrapWords(items.length > 0 ? items : [""], room);
  });
  const spread = stub.map(({ lines: [heading, ...names], align }) => ({
    align,
    lines: [heading!, ...wrapped.flatMap((parts, row) => parts.map((_, part) => (part === 0 ? names[row]! : "")))],
  }));
  return wrappedBlocks(spread, [{ align: "left", lines: ["value (count)", ...wrapped.flat()] }], width);
}

function booleanBlocks(section: Section): string[][] {
  const share = cells(section, "% true", ({ stats }) => (stats.n > 0 ? (100 * stats.proportion!).toFixed(1) : "NA"));
  return wrappedBlocks(section.stub, [...counts(section, "n", "missing", "true", "false"), share], section.width);
}

function temporalBlocks(section: Section): string[][] {
  const ends = ["start", "end"].map((field) => {
    const text = ({ stats, variable }: Line): string =>
      formatCells(floatVector(Float64Array.of(stats[field]!), variable.vector.type))[0] ?? "NA";
    return cells(section, field, text, "left");
  });
  return wrappedBlocks(section.stub, [...counts(section, "n", "missing", "unique"), ...ends], section.width);
}

function objectBlocks(section: Section): string[][] {
  return wrappedBlocks(section.stub, counts(section, "n", "missing"), section.width);
}

function labelBlock(variables: VariableProfiles[], width: number): string[] {
  // A label that only respells its column's name says nothing new.
  const letters = (text: string): string => text.toLowerCase().replace(/[ ._]/g, "");
  const labelled = variables.filter(({ name, vector: { label } }) => label && letters(label) !== letters(name));
  const names = cutTo(
    { align: "left", lines: labelled.map(({ name }) => escapeTerminal(name)) },
    Math.floor(width / 3),
  );
  const indent = widthOf(names) + 2;
  return labelled.flatMap(({ vector }, i) =>
    wrapText(escapeTerminal(vector.label!), width - indent).map(
      (line, at) => pad(at === 0 ? names.lines[i]! : "", indent) + line,
    ),
  );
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
  ].flatMap((note) => wrapText(note, layout.width));
}

function headerLines({ title, rows, keys, variables }: SummaryData, width: number): string[] {
  const by = [...keys.columns.keys()].map((name) => valueLabel(name)).join(", ");
  const size = `${counted(rows, "row")} × ${counted(variables.length + keys.columns.size, "column")}`;
  const lines = [
    ...(title ? [escapeTerminal(title)] : []),
    by ? `${size}, in ${counted(keys.nrow, "group")} by ${by}` : size,
  ];
  return lines.flatMap((line) => wrapText(line, width));
}

/** A block with a rule under its heading. */
function ruled(lines: string[]): string[] {
  return lines.toSpliced(1, 0, "─".repeat(lines.reduce((most, line) => Math.max(most, displayWidth(line)), 0)));
}

export function summaryText(data: SummaryData, layout: Layout): string {
  const ofKind = (kind: VariableKind): VariableProfiles[] =>
    data.variables.filter((variable) => variable.kind === kind);
  const sections: [string, VariableProfiles[], (section: Section) => string[][]][] = [
    ["Numeric", ofKind("numeric"), numericBlocks],
    ["Few values", ofKind("numeric").filter(({ profiles }) => profiles[0]?.counts), fewValuesBlocks],
    ["Text", ofKind("text"), textBlocks],
    ["Boolean", ofKind("boolean"), booleanBlocks],
    ["Temporal", ofKind("temporal"), temporalBlocks],
    ["Other", ofKind("object"), objectBlocks],
  ];
  const tables = sections.flatMap(([heading, variables, blocks]) =>
    variables.length > 0 ? blocks(sectionOf(heading, variables, data, layout)) : [],
  );
  const labels = labelBlock(data.variables, layout.width);
  if (labels.length > 0) tables.push(["Labels", ...labels]);
  return [headerLines(data, layout.width), ...tables.map(ruled), notes(data, layout)]
    .filter((block) => block.length > 0)
    .map((block) => block.map((line) => truncate(line, layout.width)).join("\n"))
    .join("\n\n");
}
