import { quoted } from "../column/value-text.ts";
import { areConvertible, sharedUnit, unitsClash } from "./convert-unit.ts";
import type { Unit } from "./unit-algebra.ts";

interface Measured {
  readonly unit?: Unit;
  readonly formerUnit?: Unit;
}

/** What to say of values whose unit a plain number may have changed. Converting them as they are would be wrong. */
export function formerUnitAdvice(formerUnit: Unit): string {
  return (
    `Values in ${quoted(formerUnit)} were multiplied or divided by a plain number: give their unit now with ` +
    "withUnit, and convert with toUnit if it still differs."
  );
}

/** Throws if two of the columns are in different units, or were before a plain number scaled them. */
export function checkColumnUnits(columns: readonly (Measured | undefined)[], action: string): void {
  const [first, ...rest] = columns.filter((column) => column?.unit ?? column?.formerUnit) as Measured[];
  for (const other of rest) {
    const [a, b] = [first!, other].map(({ unit, formerUnit }) => unit ?? formerUnit);
    const scaled = [first!, other].find(({ unit }) => !unit);
    if (scaled && unitsClash(a, b))
      throw new TypeError(
        `Cannot ${action} values in ${quoted(a)} and in ${quoted(b)}. ${formerUnitAdvice(scaled.formerUnit)}`,
      );
    sharedUnit(a, b, action);
  }
}

/** Throws if one measure comes in two units. Heights may stand beside weights, but not kilograms beside pounds. */
export function checkMeasures(columns: readonly Measured[], action: string): void {
  const byUnit = new Map(columns.map((column) => [column.unit ?? column.formerUnit, column]));
  for (const [a, left] of byUnit)
    for (const [b, right] of byUnit) if (a && b && areConvertible(a, b)) checkColumnUnits([left, right], action);
}
