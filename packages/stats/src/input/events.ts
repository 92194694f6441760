import { isNumericType, type Vector } from "@ogive/data-frame/internal";
import { categorize, levelLabels } from "./categories.ts";
import { findGroup, type GroupValue } from "./find-group.ts";

/** The option of a function whose outcome is an event or its absence. */
export interface EventOptions {
  /** The outcome that counts as the event, against all others. By default it is true, 1 or the second of two levels. */
  event?: GroupValue;
}

/** An outcome as 1 for the event, 0 for any other and NaN for missing. */
export interface Events {
  values: Float64Array;
  event: string;
}

function usualEvent(labels: readonly string[], occurring: readonly string[], isNumeric: boolean, name: string): string {
  const pair = occurring.length === 2 ? occurring : labels;
  if (pair.length === 2 && (!isNumeric || pair.join() === "0,1")) return pair[1]!;
  throw new RangeError(
    `${name} must hold booleans, 0 and 1, or two categories. Otherwise pass event: the value that counts.`,
  );
}

export function readEvents(vector: Vector, { event }: EventOptions, name: string): Events {
  const { ids, levels } = categorize(vector);
  const found = levelLabels(levels) as string[];
  const seen = new Uint8Array(found.length);
  for (let row = 0; row < ids.length; row++) if (ids[row]! >= 0) seen[ids[row]!] = 1;
  const occurring = found.filter((_, id) => seen[id]);
  const isNumeric = vector.type !== "boolean" && isNumericType(vector.type);
  const isIndicator = isNumeric ? found.every((label) => label === "0" || label === "1") : found.length === 0;
  const labels = vector.type === "boolean" ? ["false", "true"] : isIndicator ? ["0", "1"] : found;
  const label =
    event === undefined
      ? usualEvent(labels, occurring, isNumeric, name)
      : labels[findGroup(labels, event, "event", vector)]!;
  const id = found.indexOf(label);
  const values = new Float64Array(ids.length);
  for (let row = 0; row < ids.length; row++) values[row] = ids[row]! < 0 ? NaN : ids[row] === id ? 1 : 0;
  return { values, event: label };
}
