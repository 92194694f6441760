import { array, flatten, reshape } from "@ogive/aops";
import { isNdArray } from "@ogive/aops/internal";
import { Column, DataFrame, dataFrame, fromJSON } from "@ogive/data-frame";
import { dateOfTime, timeOfDate } from "@ogive/data-frame/internal";
import { Random } from "@ogive/numeric";
import { showValue } from "@ogive/numeric/internal";

/** A value in a variables file. What JSON can't hold as it is becomes an object with one key, which names its kind. */
export type Stored = null | boolean | number | string | Stored[] | { [kind: string]: unknown };

const TYPED_ARRAYS: Record<string, { from(values: never[]): unknown }> = {
  Float64Array,
  Float32Array,
  Int32Array,
  Int16Array,
  Int8Array,
  Uint32Array,
  Uint16Array,
  Uint8Array,
  Uint8ClampedArray,
  BigInt64Array,
  BigUint64Array,
};
const DEEPEST = 200;

/** A value as JSON data. Throws for what could not be restored as it was: a function, a fit, a cycle. */
export function store(value: unknown, depth = 0): Stored {
  if (depth > DEEPEST) throw new TypeError("it holds itself, or is nested too deeply");
  const each = (values: Iterable<unknown>): Stored[] => Array.from(values, (part) => store(part, depth + 1));
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (typeof value === "number")
    return Object.is(value, -0) ? { number: "-0" } : Number.isFinite(value) ? value : { number: String(value) };
  if (value === undefined) return { undefined: true };
  if (typeof value === "bigint") return { bigint: String(value) };
  if (Array.isArray(value)) return each(value);
  if (value instanceof Date) return { date: store(timeOfDate(value)) };
  if (value instanceof Map) return { map: each(value) };
  if (value instanceof Set) return { set: each(value) };
  if (value instanceof Random) return { random: value.state };
  if (value instanceof DataFrame) return { frame: value.toJSON() };
  if (value instanceof Column) return { column: dataFrame({ values: value }).toJSON() };
  if (isNdArray(value)) {
    const flat = flatten(value);
    return { ndarray: [flat.dtype, value.shape, each(Array.from({ length: flat.size }, (_, i) => flat.get(i)))] };
  }
  const kind = ArrayBuffer.isView(value) ? value.constructor.name : "";
  if (Object.hasOwn(TYPED_ARRAYS, kind)) return { typed: [kind, each(value as Iterable<unknown>)] };
  if (typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype)
    return { object: each(Object.entries(value)) };
  throw new TypeError(`${showValue(value)} is not plain data`);
}

/** The inverse of {@link store}. */
export function restore(stored: Stored): unknown {
  if (typeof stored !== "object" || stored === null) return stored;
  if (Array.isArray(stored)) return stored.map(restore);
  const [kind, content] = (Object.entries(stored)[0] ?? []) as [string, never];
  switch (kind) {
    case "undefined":
      return undefined;
    case "number":
      return Number(content);
    case "bigint":
      return BigInt(content);
    case "date":
      return dateOfTime(restore(content) as number);
    case "map":
      return new Map(restore(content) as [unknown, unknown][]);
    case "set":
      return new Set(restore(content) as unknown[]);
    case "object":
      return Object.fromEntries(restore(content) as [string, unknown][]);
    case "random":
      return Random.fromState(content);
    case "frame":
      return fromJSON(content);
    case "column":
      return fromJSON(content).col("values");
    case "typed":
      return TYPED_ARRAYS[content[0]]!.from(restore(content[1]) as never[]);
    case "ndarray":
      return reshape(array(restore(content[2]) as number[], { dtype: content[0] as "float64" }), content[1]);
    default:
      throw new TypeError(`${showValue(kind)} is no kind of stored value`);
  }
}
