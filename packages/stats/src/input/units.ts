import { sharedUnit, vectorOf } from "@ogive/data-frame/internal";
import { isColumn } from "./kinds.ts";

/** Throws if samples that are to be compared are columns in different units. */
export function checkSameUnit(samples: readonly unknown[]): void {
  let unit: string | null | undefined;
  for (const { unit: own, formerUnit } of samples.filter(isColumn).map((sample) => vectorOf(sample)))
    unit = sharedUnit(unit, own ?? formerUnit, "compare");
}
