import { didYouMean, nearestName, quoted } from "@ogive/numeric/internal";
import { quoteName } from "./sql/tokens.ts";

/** The names that a query could have meant. */
export interface KnownNames {
  tables: readonly string[];
  columns: readonly string[];
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\p{Cc}/gu, " ");
}

/** The nearest table to a name that is none, or else all of them. */
export function tableHint(name: string | undefined, tables: readonly string[]): string {
  const listing = tables.length > 0 ? ` The tables are ${tables.map((table) => quoted(table)).join(", ")}.` : "";
  return (name && didYouMean(name, tables)) || listing;
}

/** SQLite's complaint about a query, with a likely mend where a name is at fault. */
export function explained(cause: unknown, { tables, columns }: KnownNames): Error {
  const message = messageOf(cause);
  const [, noun, name = ""] = /no such (table|column): "?(.*?)(?:" - should this be.*)?$/.exec(message) ?? [];
  if (noun === "table")
    return new RangeError(`SQL error: no such table: ${name}.${tableHint(name, tables)}`, { cause });
  if (noun === "column") {
    const needsQuotes = name.includes(".") && columns.includes(name);
    const nearest = needsQuotes
      ? name
      : (nearestName(name, columns) ?? nearestName(name.replace(/^.*?\./, ""), columns));
    const hint =
      nearest === undefined ? "" : ` Did you mean ${quoteName(nearest)}${needsQuotes ? ", in double quotes" : ""}?`;
    return new RangeError(`SQL error: no such column: ${name}.${messageOf(hint)}`, { cause });
  }
  return new Error(`SQL error: ${message.replace(/\.$/, "")}.`, { cause });
}
