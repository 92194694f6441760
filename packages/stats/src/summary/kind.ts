import type { MatrixInput } from "@ogive/aops";
import { type ColumnType, type DataFrame, fromMatrix } from "@ogive/data-frame";
import { isNumericType, isTemporalType, isTextType, makeTable, type Table, tableOf } from "@ogive/data-frame/internal";
import { readVector } from "../input/categories.ts";
import { isFrame, isTabular } from "../input/kinds.ts";

/** The families of column types that are summarised alike. */
export type VariableKind = "numeric" | "text" | "boolean" | "temporal" | "object";

export function kindOf(type: ColumnType): VariableKind {
  if (isNumericType(type)) return "numeric";
  return isTextType(type) ? "text" : isTemporalType(type) ? "temporal" : type === "boolean" ? "boolean" : "object";
}

/** A frame's data; a matrix's as `X1`, `X2` and so on; or one sample's as `x`. */
export function readTable(data: unknown): Table {
  if (isFrame(data)) return tableOf(data);
  if (isTabular(data)) return tableOf(fromMatrix(data as MatrixInput) as DataFrame);
  return makeTable([["x", readVector(data, "The data")]]);
}

/** `name`, with `suffix` added for as long as it is taken. */
export function freeName(name: string, taken: readonly string[], suffix: string): string {
  return taken.includes(name) ? freeName(name + suffix, taken, suffix) : name;
}
