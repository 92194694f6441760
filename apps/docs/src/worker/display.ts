import { isNdArray } from "@ogive/aops/internal";
import { alignmentOf, counted, formatCells, tableOf } from "@ogive/data-frame/internal";
import { formatWithOptions, inspect } from "node-inspect-extracted";
import { aops, DataFrame, plot } from "ogive";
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

/** A value with any ndarray, or those directly inside it, ready to print as a matrix. */
function withMatrices(value: unknown): unknown {
  if (isNdArray(value)) return { [inspect.custom]: () => aops.format(value) };
  const isRecord = typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  if (!isRecord || inspect.custom in value || !Object.values(value).some(isNdArray)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, isNdArray(part) ? withMatrices(part) : part]),
  );
}

export function textOf(values: unknown[]): string {
  return cut(formatWithOptions(INSPECT_OPTIONS, ...values.map(withMatrices)), MOST_CHARACTERS);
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
