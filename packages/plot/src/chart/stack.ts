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
    if (value === null || (log && value <= 0)) return { ...row, base: null, top: null };
    const pile = JSON.stringify([value < 0, within && within.map((field) => field && row[field.key])]);
    const base = totals.get(pile) ?? 0;
    if (within) totals.set(pile, base + value);
    return { ...row, base: base || ground, top: base + value };
  });
}
