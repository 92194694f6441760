import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, fromValues, makeTable, type NamedVector } from "@ogive/data-frame/internal";

type ResultColumn = Float64Array | readonly string[] | readonly (number | null)[];

/** Takes over the arrays of doubles. A list is of text or, unless it has a fraction, of integers, and `undefined` is left out. */
export function resultFrame<Row>(
  columns: NoInfer<{ [Name in keyof Row]: ResultColumn | undefined }>,
  title?: string,
): DataFrame<Row> {
  const vectors = Object.entries<ResultColumn | undefined>(columns).flatMap(([name, values]): NamedVector[] => {
    if (values === undefined) return [];
    if (values instanceof Float64Array) return [[name, floatVector(values)]];
    const hasFraction = values.some((value) => typeof value === "number" && !Number.isInteger(value));
    if (hasFraction) return [[name, fromValues(values, "float64")]];
    return [[name, fromValues(values, name === "term" || typeof values[0] === "string" ? "string" : "integer")]];
  });
  return frameOf(makeTable(vectors, { title }));
}
