import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import { toView } from "../input/to-view.ts";
import { readerOf, shapeText, sizeOf, type View } from "../storage/view.ts";
import { elementText } from "./element-text.ts";

/** The options of `format`. */
export interface FormatOptions {
  /** Significant digits. Default 7, or all of a number that has at most four decimals. */
  digits?: number;
  /** The longest line, in characters. Default 80. */
  width?: number;
  /** An array with more elements than this shows only three at each end of each axis. Default 1000. */
  limit?: number;
}

const EDGE = 3;
const GAP = "...";

/** The text of each element, nested like the array. `GAP` stands for whatever is left out. */
type Cells = string | Cells[];

function cellsOf({ data, shape, stride, offset }: View, digits: number | undefined, abridge: boolean): Cells {
  const read = readerOf(data);
  function build(axis: number, at: number): Cells {
    const length = shape[axis];
    if (length === undefined) return elementText(read(at), digits);
    const items = (from: number, count: number) =>
      Array.from({ length: count }, (_, i) => build(axis + 1, at + (from + i) * stride[axis]!));
    return abridge && length > 2 * EDGE ? [...items(0, EDGE), GAP, ...items(length - EDGE, EDGE)] : items(0, length);
  }
  return build(0, offset);
}

function rowsOf(cells: Cells[], rank: number): string[][] {
  if (rank === 1) return [cells as string[]];
  return cells.flatMap((part) => (typeof part === "string" ? [] : rowsOf(part, rank - 1)));
}

/** Pads the cells of each column to one width, lining up their decimal points. */
function alignColumns(rows: string[][]): void {
  const pointOf = (text: string) => /^-?\d+(?=\.\d*(e.\d+)?$|e.\d+$)/.exec(text)?.[0].length ?? text.length;
  for (let column = 0; column < rows[0]!.length; column++) {
    const before = rows.reduce((most, row) => Math.max(most, pointOf(row[column]!)), 0);
    const after = rows.reduce((most, row) => Math.max(most, row[column]!.length - pointOf(row[column]!)), 0);
    for (const row of rows)
      row[column] = (" ".repeat(before - pointOf(row[column]!)) + row[column]).padEnd(before + after);
  }
}

function wrapRow(cells: readonly string[], room: number): string[] {
  const lines = [cells[0]!];
  for (const cell of cells.slice(1)) {
    if (lines.at(-1)!.length + 1 + cell.length <= room) lines[lines.length - 1] += ` ${cell}`;
    else lines.push(cell);
  }
  return lines;
}

function linesOf(cells: Cells, rank: number, room: number): string[] {
  if (typeof cells === "string") return [cells];
  const lines =
    rank === 1
      ? wrapRow(cells as string[], room - 2)
      : cells.flatMap((part, i) => [...(i > 0 && rank > 2 ? [""] : []), ...linesOf(part, rank - 1, room - 2)]);
  return lines.map((line, i) => `${i === 0 ? "[" : " "}${line}${i === lines.length - 1 ? "]" : ""}`.trimEnd());
}

/**
 * Any array, nested lists included, as text in brackets and aligned columns. A large array is abridged, and followed by its shape.
 *
 * @example
 * aops.format([[1, 20], [300, 4]]); // => "[[  1 20]\n [300  4]]"
 */
export function format(a: unknown, options: FormatOptions = {}): string {
  checkOptions(options, ["digits", "width", "limit"], "format");
  const { digits } = options;
  if (digits !== undefined) checkInteger(digits, "digits", { min: 1, max: 17 });
  const width = checkInteger(options.width ?? 80, "width", { min: 1, infinite: true });
  const limit = checkInteger(options.limit ?? 1000, "limit", { min: 0, infinite: true });
  const view = toView(a);
  const { shape } = view;
  if (sizeOf(shape) === 0) return shape.length === 1 ? "[]" : `[] (shape ${shapeText(shape)})`;
  const abridge = sizeOf(shape) > limit && shape.some((length) => length > 2 * EDGE);
  const cells = cellsOf(view, digits, abridge);
  if (typeof cells === "string") return cells;
  alignColumns(rowsOf(cells, shape.length));
  return [...linesOf(cells, shape.length, width), ...(abridge ? [`(shape ${shapeText(shape)})`] : [])].join("\n");
}
