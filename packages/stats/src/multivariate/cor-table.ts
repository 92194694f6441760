import { dataFrame, type DataFrame } from "@ogive/data-frame";
import type { Warning } from "@ogive/numeric";
import { checkOptions, warn } from "@ogive/numeric/internal";
import { countRows } from "../input/complete-rows.ts";
import type { Observations } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { type RowCounts, withRowCounts } from "../print/row-counts.ts";
import { type AdjustMethod, adjustP } from "../hypothesis/adjust-p.ts";
import { corTest, type CorTestOptions, varies } from "../hypothesis/cor-test.ts";
import { sideOf, TEST_OPTIONS } from "../hypothesis/test-options.ts";
import { methodOf } from "./association.ts";
import { measurePair } from "./association-matrix.ts";
import { completeCases } from "./complete-cases.ts";
import { missingOf, type MultivariateOptions } from "./covariance-input.ts";

/** The options of {@link corTable}. */
export interface CorTableOptions extends Omit<CorTestOptions, "x" | "y" | "missing"> {
  /** `"pairwise"` by default; `"skip"` uses only the rows that are complete in every column. */
  missing?: MultivariateOptions["missing"];
  /** How to adjust the p-values for their number; `"none"` by default. */
  adjust?: AdjustMethod;
}

/** A row of {@link corTable}. A pair that is constant or has fewer than three rows has no test. */
export type CorTableRow = { x: string; y: string; n: number } & Record<
  "estimate" | "statistic" | "pValue" | "lower" | "upper",
  number | null
>;

/**
 * A frame with the correlation, the number of rows and the {@link corTest} of each pair of columns.
 *
 * @example
 * const table = corTable(dataFrame({ a: [1, 2, 3, 4, 5], b: [2, 1, 4, 3, 5], c: [5, 3, null, 2, 1] }));
 * table.select("x", "y", "n"); // => { x: ["a", "a", "b"], y: ["b", "c", "c"], n: [5, 4, 4] }
 */
export function corTable(data: Observations, options: CorTableOptions = {}): DataFrame<CorTableRow> & RowCounts {
  checkOptions(options, ["method", "missing", "adjust", "exact", "correct", "onWarning", ...TEST_OPTIONS], "corTable");
  const { missing = "pairwise", adjust = "none", onWarning, ...testOptions } = options;
  const method = methodOf(options);
  sideOf(options);
  const variables = readVariables(data);
  if (variables.columns.length < 2) throw new RangeError("corTable needs at least two columns.");
  const policy = missingOf({ missing });
  const { columns } = policy === "pairwise" ? variables : completeCases(variables, undefined, { missing: policy });
  const names = variables.names ?? columns.map((_, j) => `X${j + 1}`);
  const warnings = new Map<string, Warning>();

  const rows = columns.flatMap((first, i) =>
    columns.slice(i + 1).map((second, after) => {
      const cases = completeCases({ columns: [first, second], label: String }, undefined, {});
      const [x, y] = cases.columns as [Float64Array, Float64Array];
      const known = policy !== "propagate" || !cases.kept;
      const testable =
        known &&
        x.length >= 3 &&
        [x, y].every((values) => varies(values) && (method !== "pearson" || values.every(Number.isFinite)));
      const test = testable
        ? corTest(x, y, { ...testOptions, onWarning: (warning) => warnings.set(warning.code, warning) })
        : undefined;
      const estimate = test?.estimate ?? (known ? measurePair(cases, 0, 1, { method }) : NaN);
      return { x: names[i]!, y: names[i + 1 + after]!, n: x.length, estimate, test };
    }),
  );
  for (const { code, message } of warnings.values()) warn({ onWarning }, code, message);
  const numbers = (read: (row: (typeof rows)[number]) => number | undefined): Float64Array =>
    Float64Array.from(rows, (row) => read(row) ?? NaN);
  const table: DataFrame<CorTableRow> = dataFrame({
    x: rows.map(({ x }) => x),
    y: rows.map(({ y }) => y),
    n: rows.map(({ n }) => n),
    estimate: numbers(({ estimate }) => estimate),
    statistic: numbers(({ test }) => test?.statistic),
    pValue: adjustP(
      numbers(({ test }) => test?.pValue),
      { method: adjust },
    ),
    lower: numbers(({ test }) => test?.confInt?.[0]),
    upper: numbers(({ test }) => test?.confInt?.[1]),
  });
  return withRowCounts(table, countRows(variables.columns, undefined, { missing: policy }));
}
