import type { NdArray } from "@ogive/aops";
import { dataFrame, type DataFrame } from "@ogive/data-frame";
import {
  type Document,
  formatColumn,
  formatPValueColumn,
  heading,
  matrixTable,
  paragraph,
  table,
  type View,
} from "@ogive/display/internal";
import { numbered } from "../print/numbered.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { rootTest, type RootTestFigures } from "./root-tests.ts";

/** A canonical correlation as `estimate`, with Wilks's lambda as `value` and its F test that this and all later ones are 0. */
export type CanonicalTestRow = { term: string; estimate: number } & Record<keyof RootTestFigures, number | null>;

/** Pairs of combinations, one of each set of variables, from the most correlated pair to the least. */
export class CanonicalCor extends Result {
  /** The correlation within each pair. */
  declare readonly correlations: number[];
  /** A row for each variable of x and a column for each pair. They give the centred data's combinations a variance of 1. */
  declare readonly xCoefficients: NdArray;
  /** The same for y. */
  declare readonly yCoefficients: NdArray;
  /** The combinations of x in each row; NaN where one of its variables is missing. */
  declare readonly xScores: NdArray;
  /** The same for y. */
  declare readonly yScores: NdArray;
  /** For each pair, the test that its correlation and all later ones are 0. */
  declare readonly tests: DataFrame<CanonicalTestRow>;
  /** The names of the variables of x: a frame's own, or `X1`, `X2` and so on. */
  declare readonly xNames: string[];
  /** Those of y: a frame's own, or `Y1`, `Y2` and so on. */
  declare readonly yNames: string[];
  /** The number of rows that were used. */
  declare readonly n: number;
  /** The number of rows that were left out for missing values. */
  declare readonly omitted: number;

  protected toDocument(view: View): Document {
    const { tests, n, omitted } = this;
    const pairs = tests.col("term").toArray();
    const headings = {
      estimate: "correlation",
      value: "Wilks",
      statistic: "F",
      numeratorDf: "df1",
      denominatorDf: "df2",
      pValue: "p",
    };
    const figures = Object.entries(headings).map(([name, text]) => {
      const values = Array.from(tests.col(name as keyof typeof headings), (value) => value ?? NaN);
      const usual = () => (name === "pValue" ? formatPValueColumn(values) : formatColumn(values, 4));
      return { heading: text, cells: view.numbers(name, values, usual), align: "right" } as const;
    });
    const coefficients = (side: string, names: string[], matrix: NdArray): Document => {
      const grid = {
        shape: [names.length, pairs.length],
        names: [names, pairs],
        entry: (i: number, j: number) => matrix.get(i, j),
      } as const;
      return [heading(`Coefficients of ${side}`), { ...matrixTable(view, grid, 4), tight: true }];
    };
    const notes = ["Each test is that this correlation and all later ones are 0"];
    return [
      heading("Canonical correlations"),
      table([{ heading: "", cells: pairs }, ...figures], { stub: 1, notes }),
      ...coefficients("x", this.xNames, this.xCoefficients),
      ...coefficients("y", this.yNames, this.yCoefficients),
      paragraph(omitted > 0 ? omittedNote(this) : [`n = ${n}`]),
    ];
  }
}

/** Rao's F, with the multiplier of the first test kept in the later ones. */
export function sequentialTests(correlations: number[], p: number, q: number, n: number): DataFrame<CanonicalTestRow> {
  const roots = correlations.map((r) => (r * r) / ((1 - r) * (1 + r)));
  const rows = roots.map((_, k) =>
    rootTest("wilks", roots.slice(k), { responses: p - k, df: q - k, errorDf: n - 1 - q }),
  );
  const figure = (name: keyof RootTestFigures) => Float64Array.from(rows, (row) => (p + q < n ? row[name] : NaN));
  return dataFrame({
    term: numbered("CC", rows.length),
    estimate: correlations,
    value: figure("value"),
    statistic: figure("statistic"),
    numeratorDf: figure("numeratorDf"),
    denominatorDf: figure("denominatorDf"),
    pValue: figure("pValue"),
  });
}
