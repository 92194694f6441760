import {
  columnOf,
  headOf,
  inColumn,
  toVector,
  valueReader,
  valueText,
  vectorsOf,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { shortestFloat32 } from "@ogive/numeric/internal";
import { utf8Chunks } from "../writing/utf8-chunks.ts";
import type { JsonLayout } from "./find-table.ts";
import { jsonText } from "./json-text.ts";

/** A function from a row's position to its value as JSON. */
function cellWriter(vector: Vector): (row: number) => string {
  const read = valueReader(vector);
  const { type } = vector;
  return (row) => {
    const value = read(row);
    if (value === null) return "null";
    if (type === "date") return `"${valueText(value, type)}"`;
    if (type !== "float64" && type !== "float32") return jsonText(value);
    const text = jsonText(type === "float32" ? shortestFloat32(value as number) : value);
    // The point tells typed readers, ours too, that the column is not one of integers.
    return /^-?\d+$/.test(text) ? `${text}.0` : text;
  };
}

function* byRow({ columns, nrow }: Table, layout: "records" | "lines"): Generator<string> {
  const members = Array.from(columns, ([name, column]) => ({
    key: `${JSON.stringify(name)}:`,
    cell: cellWriter(toVector(column)),
  }));
  if (layout === "records") yield "[\n";
  for (let row = 0; row < nrow; row++) {
    const comma = layout === "records" && row < nrow - 1 ? "," : "";
    yield `{${members.map(({ key, cell }) => key + cell(row)).join(",")}}${comma}\n`;
  }
  if (layout === "records") yield "]\n";
}

function* byColumn({ columns, nrow }: Table): Generator<string> {
  yield "{";
  for (const [position, [name, column]] of [...columns].entries()) {
    const cell = cellWriter(toVector(column));
    yield `${position > 0 ? "," : ""}\n${JSON.stringify(name)}:[`;
    for (let row = 0; row < nrow; row++) yield (row > 0 ? "," : "") + cell(row);
    yield "]";
  }
  yield "\n}\n";
}

/** The frame's `toJSON`, with a line for each property so that it can be edited and compared. */
function* asStored(table: Table): Generator<string> {
  const properties = (object: object, indent: string): string =>
    Object.entries(object)
      .map(([key, value]) => `${indent}"${key}": ${JSON.stringify(value)},\n`)
      .join("");
  yield `{\n${properties(headOf(table), "  ")}  "columns": [`;
  for (const [position, [name, vector]] of [...vectorsOf(table)].entries()) {
    const { values, ...described } = inColumn(name, () => columnOf(vector).toJSON());
    yield `${position > 0 ? "," : ""}\n    {\n${properties({ name, ...described }, "      ")}      "values": [`;
    for (const [row, value] of values.entries()) yield (row > 0 ? ", " : "") + jsonText(value);
    yield "]\n    }";
  }
  yield "\n  ]\n}\n";
}

export function encodeJson(table: Table, layout: JsonLayout | "ogive"): Iterable<Uint8Array> {
  return utf8Chunks(
    layout === "ogive" ? asStored(table) : layout === "columns" ? byColumn(table) : byRow(table, layout),
  );
}
