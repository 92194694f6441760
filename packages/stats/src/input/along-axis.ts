import type { Numbers } from "@ogive/numeric";
import { checkInteger, checkSameLength } from "@ogive/numeric/internal";
import type { RowCounts } from "../print/row-counts.ts";
import { isSequence, isStrided } from "./kinds.ts";
import { readNumbers } from "./numbers.ts";
import { checkStatisticOptions, perVariable } from "./per-variable.ts";
import type { Sample } from "./sample.ts";
import type { AnyAxis, Axis, NumericData, PerVariable, StatisticOptions } from "./types.ts";

/** Lists within lists, three deep or more. */
type DeepNumbers = readonly (readonly Numbers[] | DeepNumbers)[];

/** A sample, a matrix, a frame, or an array of more axes. */
export type AnyRank = NumericData | DeepNumbers;

type Nested<Result> = (Result | Nested<Result>)[];

/**
 * As for any statistic, or for an array of more than two axes, nested lists over the axes that are left. An ndarray's type
 * has no rank, so it is taken for a matrix if `axis` is a literal that a matrix has, and not if `axis` is any `number`.
 */
export type PerLane<X, A extends AnyAxis, Result = number> = X extends NumericData
  ? A extends Axis
    ? PerVariable<X, A, Result>
    : Nested<Result>
  : Nested<Result>;

function shapeOf(x: unknown): number[] {
  if (isStrided(x)) return [...x.shape];
  if (Array.isArray(x) && isSequence(x[0])) return [x.length, ...shapeOf(x[0])];
  return isSequence(x) ? [(x as ArrayLike<unknown>).length] : [];
}

/** The elements in row-major order. */
function flattened(x: unknown, shape: number[]): Float64Array {
  const values = new Float64Array(shape.reduce((a, b) => a * b));
  let filled = 0;
  const visit = (part: unknown, depth: number): void => {
    const isLast = depth === shape.length - 1;
    const items = isLast ? readNumbers(part) : itemsOf(part);
    checkSameLength(items.length, shape[depth]!, `A part of x at depth ${depth}`, "the first");
    if (!isLast) return (items as unknown[]).forEach((item) => visit(item, depth + 1));
    values.set(items as Float64Array, filled);
    filled += items.length;
  };
  visit(x, 0);
  return values;
}

function itemsOf(part: unknown): unknown[] {
  if (!isStrided(part)) return Array.isArray(part) ? part : [];
  const array = part as typeof part & { pick(index: number): unknown };
  return Array.from({ length: part.shape[0]! }, (_, i) => array.pick(i));
}

function nested(results: unknown[], [length, ...rest]: number[]): unknown[] {
  if (rest.length === 0) return results;
  const size = rest.reduce((a, b) => a * b);
  return Array.from({ length: length! }, (_, i) => nested(results.slice(i * size, (i + 1) * size), rest));
}

/** `perVariable`, which also takes an array of three axes or more, and reduces `axis` away. */
export function alongAxis<X, A extends AnyAxis, Result>(
  caller: string,
  x: X,
  options: StatisticOptions<A>,
  statistic: (sample: Sample, rows: () => RowCounts) => Result,
  ownOptions?: readonly string[],
): PerLane<X, A, Result> {
  const shape = shapeOf(x);
  if (shape.length < 3) return perVariable(caller, x, options as StatisticOptions, statistic, ownOptions) as never;
  checkStatisticOptions(options, caller, ownOptions);
  if (options.axis === undefined)
    throw new TypeError(`x has ${shape.length} axes, so ${caller} needs the option axis to say which to reduce.`);
  const axis =
    (checkInteger(options.axis, "axis", { min: -shape.length, max: shape.length - 1 }) + shape.length) % shape.length;
  const values = flattened(x, shape);
  const [length, left] = [shape[axis]!, shape.toSpliced(axis, 1)];
  const step = shape.slice(axis + 1).reduce((a, b) => a * b, 1);
  const lanes = Array.from({ length: left.reduce((a, b) => a * b) }, (_, lane) => {
    const start = Math.floor(lane / step) * step * length + (lane % step);
    return new Float64Array(length).map((_, i) => values[start + i * step]!);
  });
  const results = lanes.length > 0 ? perVariable(caller, lanes, { ...options, axis: 1 }, statistic, ownOptions) : [];
  return nested(results as unknown[], left) as never;
}
