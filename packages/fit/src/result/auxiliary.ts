import { type Block, formatTogether, heading, table, type View } from "@ogive/display/internal";
import type { Estimation } from "../contract/estimation.ts";
import { type TidyTable, tidyTable } from "../inference/tidy.ts";

/** What `tidy` would give for the parameters that are no coefficients, such as thresholds. */
export function auxiliaryTable(estimation: Estimation): TidyTable {
  const parameters = estimation.parameters.map((parameter) => ({ ...parameter, auxiliary: !parameter.auxiliary }));
  return tidyTable({ ...estimation, parameters }, {});
}

/** Their estimates and standard errors, for a summary. */
export function auxiliaryBlocks(title: string, rows: TidyTable, view: View): Block[] {
  const isText = view.form === "text";
  const figures = (name: "estimate" | "stdError", words: string) => ({
    heading: words,
    cells: view.numbers(
      name,
      Array.from(rows.col(name), (value) => value ?? NaN),
      (values) => formatTogether(values, 4),
    ),
    align: "right" as const,
  });
  const columns = [
    { heading: isText ? "" : title, cells: rows.col("term").toArray() },
    figures("estimate", "Estimate"),
    figures("stdError", isText ? "Std. Error" : "Std. error"),
  ];
  return isText ? [heading(`${title}:`), table(columns, { tight: true, gap: 1 })] : [table(columns)];
}
