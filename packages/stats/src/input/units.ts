import { checkColumnUnits, vectorOf } from "@ogive/data-frame/internal";
import { isColumn } from "./kinds.ts";

/** Throws if samples that are to be compared are columns in different units. */
export function checkSameUnit(samples: readonly unknown[]): void {
  checkColumnUnits(
    samples.filter(isColumn).map((sample) => vectorOf(sample)),
    "compare",
  );
}
