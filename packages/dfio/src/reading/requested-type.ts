import { cast, numbersOf, rowRange, take, lengthOf, type Vector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { ParseError, type Place } from "../parse-error.ts";
import type { PlannedColumn } from "./plan-columns.ts";

/** A column that was stored with a type, as the type that the caller asked for. Unlike `cast`, it cuts nothing off. */
export function asRequested(vector: Vector, { name, type }: PlannedColumn, place: Place): Vector {
  if (type === undefined || type === vector.type) return vector;
  try {
    const isWhole = type === "integer" || type === "bigint";
    if (isWhole && vector.type !== "bigint" && vector.type !== "integer" && vector.type !== "object") {
      const fraction = numbersOf(cast(vector, "float64")).find((value) => Math.abs(value % 1) > 0);
      if (fraction !== undefined) throw new TypeError(`${fraction} is not a whole number.`);
    }
    return cast(vector, type);
  } catch (cause) {
    throw new ParseError(`Column ${quoted(name)} can't be read as ${type}. ${(cause as Error).message}`, {
      ...place,
      cause,
    });
  }
}

export function firstRows(vector: Vector, count: number): Vector {
  return lengthOf(vector) > count ? take(vector, rowRange(0, count), false) : vector;
}
