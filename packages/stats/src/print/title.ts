import type { Metadata } from "@ogive/data-frame";

/** `Weight (lb)`: the label or else the name, and the unit. */
export function titleOf(name: string, { label, unit }: Pick<Metadata, "label" | "unit">): string {
  const text = label || name;
  return unit && !text.endsWith(`(${unit})`) ? `${text} (${unit})` : text;
}
