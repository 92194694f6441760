import { checkBoolean, checkInteger } from "@ogive/numeric/internal";
import type { OptionSet } from "../reading/option-set.ts";

/** The options that say where the table lies, in text and in sheets alike. */
export interface ShapeOptions {
  /** Whether the table's first row names its columns. Detected by default. */
  header?: boolean;
  /** How many rows the names take. They are joined by a space, a blank upper cell taking the one to its left. */
  headerRows?: number;
  /** Whether the row under the header gives the columns' labels. By default, a survey's questions do. */
  labelsRow?: boolean;
  /** `false` if the row under the header is data; `true` to take it for units even if they are not well known. */
  unitsRow?: boolean;
  /** `false` if the last rows are data, or how many to leave out. By default, notes and a total are looked for. */
  footer?: boolean | number;
  /** Which of several tables to read, from 0. Blank rows set them apart. */
  table?: number;
}

export const SHAPE_OPTIONS: OptionSet<ShapeOptions> = {
  header: true,
  headerRows: true,
  labelsRow: true,
  unitsRow: true,
  footer: true,
  table: true,
};

export function checkShapeOptions(options: ShapeOptions): void {
  const { header, headerRows, labelsRow, footer, table } = options;
  for (const name of ["header", "labelsRow", "unitsRow"] as const) {
    if (options[name] !== undefined) checkBoolean(options[name], name);
  }
  if (headerRows !== undefined) checkInteger(headerRows, "headerRows", { min: 1, max: 20 });
  if (header === false && (headerRows || labelsRow))
    throw new TypeError(`${headerRows ? "headerRows" : "labelsRow"} needs a header, but header is false.`);
  if (footer !== undefined && typeof footer !== "boolean") checkInteger(footer, "footer", { min: 0 });
  if (table !== undefined) checkInteger(table, "table", { min: 0 });
}

/** How many last rows the caller leaves out; undefined if notes and a total are to be looked for. */
export function footerRows(footer: boolean | number | undefined): number | undefined {
  return footer === false ? 0 : typeof footer === "number" ? footer : undefined;
}
