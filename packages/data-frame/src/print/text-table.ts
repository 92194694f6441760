import type { TextOptions } from "@ogive/display";
import {
  counted,
  displayWidth,
  escapeTerminal,
  layOut,
  type TextColumn,
  truncate,
  wrapText,
  View,
  widest,
} from "@ogive/display/internal";
import { checkInteger, checkOptions, indexRange } from "@ogive/numeric/internal";
import { isCompoundType, type ColumnType } from "../column/column-type.ts";
import { toVector, type HeldColumn } from "../column/late-column.ts";
import { keepRows, type NamedColumn, type Table } from "../frame/table.ts";
import { alignmentOf, formatCells } from "./cells.ts";

/** How a frame or a column is printed as text. Floats have about five significant digits by default. */
export interface PrintOptions<Row = Record<string, number>> extends Pick<
  TextOptions<Row>,
  "width" | "whole" | "digits" | "format"
> {
  /** How many rows to show; `Infinity` for all. Default: all of up to 20, and otherwise the first 10. */
  readonly rows?: number | undefined;
}

const TYPE_TAGS: Record<ColumnType, string> = {
  float64: "f64",
  float32: "f32",
  integer: "int",
  bigint: "big",
  boolean: "bool",
  string: "str",
  categorical: "cat",
  date: "date",
  datetime: "datetime",
  list: "list",
  object: "obj",
};

/** Text is cut to this width before any column is hidden. */
const NARROW_TEXT = 20;
const MOST_HIDDEN_NAMES = 24;

interface FittedColumn extends TextColumn {
  width: number;
  /** The least width that keeps it readable. */
  readonly least: number;
}

function typeTag(column: HeldColumn): string {
  return `<${column.ordered ? "ord" : TYPE_TAGS[column.type]}>`;
}

export function defaultRowCount(nrow: number): number {
  return nrow <= 20 ? nrow : 10;
}

/** Escaped text, in quotes where it could be mistaken for a missing value or its ends would not show. */
function shown(text: string | null, width: number): string {
  if (text === null) return "NA";
  const escaped = escapeTerminal(text.length > 8 * width ? `${text.slice(0, 8 * width)}…` : text);
  return text === "" || text === "NA" || /^ | $/.test(escaped) ? `"${escaped}"` : escaped;
}

/** A table in the manner of a tibble: types under the names, and whatever does not fit counted below. */
export function formatTable(
  table: Table,
  options: { readonly rows?: number | undefined } = {},
  heading?: string,
): string {
  checkOptions(options, ["rows", "width", "whole", "digits", "format"], "toString");
  const view = new View("text", options);
  const usualRows = view.brief ? defaultRowCount(table.nrow) : table.nrow;
  const rows = checkInteger(options.rows ?? usualRows, "rows", { min: 0, infinite: true });
  view.checkNames(table.columns.keys());
  const width = view.brief ? view.width : (view.options.width ?? Infinity);

  const visible = indexRange(0, Math.min(rows, table.nrow));
  const entries = [...keepRows(table, visible).columns];
  const anyUnit = entries.some(([, vector]) => vector.unit);
  const headingLines = anyUnit ? 3 : 2;
  const positions = [...Array<string>(headingLines).fill(""), ...Array.from(visible, String)];
  const build = ([name, column]: NamedColumn): FittedColumn => {
    const vector = toVector(column);
    const cells = formatCells(vector, { view, name }).map((text) => shown(text, width));
    const unit = anyUnit ? [vector.unit ? `[${shown(vector.unit, width)}]` : ""] : [];
    const lines = [heading === undefined ? shown(name, width) : "", typeTag(vector), ...unit, ...cells];
    // A number or a date with its end cut off would be misread.
    const whole = vector.storage.layout === "codes" || isCompoundType(vector.type) ? 0 : widest(cells);
    const full = widest(lines);
    return { lines, align: alignmentOf(vector), width: full, least: Math.max(whole, Math.min(full, NARROW_TEXT)) };
  };
  const fitted = fit(entries, build, width - widest(positions));
  const columns = fitted.map((column) => ({
    ...column,
    lines: column.lines.map((line) => truncate(line, column.width)),
  }));
  const body = columns.length > 0 ? layOut([{ lines: positions, align: "right" }, ...columns], " ") : [];
  const size = heading ?? `${counted(table.nrow, "row")} × ${counted(entries.length, "column")}`;
  return [
    ...[...(table.title ? wrapText(shown(table.title, width), width - 2) : []), size].map((line) =>
      truncate(`# ${line}`, width),
    ),
    ...body.filter((line, i) => line !== "" || i >= headingLines),
    ...footer(table.nrow - visible.length, entries.slice(fitted.length), width),
  ].join("\n");
}

/** As many leading columns as fit at their least width, each then widened with the room that is left. */
function fit<T>(entries: readonly T[], build: (entry: T) => FittedColumn, room: number): FittedColumn[] {
  const fitted: FittedColumn[] = [];
  for (const entry of entries) {
    const column = build(entry);
    if (column.least + 1 > room) break;
    fitted.push(column);
    room -= column.least + 1;
  }
  const shortestFirst = fitted.filter(({ width, least }) => width > least).sort((a, b) => a.width - b.width);
  shortestFirst.forEach((column, i) => {
    column.width = Math.min(column.width, column.least + Math.floor(room / (shortestFirst.length - i)));
    room -= column.width - column.least;
  });
  return fitted;
}

function footer(hiddenRows: number, hidden: readonly NamedColumn[], width: number): string[] {
  const lines = hiddenRows > 0 ? [`# ${counted(hiddenRows, "more row")}`] : [];
  if (hidden.length > 0) lines.push(`# ${counted(hidden.length, "more column")}:`);
  hidden.slice(0, MOST_HIDDEN_NAMES + 1).forEach(([name, vector], i) => {
    const comma = i < hidden.length - 1 ? "," : "";
    const item = i === MOST_HIDDEN_NAMES ? "…" : `${truncate(shown(name, 40), 40)} ${typeTag(vector)}${comma}`;
    if (displayWidth(`${lines.at(-1)} ${item}`) > width) lines.push(`#   ${item}`);
    else lines[lines.length - 1] += ` ${item}`;
  });
  return lines.map((line) => truncate(line, width));
}
