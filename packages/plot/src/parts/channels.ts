import { DAILY_TICKS, wholeTicks } from "../spec/encoding.ts";
import { type Json, merge } from "../spec/json.ts";
import { lieFlat } from "./label-room.ts";
import type { Field } from "./variables.ts";

/** A field on a channel. Levels keep their order, and are the same in every panel. */
export function channel(field: Field, more: Json = {}): Json {
  const { key, type, title, levels } = field;
  return merge({ field: key, type, title, ...(levels && { scale: { domain: levels } }) }, more);
}

/** A position that need not start at zero. */
export function free(field: Field, more: Json = {}): Json {
  if (field.levels) return channel(field, more);
  const axis = field.dateOnly ? DAILY_TICKS : wholeTicks(field.whole);
  return channel(field, merge({ scale: { zero: false, nice: false, padding: 12 }, axis }, more));
}

/** Another key on the axis of `field`. */
export function keyed(field: Field, key: string): Field {
  return { ...field, key };
}

/** A channel that has a legend, such as colour. */
export function optional(field: Field | undefined, more: Json = {}): Json | undefined {
  // The colours of ordered levels follow their own order, however they are sorted.
  if (field?.type === "ordinal" && field.unsorted)
    return channel({ ...field, levels: field.unsorted }, merge({ legend: { values: field.levels } }, more));
  return field && channel(field, merge({ legend: wholeTicks(field.whole) }, more));
}

/** The channel that keeps the lines or bands of a `group` column apart. */
export function apart(group: Field | undefined): Json | undefined {
  return group && { field: group.key, type: "nominal", title: group.title };
}

export function tooltip(...fields: (Field | undefined)[]): Json[] {
  const shown = new Map(fields.filter((field) => field !== undefined).map((field) => [field.key, field]));
  return Array.from(shown.values(), ({ key, type, title, dateOnly, whole }) => ({
    field: key,
    type,
    title,
    ...(type === "quantitative" && { format: whole === "years" ? ".8~r" : ",.8~r" }),
    ...(type === "temporal" && { timeUnit: dateOnly ? "yearmonthdate" : "yearmonthdatehoursminutesseconds" }),
  }));
}

/** Labels of levels lie flat where they fit, if need be on several lines, and otherwise slant. */
export function labelAngle(levels: readonly unknown[], width: number): Json {
  const room = width / levels.length;
  return lieFlat(levels.map(String), room) ? { labelAngle: 0 } : { labelAngle: -45, labelOverlap: room < 14 };
}

/** Puts a chart's category and value channels on x and y, or the other way round. */
export function oriented(horizontal: boolean, channels: Json): Json {
  const swapped = (name: string): string => name.replace(/^[xy]/, (axis) => (axis === "x" ? "y" : "x"));
  return Object.fromEntries(Object.entries(channels).map(([name, def]) => [horizontal ? swapped(name) : name, def]));
}
