import { compareText } from "@ogive/aops/internal";
import { indexRange } from "@ogive/numeric/internal";
import { cast } from "../column/cast.ts";
import { isTemporalType, type ColumnType } from "../column/column-type.ts";
import { concatVectors } from "../column/concat.ts";
import { toTime } from "../column/convert-value.ts";
import { Interner } from "../column/interner.ts";
import { levelsOf, validityOf } from "../column/read.ts";
import type { BooleanStorage, CodeStorage } from "../column/storage.ts";
import { withoutUnusedCodes } from "../column/take.ts";
import { take } from "../column/take.ts";
import { quoted, quotedList } from "../column/value-text.ts";
import { booleanVector, floatVector, intVector, lengthOf, type Vector } from "../column/vector.ts";
import type { Scalar } from "../expression/scalar.ts";
import { groupRows } from "../order/group-rows.ts";
import { timeOfDate } from "../time/microseconds.ts";
import { mapDistinct } from "./map-distinct.ts";

export type ComparisonOp = "eq" | "ne" | "gt" | "ge" | "lt" | "le";

/** A stand-in for a value that equals another's when the two are equal in a column of the given type. */
export function matchKey(value: unknown, type: ColumnType): unknown {
  if (type === "object") return value instanceof Date ? `\0${timeOfDate(value)}` : value;
  if (isTemporalType(type)) return toTime(value, "datetime");
  if (type === "bigint") return Number.isInteger(value) || typeof value === "boolean" ? BigInt(value as number) : value;
  if (typeof value === "string") return value;
  return type === "float32" ? Math.fround(Number(value)) : Number(value);
}

/** The comparisons that doubles cannot make: of text, of big integers, of lists and of objects. */
export function compare(op: ComparisonOp, a: Vector, b: Vector): Vector {
  if (a.type === "list" || b.type === "list") return compare(op, ...numberedAlike(a, b));
  if (op === "eq" || op === "ne") {
    const type = a.type === "object" || b.type === "object" ? "object" : "bigint";
    return mapDistinct([a, b], "boolean", (x, y) => (matchKey(x, type) === matchKey(y, type)) === (op === "eq"));
  }
  const difference = a.ordered || b.ordered ? byLevel(a, b) : byValue;
  const sign = op === "gt" || op === "ge" ? 1 : -1;
  const strict = op === "gt" || op === "lt";
  return mapDistinct([a, b], "boolean", (x, y) =>
    strict ? sign * difference(x, y) > 0 : sign * difference(x, y) >= 0,
  );
}

/** Two columns of lists as numbers, which are equal where the lists are. */
function numberedAlike(a: Vector, b: Vector): [Vector, Vector] {
  const both = concatVectors([a, b], "list");
  const numbers = intVector(groupRows([both], lengthOf(both), "any").ids, validityOf(both.storage));
  return [take(numbers, indexRange(0, lengthOf(a))), take(numbers, indexRange(lengthOf(a), lengthOf(both)))];
}

function byValue(x: string | bigint, y: string | bigint): number {
  return typeof x === "string" ? compareText(x, y as string) : +(x > (y as bigint)) - +(x < (y as bigint));
}

function byLevel(a: Vector, b: Vector): (x: string, y: string) => number {
  const [levels, others = levels] = [a, b].filter((vector) => vector.ordered).map(levelsOf) as [string[], string[]?];
  if (levels.length !== others.length || levels.some((level, i) => level !== others[i])) {
    throw new TypeError("Cannot compare ordered categoricals whose levels differ.");
  }
  const positions = new Interner(levels);
  const position = (level: string) => {
    if (positions.find(level) < 0)
      throw new RangeError(`${quoted(level)} is not among the levels ${quotedList(levels)}.`);
    return positions.find(level);
  };
  return (x, y) => position(x) - position(y);
}

export function isIn(vector: Vector, values: readonly Scalar[]): Vector {
  const keys = new Set(values.filter((value) => value !== null).map((value) => matchKey(value, vector.type)));
  const found = mapDistinct([vector], "boolean", (value) => keys.has(matchKey(value, vector.type)));
  const { values: flags, valid } = found.storage as BooleanStorage;
  return valid && values.includes(null) ? booleanVector(flags.map((flag, row) => (valid[row] ? flag : 1))) : found;
}

/** 1 where the text is `level` and 0 elsewhere, as doubles. */
export function indicateText(vector: Vector, level: string): Vector {
  const storage = cast(vector, "string").storage as CodeStorage;
  const { values, dictionary } =
    storage.dictionary.size > storage.values.length ? withoutUnusedCodes(storage) : storage;
  return floatVector(indicateCode(values, dictionary.toArray().indexOf(level)));
}

function indicateCode(codes: Int32Array, code: number): Float64Array {
  const result = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    result[row] = +(codes[row] === code);
    if (codes[row]! < 0) result[row] = NaN;
  }
  return result;
}

export function isMissing(vector: Vector): Vector {
  return booleanVector(validityOf(vector.storage)?.map((present) => 1 - present) ?? new Uint8Array(lengthOf(vector)));
}

/** 1 where a condition holds, and 0 where it does not or is missing. */
export function trueMask(condition: Vector): Uint8Array {
  const { storage } = condition;
  if (storage.layout !== "boolean") return new Uint8Array(lengthOf(condition));
  const { values, valid } = storage;
  if (!valid) return values;
  const mask = new Uint8Array(values.length);
  for (let row = 0; row < mask.length; row++) mask[row] = values[row]! & valid[row]!;
  return mask;
}
