import type { Vector } from "@ogive/data-frame/internal";

/** A level that `cut` writes, such as `(18,30]`. */
const INTERVAL = /^[([][^,]+,[^,]+[)\]]$/;

/** Whether a column's levels have an order. Intervals do, whether or not the column says so. */
export function isOrdered({ type, ordered }: Vector, levels: () => readonly unknown[]): boolean {
  if (ordered) return true;
  return type === "categorical" && levels().every((level) => level === null || INTERVAL.test(level as string));
}
