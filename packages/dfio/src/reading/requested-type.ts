import {
  cast,
  isNumericType,
  isTextType,
  MS_PER_DAY,
  type ColumnType,
  numbersOf,
  take,
  lengthOf,
  type Vector,
} from "@ogive/data-frame/internal";
import { indexRange, quoted } from "@ogive/numeric/internal";
import { ParseError, type Place } from "../parse-error.ts";
import { asDeclared } from "./as-declared.ts";
import type { PlannedColumn } from "./plan-columns.ts";

/** A column that was stored with a type, as the type that the caller asked for. Unlike `cast`, it cuts nothing off. */
export function asType(vector: Vector, { name, type }: PlannedColumn, place: Place): Vector {
  if (type === undefined || type === vector.type) return vector;
  try {
    checkNothingIsCut(vector, type);
    return cast(vector, type);
  } catch (cause) {
    throw new ParseError(`Column ${quoted(name)} can't be read as ${type}. ${(cause as Error).message}`, {
      ...place,
      cause,
    });
  }
}

/** The same, with the levels or items that the caller asked for. */
export function asRequested(vector: Vector, column: PlannedColumn, place: Place): Vector {
  const error = (message: string, row: number) => new ParseError(`Row ${row}: ${message}`, place);
  return asDeclared(asType(vector, column, place), column, error);
}

/** The types that only some numbers are values of. */
const NUMBER_RULES: Partial<Record<ColumnType, [fits: (value: number) => boolean, wanted: string]>> = {
  integer: [Number.isInteger, "a whole number"],
  bigint: [Number.isInteger, "a whole number"],
  boolean: [(value) => value === 0 || value === 1, "0 or 1"],
  date: [(value) => value % MS_PER_DAY === 0, "a midnight in milliseconds since 1970"],
};

function checkNothingIsCut(vector: Vector, type: ColumnType): void {
  const [fits, wanted] = NUMBER_RULES[type] ?? [];
  const textMayBeCut = isTextType(vector.type) && type === "integer";
  if (!fits || !(isNumericType(vector.type) || textMayBeCut)) return;
  const misfit = numbersOf(cast(vector, "float64")).find((value) => !Number.isNaN(value) && !fits(value));
  if (misfit !== undefined) throw new TypeError(`${misfit} is not ${wanted}.`);
}

export function firstRows(vector: Vector, count: number): Vector {
  return lengthOf(vector) > count ? take(vector, indexRange(0, count), false) : vector;
}
