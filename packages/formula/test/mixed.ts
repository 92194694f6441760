import { column, type ColumnOptions, type DataFrame, dataFrame } from "@ogive/data-frame";
import columns from "./fixtures/mixed.json" with { type: "json" };

/** The frame that R made the fixtures from. It has a column of each type, and missing values in `gap`. */
export const mixed: DataFrame = dataFrame(
  new Map(
    Object.entries(columns).map(([name, { values, ...options }]) => [
      name,
      column<unknown>(values, options as ColumnOptions),
    ]),
  ),
);
