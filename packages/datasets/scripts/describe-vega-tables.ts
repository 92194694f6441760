// Writes src/vega/shapes.ts from the installed vega-datasets.
// From the package's folder: npx tsx --conditions=ogive-source scripts/describe-vega-tables.ts && npx prettier --write src
import type { Column } from "@ogive/data-frame";
import { readFileSync, writeFileSync } from "node:fs";
import { VEGA_FILES, vegaName } from "../src/vega/files.ts";
import { findVegaFolder } from "../src/vega/folder/node.ts";
import { loadVegaTable } from "../src/vega/load-vega-table.ts";

const VALUE_TYPES: Record<string, string> = {
  string: "string",
  boolean: "boolean",
  date: "Date",
  datetime: "Date",
  object: "unknown",
};
const TERMS: Record<string, string> = {
  "other-pd": "Public domain",
  "other-open": "Open data",
  notspecified: "Not stated",
};

const manifest = new URL("../datapackage.json", await findVegaFolder("vega"));
const { resources } = JSON.parse(readFileSync(manifest, "utf8")) as {
  resources: { path: string; licenses?: { name: string }[] }[];
};

function valueType({ type, missingCount }: Column): string {
  return (VALUE_TYPES[type] ?? "number") + (missingCount > 0 && type !== "object" ? " | null" : "");
}

function termsOf(file: string): string {
  const licenses = resources.find(({ path }) => path === file)!.licenses ?? [{ name: "notspecified" }];
  return [...new Set(licenses.map(({ name }) => TERMS[name] ?? name))].join("; ");
}

const rows: string[] = [];
const facts: string[] = [];
for (const entry of VEGA_FILES) {
  const frame = await loadVegaTable(entry);
  const name = JSON.stringify(vegaName(entry[0]));
  // Columns of one type share a line, which keeps a table of many years short.
  const groups = new Map<string, string[]>();
  for (const column of frame.names) {
    const type = valueType(frame.col(column));
    groups.set(type, [...(groups.get(type) ?? []), JSON.stringify(column)]);
  }
  rows.push(
    `  ${name}: Row<${[...groups].map(([type, names]) => `Record<${names.join(" | ")}, ${type}>`).join(" & ")}>;`,
  );
  facts.push(`${name}: ${JSON.stringify([frame.nrow, frame.ncol, termsOf(entry[0])])},`);
}

writeFileSync(
  new URL("../src/vega/shapes.ts", import.meta.url),
  `// Written by scripts/describe-vega-tables.ts; do not edit.

import type { Flatten as Row } from "@ogive/data-frame/internal";

/** The row type of each of Vega's tables. */
// prettier-ignore
export interface VegaTables {
${rows.join("\n")}
}

export const VEGA_FACTS: Record<keyof VegaTables, [rows: number, columns: number, terms: string]> = {
${facts.join("\n")}
};
`,
);
