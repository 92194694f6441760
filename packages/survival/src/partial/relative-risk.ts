import type { Table } from "@ogive/data-frame/internal";
import {
  combineColumns,
  combineCoefficients,
  keptColumns,
  linearPredicted,
  type Parts,
  predictLinear,
} from "@ogive/fit/internal";
import { type MatrixRows, type ModelData, newMatrixRows } from "@ogive/formula/internal";
import { meanOf, type WarningOptions } from "@ogive/numeric/internal";
import { centred, groupMeans } from "./centring.ts";
import type { PartialSolution } from "./solve.ts";

/** Whose hazard a relative risk is relative to. */
export type Reference = "strata" | "sample" | "zero";

export type Rows = MatrixRows & Pick<ModelData, "blocks">;

/** For each column, its mean in each stratum. */
function stratumMeans({ data: { columns, weights, strata } }: PartialSolution): Float64Array[] {
  return columns.map((column) => groupMeans(column, weights, strata.ids, strata.count));
}

/** As in R, a column of 0, 1 and -1 is not centred on the sample, so that a factor's first level is the reference. */
function sampleMeans({ data: { columns, weights, length } }: PartialSolution): Float64Array[] {
  const isCoded = (column: Float64Array) => column.every((value) => value === 0 || Math.abs(value) === 1);
  return columns.map((column) =>
    isCoded(column) ? Float64Array.of(0) : groupMeans(column, weights, new Int32Array(length), 1),
  );
}

export function referenceInWords({ data }: PartialSolution, reference: Reference): string {
  if (reference === "zero") return "a row of zeros";
  return reference === "strata" && data.blocks.length > 0
    ? "the mean row of each stratum"
    : "a row with numbers at their means, and factors and indicators at their baseline";
}

/** The rows of the model matrix, less those of the reference, and the offset less its mean. */
export function relativeRows(solution: PartialSolution, rows: Rows, reference: Reference): MatrixRows {
  if (reference === "zero") return rows;
  const isByStratum = reference === "strata" && solution.data.blocks.length > 0;
  const centres = isByStratum ? stratumMeans(solution) : sampleMeans(solution);
  const ids = isByStratum ? solution.data.strata.of(rows) : new Int32Array(rows.length);
  const columns = rows.columns.map((column, j) => column.map((value, i) => value - (centres[j]![ids[i]!] ?? NaN)));
  const centre = solution.data.offset && meanOf(solution.data.offset);
  return { columns, offset: rows.offset?.map((value) => value - centre!), length: rows.length };
}

/** The log hazard ratios of such rows. An aliased column counts for nothing in a row that is like those of the fit. */
export function logRisks(
  solution: PartialSolution,
  rows: Rows,
  relative: MatrixRows,
  options: WarningOptions,
): Float64Array {
  const { regression } = solution;
  const { factor, coefficients } = regression;
  const values = combineColumns(
    keptColumns(factor, relative.columns),
    coefficients,
    relative.offset,
    new Float64Array(rows.length),
  );
  if (factor.aliases.length === 0 || rows === solution.data) return values;
  const checked = predictLinear(regression, withinPeriods(solution, rows), options);
  return values.map((value, i) => (Number.isNaN(checked[i]) ? NaN : value));
}

/** The rows as the fit saw its own: less the centres of the first period of their stratum. */
function withinPeriods({ data, events, periods }: PartialSolution, rows: Rows): MatrixRows {
  const ids = data.strata.of(rows);
  const columns = data.columns.map((column, j) => {
    const { centres } = centred(column, events, periods);
    return rows.columns[j]!.map((value, i) => value - (centres[periods.ofTime[events.timeOffsets[ids[i]!]!]!] ?? NaN));
  });
  return { columns, offset: undefined, length: rows.length };
}

/** For pooled predictions, and for margins, which as in R's emmeans are relative to a row of zeros. */
export function predictorOf(solution: PartialSolution): Parts["predictor"] {
  const { regression, maximum } = solution;
  return {
    inverseLink: (predictors) => ({ means: predictors.map(Math.exp), slopes: predictors.map(Math.exp) }),
    reference: referenceInWords(solution, "strata"),
    combine: (contrast) => (maximum.runaway.size > 0 ? NaN : combineCoefficients(regression, contrast)),
    at(table: Table, options) {
      const rows = newMatrixRows(regression.design, table);
      const relative = relativeRows(solution, rows, options.isRelative ? "strata" : "zero");
      const values = logRisks(solution, rows, relative, options);
      for (const k of maximum.runaway)
        relative.columns[regression.factor.kept[k]!]!.forEach((x, i) => x && (values[i] = NaN));
      const risks = options.scale === "link" ? undefined : values.map(Math.exp);
      return [linearPredicted(relative, risks ?? values, risks)];
    },
  };
}
