import {
  counted,
  type Document,
  escapeTerminal,
  heading,
  paragraph,
  type TableBlock,
  truncate,
  type View,
  widest,
  wrapText,
} from "@ogive/display/internal";
import { valueLabel } from "./cell-text.ts";
import type { VariableKind } from "./kind.ts";
import type { VariableProfiles } from "./profile.ts";
import { type Layout, longestValue, type Section, sectionOf, spreadTable } from "./section.ts";
import type { SummaryData } from "./summary-data.ts";
import {
  booleanTables,
  fewValuesTables,
  numericTables,
  objectTables,
  temporalTables,
  textTables,
} from "./tables-by-kind.ts";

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
