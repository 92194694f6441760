import { quoted } from "@ogive/numeric/internal";
import type { Json } from "../spec/json.ts";
import type { Field } from "./variables.ts";

/**
 * Gives each row the `base` and `top` of its bar or band. Rows that agree in the fields of `within` pile up in their
 * order, negative ones downwards; without `within`, each stands alone. A missing height stays missing.
 */
export function stackRows(
  rows: readonly Json[],
  height: string,
  within: (Field | undefined)[] | false,
  log: boolean,
): Json[] {
  const totals = new Map<string, number>();
  const lowest = rows.reduce(
    (low, row) => ((row[height] as number) > 0 ? Math.min(low, row[height] as number) : low),
    Infinity,
  );
  // A log axis has no zero, so bars rise from the power of ten below the shortest.
  const ground = log ? 10 ** (Math.ceil(Math.log10(lowest)) - 1) : 0;
  return rows.map((row) => {
    const value = row[height] as number | null;
    if (value === null) return { ...row, base: null, top: null };
    const pile = JSON.stringify([value < 0, within && within.map((field) => field && row[field.key])]);
    const base = totals.get(pile) ?? 0;
    if (within) totals.set(pile, base + value);
    if (log && base + value <= 0) return { ...row, base: null, top: null };
    return { ...row, base: base || ground, top: base + value };
  });
}

/** Throws for a height that a log axis cannot show. */
export function checkLogHeights(values: readonly (number | null)[], title: string): void {
  const lost = values.find((value) => value !== null && value <= 0);
  if (lost === undefined) return;
  throw new RangeError(`A log axis cannot show ${lost}, a value of ${quoted(title)}. Use a "sqrt" or linear axis.`);
}
