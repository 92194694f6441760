import { type Document, facts, formatFixed, paragraph, table as tableBlock, type View } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import { handingOutCopies } from "../print/copies.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { chiSquareFields } from "../hypothesis/chi-square-tail.ts";
import { symmetryTest } from "../hypothesis/counts/mcnemar-test.ts";
import { pearsonStatistic, warnOfSmallCounts, yatesCorrection } from "../hypothesis/counts/pearson.ts";
import { statisticLine } from "../hypothesis/report.ts";
import { testResult, type TestResult } from "../hypothesis/test-result.ts";
import {
  cohensKappa,
  deviance,
  type DirectedMeasure,
  nominalMeasures,
  ordinalMeasures,
} from "./association-measures.ts";
import {
  checkTwoByTwoOrMore,
  checkWholeCounts,
  type CountTable,
  expectedCounts,
  isTwoByTwo,
  occupied,
  readRatings,
  readTwoWay,
  tableFields,
} from "./two-way.ts";

type ChiSquare = TestResult<number, null, null>;

const TESTS = {
  chiSquare: "Pearson",
  likelihoodRatio: "Likelihood ratio",
  yates: "Yates",
  symmetry: "Symmetry",
} as const;
const MEASURES = {
  phi: "Phi",
  cramersV: "Cramér's V",
  contingency: "Contingency",
  spearman: "Spearman's rho",
  kappa: "Cohen's kappa",
  yulesQ: "Yule's Q",
  yulesY: "Yule's Y",
  gamma: "Gamma",
  tauB: "Kendall's tau-b",
  tauC: "Stuart's tau-c",
} as const;
const DIRECTED = { somersD: "Somers' D", lambda: "Lambda", uncertainty: "Uncertainty" } as const;
const DIRECTIONS = { columnGivenRow: "column given row", rowGivenColumn: "row given column", symmetric: "symmetric" };

/** Tests and measures of association for a table. What does not apply to its shape is null. */
export class TableStats extends Result {
  /** Pearson's test of independence, uncorrected. */
  declare readonly chiSquare: ChiSquare;
  /** The G² test of independence. */
  declare readonly likelihoodRatio: ChiSquare;
  /** Pearson's test with Yates's correction; 2 x 2 only. */
  declare readonly yates: ChiSquare | null;
  /** McNemar's test, corrected if the table is 2 x 2; square tables only. */
  declare readonly symmetry: ChiSquare | null;
  /** The root of chi-square over n; 2 x 2 only. `tauB` is the same with a sign. */
  declare readonly phi: number | null;
  /** Cramér's V. */
  declare readonly cramersV: number;
  /** Pearson's contingency coefficient. */
  declare readonly contingency: number;
  /** The rank correlation of the row and the column. */
  declare readonly spearman: number;
  /** Cohen's kappa; square tables only. */
  declare readonly kappa: number | null;
  /** Yule's Q; 2 x 2 only. */
  declare readonly yulesQ: number | null;
  /** Yule's Y; 2 x 2 only. */
  declare readonly yulesY: number | null;
  /** Goodman and Kruskal's gamma. */
  declare readonly gamma: number;
  /** Kendall's tau-b. */
  declare readonly tauB: number;
  /** Stuart's tau-c. */
  declare readonly tauC: number;
  /** Somers' D. */
  declare readonly somersD: DirectedMeasure;
  /** Goodman and Kruskal's lambda. */
  declare readonly lambda: DirectedMeasure;
  /** Theil's uncertainty coefficient. */
  declare readonly uncertainty: DirectedMeasure;
  /** The total count. */
  declare readonly n: number;
  /** The number of rows that a crosstab left out for missing values. */
  declare readonly omitted: number;

  protected toDocument(view: View): Document {
    const present = <Key extends keyof TableStats>(labels: Record<Key, string>) =>
      (Object.keys(labels) as Key[])
        .filter((name) => this[name] !== null)
        // In text, the three tables share one margin.
        .map((name) => ({ name, label: labels[name].padEnd(view.form === "text" ? 16 : 0), value: this[name]! }));
    const figure = (name: string, value: number): string => view.number(name, value, () => formatFixed(value, 4));
    const directed = present(DIRECTED);
    const directions = (Object.keys(DIRECTIONS) as (keyof DirectedMeasure)[]).map((direction) => ({
      heading: DIRECTIONS[direction],
      cells: directed.map(({ name, value }) => figure(name, value[direction])),
      align: "right" as const,
    }));
    return [
      facts(present(TESTS).map(({ label, value }) => [label, statisticLine("chi-square", value, view)])),
      facts(
        present(MEASURES).map(({ name, label, value }) => [label, figure(name, value)]),
        { align: "right" },
      ),
      tableBlock([{ cells: directed.map(({ label }) => label) }, ...directions]),
      paragraph(omittedNote(this)),
    ];
  }
}

/**
 * The usual tests and measures of association for a table of counts. Empty rows and columns are left out, except
 * from `kappa` and `symmetry`.
 *
 * @example
 * tableStats([[10, 23], [34, 47]]).yulesQ; // => -0.2492
 */
export function tableStats(counts: CountTable, options: WarningOptions = {}): TableStats {
  checkOptions(options, ["onWarning"], "tableStats");
  const whole = readTwoWay(counts);
  const table = occupied(whole);
  checkTwoByTwoOrMore("tableStats", table);
  checkWholeCounts(table.cells, "tableStats");
  const { cells, rowTotals, columnTotals, total } = table;
  const expected = expectedCounts(table);
  warnOfSmallCounts(expected, options);
  const df = (rowTotals.length - 1) * (columnTotals.length - 1);
  const test = (method: string, statistic: number, symbol?: string): ChiSquare =>
    testResult({
      method,
      ...chiSquareFields(statistic, df, symbol),
      hypothesis: "rows and columns are not independent",
      ...tableFields(table),
    });
  const pearson = pearsonStatistic(cells, expected);
  const [small, square] = [isTwoByTwo(table), whole.rowTotals.length === whole.columnTotals.length];
  const ratings = square ? readRatings(counts) : undefined;
  const yule = (power: number): number | null => {
    const [agree, differ] = [(cells[0]! * cells[3]!) ** power, (cells[1]! * cells[2]!) ** power];
    return small ? (agree - differ) / (agree + differ) : null;
  };
  const result = Object.assign(new TableStats(), {
    chiSquare: test("Pearson's chi-square test", pearson),
    likelihoodRatio: test("Likelihood-ratio test", deviance(table), "G-squared"),
    yates: small
      ? test(
          "Pearson's chi-square test with Yates's continuity correction",
          pearsonStatistic(cells, expected, yatesCorrection(cells, expected)),
        )
      : null,
    symmetry: ratings ? symmetryTest(ratings, true) : null,
    phi: small ? Math.sqrt(pearson / total) : null,
    cramersV: Math.sqrt(pearson / total / (Math.min(rowTotals.length, columnTotals.length) - 1)),
    contingency: Math.sqrt(pearson / (pearson + total)),
    kappa: ratings ? cohensKappa(ratings) : null,
    yulesQ: yule(1),
    yulesY: yule(0.5),
    ...ordinalMeasures(table),
    ...nominalMeasures(table),
    n: total,
    omitted: table.omitted,
  });
  return handingOutCopies(result);
}
