const LONGEST_QUOTED = 60;

/** Text in double quotes with every control character escaped, cut short if long: safe in any message. */
export function quoted(text: string): string {
  const shown = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
  return JSON.stringify(shown).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Names as a message lists them, `"a", "b", …`, with no more than `most` written out. */
export function listOfNames(names: readonly string[], most = 12): string {
  return names.slice(0, most).map(quoted).join(", ") + (names.length > most ? ", …" : "");
}

/** A value as an error message names it: `"abc"`, `3`, `null`, `an array`, `a Date`. */
export function showValue(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  const kind: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  if (typeof kind !== "string" || kind === "" || kind === "Object") return "an object";
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}
