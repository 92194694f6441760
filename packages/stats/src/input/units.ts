import { sharedUnit } from "@ogive/data-frame/internal";
import { isColumn } from "./kinds.ts";

/** Throws if samples that are to be compared are columns in different units. */
export function checkSameUnit(samples: readonly unknown[]): void {
  let unit: string | null | undefined;
  for (const sample of samples) if (isColumn(sample)) unit = sharedUnit(unit, sample.unit, "compare");
}
