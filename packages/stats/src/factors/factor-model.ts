import type { NdArray } from "@ogive/aops";
import {
  counted,
  type Document,
  formatFixed,
  formatPrecisePValue,
  gridTable,
  heading,
  paragraph,
  partNote,
  pValueClause,
  shownLength,
  type TableBlock,
  type View,
} from "@ogive/display/internal";
import { listOfNames } from "@ogive/numeric/internal";
import type { TestResult } from "../hypothesis/test-result.ts";
import { numbered } from "../print/numbered.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import type { FactorRotation } from "./rotations.ts";

export function heywoodNote(names: readonly string[]): string {
  const subject = `The uniqueness of ${listOfNames(names)} is at its lower bound`;
  return `${subject} (a Heywood case), so the model may have too many factors or too few rows.`;
}

/** Common factors of standardised variables, from the largest sum of squared loadings to the smallest. */
export class FactorAnalysis<Scores extends NdArray | null = NdArray> extends Result {
  /** A row for each variable and a column for each factor, whose sum is positive. After promax they are the pattern. */
  declare readonly loadings: NdArray;
  /** The share of each variable's variance that the factors leave. */
  declare readonly uniquenesses: number[];
  /** The factors of each row of the data; NaN for a row with a missing value. */
  declare readonly scores: Scores;
  /** The test that this many factors are enough. Null if no degree of freedom is left, or `n` is not known. */
  declare readonly test: TestResult<number, null, null> | null;
  /** The correlations between the factors, which are 0 except after promax. */
  declare readonly factorCorrelations: NdArray;
  /** Each factor's sum of squared loadings. */
  declare readonly variances: number[];
  /** Each of those over the number of variables. */
  declare readonly proportions: number[];
  /** How the factors were rotated. */
  declare readonly rotate: FactorRotation;
  /** The variables whose uniqueness is at its lower bound. */
  declare readonly heywood: string[];
  /** The names of the variables: a frame's own, or `X1`, `X2` and so on. */
  declare readonly names: string[];
  /** The number of rows that were used. For a covariance matrix it is the option `n`, or else null. */
  declare readonly n: Scores extends null ? number | null : number;
  /** The number of rows that were left out for missing values. */
  declare readonly omitted: number;

  protected toDocument(view: View): Document {
    const { loadings, uniquenesses, factorCorrelations, variances, proportions, names, rotate, heywood } = this;
    const factors = numbered("Factor", variances.length);
    const grid = (rows: string[], columns: string[], entry: (i: number, j: number) => number): TableBlock => {
      const shape = [rows.length, columns.length] as const;
      const shown = gridTable(view, { shape, names: [rows, columns], entry }, (name, values) => ({
        cells: view.numbers(name, values, () => values.map((value) => formatFixed(value, 3))),
        align: "right",
      }));
      return { ...shown, notes: shape.some((length) => shownLength(length, view) < length) ? [partNote(shape)] : [] };
    };
    let running = 0;
    const sizes = [variances, proportions, proportions.map((share) => (running += share))];
    const isOblique = rotate === "promax" && factors.length > 1;
    const rotation = rotate === "none" || factors.length === 1 ? "" : `, ${rotate} rotation`;
    return [
      heading(`Factor analysis by maximum likelihood: ${counted(factors.length, "factor")}${rotation}`),
      grid(names, [...factors, "uniqueness"], (i, j) => (j < factors.length ? loadings.get(i, j) : uniquenesses[i]!)),
      grid(["variance", "proportion", "cumulative"], factors, (i, j) => sizes[i]![j]!),
      ...(isOblique
        ? [
            heading("Factor correlations"),
            { ...grid(factors, factors, (i, j) => factorCorrelations.get(i, j)), tight: true },
          ]
        : []),
      paragraph([...this.#testLines(view), ...(heywood.length > 0 ? [heywoodNote(heywood)] : [])], { wrap: true }),
    ];
  }

  #testLines(view: View): string[] {
    const { test, n, omitted } = this;
    const counts = omitted > 0 ? omittedNote(this) : n === null ? [] : [`n = ${n}`];
    if (!test)
      return [`There is no test, since ${n === null ? "n is not given" : "no degree of freedom is left"}.`, ...counts];
    const figures = `chi-square = ${view.number("statistic", test.statistic)}, df = ${test.df}`;
    return [
      `Test that these factors are enough: ${figures}, ${pValueClause(view.number("pValue", test.pValue, formatPrecisePValue))}`,
      ...counts,
    ];
  }
}
