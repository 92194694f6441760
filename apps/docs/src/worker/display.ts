import { alignmentOf, formatCells, tableOf } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { formatWithOptions } from "node-inspect-extracted";
import { DataFrame, plot } from "ogive";
import type { Output, TableOutput } from "./messages.ts";

const MOST_ROWS = 50;
const MOST_COLUMNS = 50;
const MOST_CHARACTERS = 50_000;
const INSPECT_OPTIONS = { depth: 3, breakLength: 80 };

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

function table(frame: DataFrame): TableOutput {
  const shown = [...tableOf(frame.head(MOST_ROWS)).columns].slice(0, MOST_COLUMNS);
  const size = `${counted(frame.nrow, "row")} × ${counted(frame.ncol, "column")}`;
  const limits = [
    frame.nrow > MOST_ROWS && `${MOST_ROWS} rows`,
    frame.ncol > MOST_COLUMNS && `${MOST_COLUMNS} columns`,
  ];
  const limit = limits.filter(Boolean).join(" and ");
  return {
    kind: "table",
    caption: [frame.title, size, limit && `the first ${limit} are shown`].filter(Boolean).join(" · "),
    columns: shown.map(([name, vector]) => ({
      name,
      detail: vector.unit ?? vector.type,
      align: alignmentOf(vector),
      cells: formatCells(vector).map((cell) => cell && cut(cell, 200)),
    })),
  };
}

export function textOf(values: unknown[]): string {
  return cut(formatWithOptions(INSPECT_OPTIONS, ...values), MOST_CHARACTERS);
}

function outputOf(value: unknown): Output {
  if (value instanceof plot.Plot) return { kind: "chart", spec: value.toSpec() };
  return value instanceof DataFrame ? table(value) : { kind: "text", text: textOf([value]) };
}

/** What `console.log` shows for its arguments. */
export function outputsOf(values: unknown[]): Output[] {
  const hasPicture = values.some((value) => value instanceof plot.Plot || value instanceof DataFrame);
  return hasPicture ? values.map(outputOf) : [{ kind: "text", text: textOf(values) }];
}
