import { toJsonValue } from "@ogive/stats/internal";

/** The named fields as plain JSON. */
export function jsonOf<T>(fit: T, fields: readonly (keyof T)[]): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [field, toJsonValue(fit[field])]));
}
