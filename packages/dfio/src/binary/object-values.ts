import { inColumn, taggedJsonText, valuesOf, type Vector } from "@ogive/data-frame/internal";

/** Whether an `object` column is stored as bytes. Any other is stored as JSON text. */
export function holdsBytes(vector: Vector): boolean {
  const values = vector.type === "object" ? valuesOf(vector).filter((value) => value !== null) : [];
  return values.length > 0 && values.every((value) => value instanceof Uint8Array);
}

/** The values of the `object` column `name` as JSON texts. */
export function objectTexts(vector: Vector, name: string): (string | null)[] {
  return inColumn(name, () => valuesOf(vector).map((value) => (value === null ? null : taggedJsonText(value))));
}
