import type { NdArray } from "@ogive/aops";
import type { DataFrame } from "@ogive/data-frame";
import { formatCells, tableOf, vectorsOf } from "@ogive/data-frame/internal";
import {
  counted,
  type Document,
  facts,
  heading,
  paragraph,
  table,
  type TableColumn,
  type View,
} from "@ogive/display/internal";
import { formatNumber } from "@ogive/numeric/internal";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { type Failure, failureLines } from "./failures.ts";
import type { BootstrapMethod } from "./options.ts";
import { IS_NAN } from "./statistic.ts";

/** What every bootstrap says of itself. */
abstract class Resampled extends Result {
  /** The confidence level. */
  declare readonly level: number;
  /** The kind of interval. */
  declare readonly method: BootstrapMethod;
  /** How many resamples were drawn. */
  declare readonly resamples: number;
  /** How many of them failed, and were left out. */
  declare readonly failed: number;
  /** Why they did, the commonest reason first. */
  declare readonly failures: Failure[];
  /** The number of strata, or `null` if none were given. */
  declare readonly strata: number | null;
  /** The number of clusters, or `null` if none were given. */
  declare readonly clusters: number | null;
  /** The number of values or rows that were used. */
  declare readonly n: number;
  /** The number that were left out for missing values. */
  declare readonly omitted: number;
}

function labelsOf(result: Resampled): { title: string; interval: string; notes: string[] } {
  const { resamples, failed, failures, strata, clusters, level, method } = result;
  const isNaN = failures.every(({ reason }) => reason === IS_NAN);
  const title = [
    `Bootstrap of ${resamples} resamples`,
    clusters === null ? "" : ` of ${counted(clusters, "cluster")}`,
    strata === null ? "" : ` within ${strata} ${strata === 1 ? "stratum" : "strata"}`,
    failed === 0 ? "" : `, less ${failed} ${isNaN ? "whose statistic is NaN" : "that failed"}`,
  ].join("");
  const notes = [...(isNaN ? [] : failureLines(failures)), ...omittedNote(result)];
  return { title, interval: `${formatNumber(100 * level, 6)}% ${method} interval`, notes };
}

/** The sampling error of a statistic, estimated by resampling. */
export class BootstrapResult extends Resampled {
  /** The statistic of the data themselves. */
  declare readonly estimate: number;
  /** The mean of the replicates less the estimate. */
  declare readonly bias: number;
  /** The standard deviation of the replicates. */
  declare readonly stdError: number;
  /** The confidence interval. */
  declare readonly confInt: ConfidenceInterval;
  /** The statistic of each resample, with NaN where it failed. */
  declare readonly replicates: Float64Array;

  protected toDocument(view: View): Document {
    const { title, interval, notes } = labelsOf(this);
    const figures = [
      ["estimate", view.number("estimate", this.estimate)],
      ["bias", view.number("bias", this.bias)],
      ["standard error", view.number("stdError", this.stdError)],
    ] as const;
    const ends = [interval, this.confInt.map((end) => view.number("confInt", end)).join(" to ")] as const;
    if (view.form !== "text") return [heading(title), facts([...figures, ends], { notes })];
    const lines = [figures.map((figure) => figure.join(" = ")).join(", "), ends.join(": "), ...notes];
    return [heading(title), paragraph(lines, { tight: true, indent: 2 })];
  }
}

/** An estimate, with its bootstrap standard error and interval. */
export type BootstrapRow = {
  term: string;
  estimate: number | null;
  stdError: number | null;
  lower: number | null;
  upper: number | null;
};

/** The sampling errors of several numbers or of a fit's coefficients, estimated by resampling. */
export class BootstrapEstimates<Row = BootstrapRow> extends Resampled {
  /** A row for each term. A fit or a frame keeps the columns that name its rows, such as `level` or `contrast`. */
  declare readonly coefficients: DataFrame<Row>;
  /** For each term, the mean of its replicates less its estimate. */
  declare readonly bias: Record<string, number>;
  /** The covariance of the replicates, which a fit's `withVcov` takes. */
  declare readonly vcov: NdArray;
  /** A column for each term and a row for each resample, which is missing if that failed. */
  declare readonly replicates: DataFrame<Record<string, number | null>>;

  protected toDocument(view: View): Document {
    const { title, interval, notes } = labelsOf(this);
    const frame = this.coefficients as DataFrame;
    const stub = frame.names.indexOf("estimate");
    const columns = Array.from(vectorsOf(tableOf(frame)), ([name, vector], j): TableColumn => {
      const values = frame.col(name).toArray() as (number | null)[];
      if (j < stub) return { heading: name, cells: view.cells(name, values, () => formatCells(vector)) };
      return { heading: name, cells: view.numbers(name, values), align: "right" };
    });
    return [
      heading(title),
      table(columns, { stub, notes: [`lower, upper: ${interval}`, ...notes], tight: true, indent: 2 }),
    ];
  }
}
