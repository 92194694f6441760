import { valueReader } from "../column/read.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { vectorNamed, type Table } from "../frame/table.ts";

/** A row's values in the named columns, for a message: `shop = "a", day = 2`. */
export function keyText(table: Table, names: readonly string[], row: number): string {
  const parts = names.map((name) => {
    const vector = vectorNamed(table, name);
    const value = valueReader(vector)(row);
    return `${name} = ${typeof value === "string" ? quoted(value) : valueText(value, vector.type)}`;
  });
  return parts.join(", ");
}
