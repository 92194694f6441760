import { escapeTerminal } from "@ogive/display/internal";
import type { SchemaEntry } from "./suggest-schema.ts";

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
export function schemaModule(entries: readonly SchemaEntry[]): string {
  const lines = entries.map(
    ({ name, target, remark }) => `  ${property(name, target)},${remark ? ` // ${remark}` : ""}\n`,
  );
  return `export const schema = {\n${lines.join("")}} as const;`;
}
