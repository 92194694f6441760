import { column, type ColumnOptions, type DataFrame, dataFrame } from "@ogive/data-frame";

/** A frame from what `describe_column` in setup.R wrote of each column. */
export function describedFrame(columns: Record<string, ColumnOptions & { values: unknown[] }>): DataFrame {
  return dataFrame(
    new Map(Object.entries(columns).map(([key, { values, ...options }]) => [key, column(values, options)])),
  );
}
