import { intVector, type Vector } from "@ogive/data-frame/internal";
import { isDeclaredMissing, type DeclaredMissing } from "./variable.ts";

/** Makes the declared values missing, in the vector's own storage. */
export function withoutDeclared(vector: Vector, missing: DeclaredMissing): Vector {
  const { storage } = vector;
  if (storage.layout === "codes") {
    const { values, dictionary } = storage;
    const declared = Uint8Array.from({ length: dictionary.size }, (_, code) =>
      Number(isDeclaredMissing(dictionary.get(code), missing)),
    );
    for (let row = 0; row < values.length; row++) if (values[row]! >= 0 && declared[values[row]!]) values[row] = -1;
  } else if (storage.layout === "int32") {
    const { values, valid = new Uint8Array(values.length).fill(1) } = storage;
    for (let row = 0; row < values.length; row++)
      if (isDeclaredMissing(values[row]!, missing)) valid[row] = values[row] = 0;
    return intVector(values, valid);
  } else if (storage.layout === "float64" || storage.layout === "float32") {
    const { values } = storage;
    for (let row = 0; row < values.length; row++) if (isDeclaredMissing(values[row]!, missing)) values[row] = NaN;
  }
  return vector;
}
