import { checkOptions, checkString } from "@ogive/numeric/internal";
import type { Metadata, Vector } from "./vector.ts";

/** Sets the unit and the label. One that is null or empty is removed, and one that is left out is kept. */
export function withMetadata(vector: Vector, metadata: Metadata): Vector {
  checkOptions(metadata, ["unit", "label"], "withMetadata");
  const { unit = vector.unit, label = vector.label } = metadata;
  return {
    ...vector,
    unit: checkString(unit ?? "", "unit") || undefined,
    formerUnit: metadata.unit === undefined ? vector.formerUnit : undefined,
    label: checkString(label ?? "", "label") || undefined,
  };
}
