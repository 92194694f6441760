import { labelled, type Vector } from "@ogive/data-frame/internal";
import { categorize, levelLabels } from "../input/categories.ts";

/** A column as numbered levels. */
export interface Levels {
  /** Each row's level, or -1 where it is missing. */
  readonly ids: Int32Array;
  readonly labels: readonly string[];
}

export function yesOrNo(value: boolean): string {
  return value ? "Yes" : "No";
}

/** A column's levels, by their value labels if it has any. */
export function readLevels(vector: Vector): Levels {
  const { ids, levels } = categorize(vector.valueLabels ? labelled(vector, vector.valueLabels) : vector);
  const labels = levelLabels(levels) as string[];
  return { ids, labels: vector.type === "boolean" ? labels.map((label) => yesOrNo(label === "true")) : labels };
}

/** Text that is blank, or has a space at either end, would look like no level or like another. */
export function levelText(label: string): string {
  return /^$|^\s|\s$/.test(label) ? `"${label}"` : label;
}
