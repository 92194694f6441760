import type { NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, makeTable, tableOf } from "@ogive/data-frame/internal";
import type { Numbers } from "@ogive/numeric";
import { isFrame } from "../input/kinds.ts";
import type { Frame, StridedData } from "../input/types.ts";
import { transposed, type Variables } from "../input/variables.ts";

/** A value for each one given: a `Float64Array` for a sample, an ndarray for a matrix, and a frame for a frame. */
export type PerValue<X> = X extends Frame
  ? X extends DataFrame<infer S>
    ? DataFrame<{ [Name in keyof S]: number | null }>
    : DataFrame
  : X extends StridedData
    ? Float64Array | NdArray
    : X extends readonly never[]
      ? Float64Array
      : X extends readonly Numbers[]
        ? NdArray
        : Float64Array;

/** Equally long lines as the rows, or else the columns, of an ndarray. */
function matrixOf(lines: Float64Array[], length: number, byRow: boolean): NdArray {
  const count = lines.length;
  const data = new Float64Array(count * length);
  lines.forEach((line, j) => {
    if (byRow) data.set(line, j * length);
    else for (let i = 0; i < length; i++) data[i * count + j] = line[i]!;
  });
  return wrapReal(data, byRow ? [count, length] : [length, count]);
}

/** New values for the variables of `x`, in its form. A frame keeps its labels and its column of weights. */
export function assemble<X>(
  x: X,
  { kind, length, byRow }: Variables,
  lines: Float64Array[],
  weights?: unknown,
): PerValue<X> {
  if (!isFrame(x)) return (kind === "sample" ? lines[0] : matrixOf(lines, length, byRow)) as PerValue<X>;
  const table = tableOf(x);
  const columns = byRow ? transposed(lines, length) : lines;
  let next = 0;
  const vectors = Array.from(table.columns, ([name, vector]) => {
    return [name, name === weights ? vector : { ...floatVector(columns[next++]!), label: vector.label }] as const;
  });
  return frameOf(makeTable(vectors, table)) as PerValue<X>;
}
