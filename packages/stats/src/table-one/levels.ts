import { labelled, type Vector } from "@ogive/data-frame/internal";
import { categorize, levelLabels } from "../input/categories.ts";

/** A column as numbered levels. */
export interface Levels {
  /** Each row's level, or -1 where it is missing. */
  readonly ids: Int32Array;
  readonly labels: readonly string[];
}

/** A column's levels, by their value labels if it has any. */
export function readLevels(vector: Vector): Levels {
  const { ids, levels } = categorize(vector.valueLabels ? labelled(vector, vector.valueLabels) : vector);
  return { ids, labels: levelLabels(levels) as string[] };
}

/** Text that is blank, or has a space at either end, would look like no level or like another. */
export function levelText(label: string): string {
  return /^$|^\s|\s$/.test(label) ? `"${label}"` : label;
}
