import type { DataFrame } from "@ogive/data-frame";
import { counted, type Document, heading, paragraph, table, type View } from "@ogive/display/internal";
import { Result, toJsonValue } from "@ogive/stats/internal";
import type { ImputeMethod } from "./options.ts";
import type { TraceTable } from "./trace.ts";

/** Rows of type `S` with no missing values, but in the columns to which `Methods` gives `"none"`. */
export type Completed<S, Methods = object> = {
  [Name in keyof S]: Name extends keyof Methods
    ? "none" extends Methods[Name]
      ? S[Name]
      : Exclude<S[Name], null>
    : Exclude<S[Name], null>;
};

/** What was done with one incomplete column. */
export type ColumnsTable = DataFrame<{ column: string; missing: number; method: ImputeMethod; predictors: string[] }>;

interface Findings<S> {
  readonly frames: readonly DataFrame<S>[];
  readonly trace: TraceTable;
  readonly columns: ColumnsTable;
  readonly iterations: number;
  readonly incomplete: number;
  readonly notes: readonly string[];
}

/** The result of `impute`. */
export class Imputation<S = Record<string, unknown>> extends Result {
  /** The `mean` and `sd` of each `column`'s imputed values, after each `iteration` of each `imputation`. Levels count from 0. */
  readonly trace: TraceTable;
  /** A row for each incomplete `column`: how many values were `missing`, its `method` and its `predictors`. */
  readonly columns: ColumnsTable;
  /** The number of rows, all of which are kept. */
  readonly n: number;
  /** Always 0. */
  readonly omitted: number = 0;
  readonly #findings: Findings<S>;

  /** @internal */
  constructor(findings: Findings<S>) {
    super();
    this.trace = findings.trace;
    this.columns = findings.columns;
    this.n = findings.frames[0]!.nrow;
    this.#findings = findings;
  }

  /** The completed frames. Fit the model to each, and `pool` the fits. */
  get frames(): DataFrame<S>[] {
    return [...this.#findings.frames];
  }

  /** What was done, without the frames and the trace. */
  override toJSON(): Record<string, unknown> {
    const { frames, iterations, incomplete, notes } = this.#findings;
    const { n, omitted } = this;
    return {
      imputations: frames.length,
      iterations,
      n,
      omitted,
      incomplete,
      columns: toJsonValue(this.columns.toRows()),
      notes: [...notes],
    };
  }

  protected toDocument(view: View): Document {
    const { frames, iterations, incomplete, notes } = this.#findings;
    const rows = this.columns.toRows();
    const text = (name: "column" | "method", words: string) => ({
      heading: words,
      cells: view.cells(
        name,
        rows.map((row) => row[name]),
        (cells) => cells,
      ),
    });
    const count = (words: string, counts: number[]) => ({
      heading: words,
      cells: counts.map(String),
      align: "right" as const,
    });
    const columns = [
      text("column", "Column"),
      count(
        "Missing",
        rows.map(({ missing }) => missing),
      ),
      text("method", "Method"),
      count(
        "Predictors",
        rows.map(({ predictors }) => predictors.length),
      ),
    ];
    return [
      heading(`Multiple imputation: ${counted(frames.length, "frame")}, after ${counted(iterations, "iteration")}`),
      ...(rows.length > 0 ? [table(columns)] : []),
      paragraph([`n = ${this.n}, of which ${incomplete} had a missing value`, ...notes]),
    ];
  }
}
