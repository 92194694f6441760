import { textWidth } from "../render/text-width.ts";
import { DAILY_TICKS, wholeTicks } from "../spec/encoding.ts";
import { type Json, merge } from "../spec/json.ts";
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
  return field && channel(field, merge({ legend: wholeTicks(field.whole) }, more));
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

/** Labels of levels lie flat where they fit, and otherwise slant. */
export function labelAngle(levels: readonly unknown[], width: number): Json {
  const fits = levels.every((level) => textWidth(String(level), 12) + 6 <= width / levels.length);
  return fits ? { labelAngle: 0 } : { labelAngle: -45, labelOverlap: width / levels.length < 14 };
}

/** Puts a chart's category and value channels on x and y, or the other way round. */
export function oriented(horizontal: boolean, channels: Json): Json {
  const swapped = (name: string): string => name.replace(/^[xy]/, (axis) => (axis === "x" ? "y" : "x"));
  return Object.fromEntries(Object.entries(channels).map(([name, def]) => [horizontal ? swapped(name) : name, def]));
}
