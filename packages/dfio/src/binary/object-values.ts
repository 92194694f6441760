import { valuesOf, type Vector } from "@ogive/data-frame/internal";

/** Whether an `object` column is stored as bytes. Any other is stored as JSON text. */
export function holdsBytes(vector: Vector): boolean {
  const values = vector.type === "object" ? valuesOf(vector).filter((value) => value !== null) : [];
  return values.length > 0 && values.every((value) => value instanceof Uint8Array);
}
