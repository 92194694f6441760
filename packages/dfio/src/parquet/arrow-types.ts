// Programs built on Arrow add their schema to a Parquet file, for the types that Parquet lacks.
import { isNumericType, mapItems, take, valuesOf, type Vector } from "@ogive/data-frame/internal";
import { Type, type Field } from "@uwdata/flechette";
import { DURATION_UNITS, withFieldMeaning } from "../arrow/field-meaning.ts";
import { parseArrow } from "../arrow/parse-arrow.ts";
import { verifyMessages } from "../arrow/verify-messages.ts";
import type { Spend } from "../binary/damage.ts";
import { wideIntegerVector } from "../binary/decimals.ts";
import type { Doubt } from "../binary/numbers.ts";

/** The fields of a schema in base64, by name. The values can be read without one that is damaged or of a newer kind. */
export function arrowFieldsOf(base64: string, spend: Spend): Map<string, Field> | undefined {
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const { fields } = parseArrow(bytes, verifyMessages(bytes, spend), undefined, spend).schema;
    return new Map(fields.map((field) => [field.name, field]));
  } catch {
    return undefined;
  }
}

function asWideIntegers(vector: Vector, signed: boolean): Vector {
  const values = valuesOf(vector);
  if (!values.every((value) => value === null || value instanceof Uint8Array)) return vector;
  const present = values.filter((value) => value !== null);
  let next = 0;
  const positions = Int32Array.from(values, (value) => (value === null ? -1 : next++));
  return take(wideIntegerVector(present, signed), positions, true);
}

/** With `hasDictionary`, the column's texts are in the order of its stored dictionary, which is that of its levels. */
export function withArrowType(vector: Vector, field: Field, hasDictionary: boolean, doubt: Doubt): Vector {
  const { type } = field;
  const item = "children" in type && vector.type === "list" ? type.children[0] : undefined;
  if (item) return mapItems(vector, (items) => withArrowType(items, item, hasDictionary, doubt));
  if (type.typeId === Type.Duration && isNumericType(vector.type))
    return { ...vector, unit: DURATION_UNITS[type.unit] };
  if (type.typeId === Type.Int && vector.type === "object") return asWideIntegers(vector, type.signed);
  const isCategorical = type.typeId === Type.Dictionary && vector.type === "string" && hasDictionary;
  return withFieldMeaning(
    isCategorical ? { ...vector, type: "categorical", ordered: type.ordered } : vector,
    field,
    doubt,
  );
}
