import type { Schema } from "@ogive/data-frame";
import { escapeTerminal } from "@ogive/display/internal";

function source(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(source).join(", ")}]`;
  if (typeof value !== "object") return escapeTerminal(JSON.stringify(value));
  const properties = Object.entries(value!).map(([name, part]) => property(name, part));
  return `{ ${properties.join(", ")} }`;
}

function property(name: string, value: unknown): string {
  // Unless it is computed, this key sets the object's prototype.
  if (name === "__proto__") return `[${source(name)}]: ${source(value)}`;
  return `${/^[a-z_$][\w$]*$/i.test(name) ? name : source(name)}: ${source(value)}`;
}

/** The text of a TypeScript module that exports `schema`. It imports nothing, so it suits any of the packages. */
export function schemaModule(names: readonly string[], schema: Schema): string {
  const lines = names.map((name) => `  ${property(name, schema[name])},\n`);
  return `export const schema = {\n${lines.join("")}} as const;`;
}
