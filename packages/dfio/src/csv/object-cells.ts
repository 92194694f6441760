import { parseTaggedJson, taggedJsonText } from "@ogive/data-frame/internal";

/** A cell of an `object` column: what its JSON stands for, or else its text. */
export function objectOfCell(text: string): unknown {
  if (!/^\s*(?:[[{"\d-]|true|false|null)/.test(text)) return text;
  try {
    return parseTaggedJson(text);
  } catch {
    return text;
  }
}

/** The cell that `objectOfCell` reads as `value`. Text stays bare, unless it would pass for JSON. */
export function cellOfObject(value: unknown): string {
  return typeof value === "string" && objectOfCell(value) === value ? value : taggedJsonText(value);
}
