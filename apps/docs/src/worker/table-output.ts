import { counted } from "@ogive/display/internal";
import type { DataFrame } from "ogive";
import type { TableOutput } from "./messages.ts";

/** Each table is a copy, so that it can be scrolled and downloaded while the program is busy or after it is stopped. */
const MOST_BYTES = 1e9;
const ROWS_PAST_THE_LIMIT = 1000;

const sent = new WeakMap<DataFrame, TableOutput>();
let sentCount = 0;
let sentBytes = 0;

/** Whether a value is the same after `postMessage`, which drops classes and refuses functions. */
function survivesCopy(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "function" && typeof value !== "symbol";
  if (value instanceof Date || ArrayBuffer.isView(value)) return true;
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain && Object.values(value).every(survivesCopy);
}

export function fitsGrid(frame: DataFrame): boolean {
  const columns = frame.names.map((name) => frame.col(name));
  return columns.length > 0 && columns.every((column) => column.type !== "object" || survivesCopy(column.toArray()));
}

/** A new table of the first `rowCount` rows. */
export function copyOf(frame: DataFrame, rowCount: number, title = frame.title): TableOutput {
  const size = `${counted(frame.nrow, "row")} × ${counted(frame.ncol, "column")}`;
  const isCut = rowCount < frame.nrow;
  const limit = isCut && `only the first ${counted(rowCount, "row")} are here, to spare memory`;
  const copy = (isCut ? frame.head(rowCount) : frame).toMessage();
  for (const buffer of copy.transfer) sentBytes += buffer.byteLength;
  return {
    kind: "table",
    id: sentCount++,
    rowCount,
    isCut,
    caption: [title, size, limit].filter(Boolean).join(" · "),
    frame: copy,
  };
}

export function tableOutput(frame: DataFrame): TableOutput {
  const known = sent.get(frame);
  if (known) return known;
  const output = copyOf(frame, sentBytes < MOST_BYTES ? frame.nrow : Math.min(frame.nrow, ROWS_PAST_THE_LIMIT));
  sent.set(frame, { ...output, frame: undefined });
  return output;
}
