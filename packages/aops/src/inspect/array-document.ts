import {
  type Document,
  gridTable,
  heading,
  paragraph,
  partNote,
  shownLength,
  table,
  type TableBlock,
  type TableColumn,
  type View as Display,
} from "@ogive/display/internal";
import { shortestFloat32 } from "@ogive/numeric/internal";
import { type Data, isTypedArray, readerOf, shapeText, sizeOf, type View } from "../storage/view.ts";
import { elementText } from "./element-text.ts";
import { type Labelling, labellingOf } from "./names.ts";

type Names = Labelling["names"];

/** In brief, an array of three or more axes shows this many of its matrices. */
const BRIEF_SLICES = 10;

function columnOf(display: Display, data: Data, name: string, values: unknown[]): TableColumn {
  const holdsIntegers = isTypedArray(data) && !(data instanceof Float64Array || data instanceof Float32Array);
  if (!holdsIntegers && values.every((value) => typeof value === "number")) {
    const numbers = data instanceof Float32Array ? values.map(shortestFloat32) : values;
    return { cells: display.numbers(name, numbers), align: "right" };
  }
  const textOf = (value: unknown) => (value == null ? null : typeof value === "string" ? value : elementText(value));
  const isText = values.every((value) => value == null || typeof value === "string");
  return { cells: display.cells(name, values, () => values.map(textOf)), align: isText ? "left" : "right" };
}

/** A vector runs across a terminal, and down a page. */
function vectorTable({ data, shape, stride, offset }: View, names: Names, display: Display): TableBlock {
  const read = readerOf(data);
  const positions = Array.from({ length: shownLength(shape[0]!, display) }, (_, i) => names[0]?.[i] ?? String(i));
  const values = positions.map((_, i) => read(offset + i * stride[0]!));
  const column = columnOf(display, data, "value", values);
  if (display.form !== "text") return table([{ cells: positions }, { ...column, heading: "value" }], { stub: 1 });
  return table(
    positions.map((heading, i) => ({ ...column, heading, cells: [column.cells[i] ?? null] })),
    { stub: 0 },
  );
}

/** The matrix of the last two axes at the `slice`th combination of the others, under its subscripts if it has any. */
function sliceBlocks({ data, shape, stride, offset }: View, names: Names, slice: number, display: Display): Document {
  const leading = shape
    .slice(0, -2)
    .map((length, axis) => Math.floor(slice / sizeOf(shape.slice(axis + 1, -2))) % length);
  const start = leading.reduce((at, position, axis) => at + position * stride[axis]!, offset);
  const [read, [down, across]] = [readerOf(data), stride.slice(-2) as [number, number]];
  const matrix = {
    shape: shape.slice(-2) as [number, number],
    names: names.slice(leading.length),
    entry: (i: number, j: number) => read(start + i * down + j * across),
  };
  const grid = gridTable(display, matrix, (name, values) => columnOf(display, data, name, values));
  if (leading.length === 0) return [grid];
  const subscripts = leading.map((position, axis) => names[axis]?.[position] ?? position);
  return [heading(`[${subscripts.join(", ")}, :, :]`), { ...grid, tight: true }];
}

/** An array as a table, or as one for each matrix along its last two axes. */
export function arrayDocument(array: View, display: Display): Document {
  const { data, shape, offset } = array;
  const { names, notes } = labellingOf(array);
  if (sizeOf(shape) === 0) return [paragraph([`An empty array of shape ${shapeText(shape)}`, ...notes])];
  if (shape.length === 0) return [table([columnOf(display, data, "value", [readerOf(data)(offset)])])];
  const slices = sizeOf(shape.slice(0, -2));
  const shown = display.brief ? Math.min(slices, BRIEF_SLICES) : slices;
  const tables =
    shape.length === 1
      ? [vectorTable(array, names, display)]
      : Array.from({ length: shown }, (_, slice) => sliceBlocks(array, names, slice, display)).flat();
  const isCut = shown < slices || shape.slice(-2).some((length) => shownLength(length, display) < length);
  return [...tables, paragraph([...(isCut ? [partNote(shape)] : []), ...notes], { tight: true })];
}
