import { checkChoice, checkSameLength, quoted } from "@ogive/numeric/internal";
import { isFrame, isStrided, isTabular } from "./kinds.ts";
import { columnLabel, readNumbers } from "./numbers.ts";
import type { Axis } from "./types.ts";

/** Any input as equally long samples. They may be the caller's storage: never write to them. */
export interface Variables {
  readonly kind: "sample" | "matrix" | "frame";
  readonly columns: Float64Array[];
  /** The length of each sample. */
  readonly length: number;
  /** A frame's names, unless it was read by row. */
  readonly names?: string[];
  /** Whether the samples are the input's rows. */
  readonly byRow: boolean;
  /** A sample as messages name it. */
  label(index: number): string;
}

export function transposed(lines: Float64Array[], length: number): Float64Array[] {
  const count = lines.length;
  const data = new Float64Array(length * count);
  lines.forEach((line, i) => {
    for (let j = 0; j < length; j++) data[j * count + i] = line[j]!;
  });
  return Array.from({ length }, (_, j) => data.subarray(j * count, (j + 1) * count));
}

/** The rows or the columns of a two-dimensional ndarray. */
function linesOf(
  matrix: { shape: number[]; get(...subscripts: number[]): unknown },
  byRow: boolean,
  name: string,
): Float64Array[] {
  const { shape, stride, offset, data } = matrix as typeof matrix & { stride: number[]; offset: number; data: unknown };
  if (shape.length !== 2) throw new RangeError(`${name} has ${shape.length} axes. Use aops to reduce more than 2.`);
  const [count, length, across, along] = byRow
    ? [shape[0]!, shape[1]!, stride[0]!, stride[1]!]
    : [shape[1]!, shape[0]!, stride[1]!, stride[0]!];
  if (!(data instanceof Float64Array)) {
    const line = (j: number): unknown[] =>
      Array.from({ length }, (_, i) => (byRow ? matrix.get(j, i) : matrix.get(i, j)));
    return Array.from({ length: count }, (_, j) => readNumbers(line(j), name));
  }
  const lines = Array.from({ length: count }, () => new Float64Array(length));
  // A block of rows stays in the cache while each column takes its part.
  for (let from = 0; from < length; from += 256) {
    const to = Math.min(length, from + 256);
    lines.forEach((line, j) => {
      for (let i = from, at = offset + j * across + from * along; i < to; i++, at += along) line[i] = data[at]!;
    });
  }
  return lines;
}

/** Reads a sample, a matrix or a frame. A frame's column that `weights` names is not a variable. */
export function readVariables(
  x: unknown,
  { axis, weights }: { axis?: Axis; weights?: unknown } = {},
  name = "x",
): Variables {
  if (!isTabular(x)) {
    checkChoice(axis ?? 0, [0, -1], "The axis of one sample");
    const values = readNumbers(x, name);
    return { kind: "sample", columns: [values], length: values.length, byRow: false, label: () => name };
  }
  const byRow = checkChoice(axis ?? 0, [0, 1, -1, -2], "axis") % 2 !== 0;
  const label = (index: number): string => `${byRow ? "Row" : "Column"} ${index} of ${name}`;
  if (isFrame(x)) {
    const names = x.names.filter((column) => column !== weights);
    const columns = names.map((column) => readNumbers(x.col(column), columnLabel(column)));
    if (byRow) checkOneUnit(names.map((column) => x.col(column).unit));
    if (byRow) return { kind: "frame", columns: transposed(columns, x.nrow), length: names.length, byRow, label };
    return { kind: "frame", columns, length: x.nrow, names, byRow, label: (index) => columnLabel(names[index]!) };
  }
  if (isStrided(x))
    return { kind: "matrix", columns: linesOf(x, byRow, name), length: x.shape[byRow ? 1 : 0]!, byRow, label };

  const rows = Array.from(x as unknown[], (row, i) => readNumbers(row, `Row ${i} of ${name}`));
  const width = rows[0]!.length;
  rows.forEach((row, i) => checkSameLength(row.length, width, `Row ${i} of ${name}`, "row 0"));
  return {
    kind: "matrix",
    columns: byRow ? rows : transposed(rows, width),
    length: byRow ? width : rows.length,
    byRow,
    label,
  };
}

/** Compares spellings, since `checkSameUnit` would bring the tables of units into every bundle with `mean`. */
function checkOneUnit(units: readonly (string | null | undefined)[]): void {
  const [unit, other] = new Set(units.filter(Boolean));
  if (other)
    throw new TypeError(
      `Cannot combine ${quoted(unit!)} with ${quoted(other)} in a row. Convert with toUnit, or select fewer columns.`,
    );
}
