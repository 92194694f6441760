import { findVegaFolder } from "#vega-folder";
import type { DataFrame, Schema } from "@ogive/data-frame";
import { frameOf, tableOf } from "@ogive/data-frame/internal";
import { readData } from "@ogive/dfio";
import { VEGA_TYPES, vegaName, type VegaFile } from "./files.ts";

/** The receipts in this file are text with thousands separators, in a column for each year and one quarter. */
function budgetTypes(): Schema {
  const years = Array.from({ length: 2020 - 1962 + 1 }, (_, i) => String(1962 + i));
  return Object.fromEntries([...years, "TQ"].map((name) => [name, "integer"]));
}

export async function loadVegaTable([file, title]: VegaFile, baseUrl?: string | URL): Promise<DataFrame> {
  const folder = String(baseUrl ?? (await findVegaFolder(vegaName(file))));
  const types = file === "budget.json" ? budgetTypes() : VEGA_TYPES[file];
  const frame = await readData(folder.replace(/\/?$/, "/") + file, { types });
  return frameOf({ ...tableOf(frame), title });
}
