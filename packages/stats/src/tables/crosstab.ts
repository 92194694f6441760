import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName, ColumnSelector } from "@ogive/data-frame/internal";
import {
  chooseColumns,
  floatVector,
  frameOf,
  makeTable,
  type NamedVector,
  tableOf,
  take,
  valuesOf,
} from "@ogive/data-frame/internal";
import type { TableOptions, TextOptions } from "@ogive/display";
import {
  type Document,
  formatColumn,
  formatFixed,
  paragraph,
  table as tableBlock,
  type TableColumn,
  type View,
} from "@ogive/display/internal";
import type { MissingPolicy, Numbers } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkOptions } from "@ogive/numeric/internal";
import { countVector } from "../distribution/frequencies.ts";
import { categorize, readVector } from "../input/categories.ts";
import { isFrame } from "../input/kinds.ts";
import type { Values } from "../input/types.ts";
import { readWeights } from "../input/weights.ts";
import { handingOutCopies } from "../print/copies.ts";
import { Result } from "../print/result.ts";
import { omittedNote, type RowCounts } from "../print/row-counts.ts";
import { freeName } from "../summary/kind.ts";
import {
  axisLabels,
  type CrossCounts,
  flatTable,
  type ProportionsOf,
  proportionsOf,
  subscriptsOf,
} from "./crosstab-layout.ts";
import { tabulate } from "./tabulate.ts";

/** The options of {@link crosstab}. */
export interface CrosstabOptions<Name extends string = string> {
  /** What each row adds to its cell, or the name of the frame's column that says so; 1 by default. */
  weights?: Numbers | Name;
  /** As elsewhere, or `"include"` to give missing values a last level of their own. */
  missing?: MissingPolicy | "include";
}

/** How a crosstab is shown. `digits` and `format` name a column by its level, or all as `count` or `proportion`. */
export interface CrosstabFormat extends Omit<TableOptions, "labels"> {
  /** Shows these proportions instead of the counts. */
  proportions?: ProportionsOf;
  /** Whether to add a row and a column of totals; true by default. */
  totals?: boolean;
}

/** Counts of the combinations of two or more variables. */
export class Crosstab extends Result<CrosstabFormat, CrosstabFormat & TextOptions> {
  /** The variables: that of the rows, that of the columns, and those of any layers. */
  readonly names: string[];
  /** The values along each axis, sorted. */
  readonly levels: unknown[][];
  /** The counts, with an axis for each variable. */
  readonly counts: NdArray;
  /** The number of rows that were counted. */
  readonly n: number;
  /** The number of rows that were left out for missing values. */
  readonly omitted: number;
  readonly #table: CrossCounts;

  /** @internal */
  constructor(table: CrossCounts, { n, omitted }: RowCounts) {
    super();
    this.names = [...table.names];
    this.levels = table.levels.map(valuesOf);
    this.counts = withNames(wrapReal(table.counts, table.shape), axisLabels(table));
    this.n = n;
    this.omitted = omitted;
    this.#table = table;
    handingOutCopies(this);
  }

  /** The counts as shares of their row or column within each layer, or of the whole table. */
  proportions(margin: ProportionsOf = "total"): NdArray {
    const shares = proportionsOf(this.#table, checkChoice(margin, ["row", "column", "total"], "margin"));
    return withNames(wrapReal(shares, [...this.#table.shape]), axisLabels(this.#table));
  }

  /** A frame with a row for each cell: its levels and its `count`, and with `proportions` also its `proportion`. */
  toFrame(options: { proportions?: ProportionsOf } = {}): DataFrame {
    checkOptions(options, ["proportions"], "toFrame");
    const { counts, names, levels, shape } = this.#table;
    const cells = Array.from(counts, (_, at) => subscriptsOf(at, shape));
    const keys = names.map((name, axis): NamedVector => [
      name,
      take(
        levels[axis]!,
        Int32Array.from(cells, (cell) => cell[axis]!),
      ),
    ]);
    const figures: NamedVector[] = [[freeName("count", names, "_1"), countVector(counts.slice())]];
    if (options.proportions !== undefined) {
      const margin = checkChoice(options.proportions, ["row", "column", "total"], "proportions");
      figures.push([freeName("proportion", names, "_1"), floatVector(proportionsOf(this.#table, margin))]);
    }
    return frameOf(makeTable([...keys, ...figures]));
  }

  protected override ownOptions(): string[] {
    return ["proportions", "totals"];
  }

  protected toDocument(view: View<CrosstabFormat>): Document {
    const { proportions, totals = true } = view.options;
    const { stub, body } = flatTable(this.#table, checkBoolean(totals, "totals"), proportions);
    const areWhole = !proportions && this.#table.counts.every(Number.isInteger);
    const columns = body.map(({ heading, values }): TableColumn => {
      const name = view.nameOr(heading, proportions ? "proportion" : "count");
      const cells = areWhole
        ? view.cells(name, values, formatColumn)
        : view.numbers(name, values, () => (proportions ? values.map(shareText) : formatColumn(values)));
      return { heading, cells, align: "right" };
    });
    return [tableBlock([...stub, ...columns], { stub: stub.length }), paragraph(omittedNote(this))];
  }
}

function shareText(share: number): string | null {
  return Number.isNaN(share) ? null : formatFixed(share, 3);
}

function namedSamples(first: unknown, second: unknown): [string, unknown][] {
  if (!isFrame(first)) return Object.entries({ x: first, y: second });
  const names = chooseColumns(tableOf(first).columns, second, "crosstab");
  if (new Set(names).size < Math.max(2, names.length))
    throw new RangeError("crosstab needs two or more different columns. For one, use frequencies.");
  return names.map((name) => [name, first.col(name)]);
}

/**
 * Counts the rows with each combination of values: the first name gives the table's rows, the second its columns, and
 * any others its layers. It also takes two samples. A categorical keeps the order of its levels, and its empty ones.
 *
 * @example
 * const pets = dataFrame({ kind: ["cat", "dog", "cat"], home: ["flat", "house", "flat"] });
 * crosstab(pets, ["kind", "home"]).counts; // => [[2, 0], [0, 1]]
 */
export function crosstab<S = never, K extends string = string, W extends string = string>(
  data: DataFrame<S> | Values,
  namesOrY: [S] extends [never] ? Values : ColumnSelector | readonly (ColumnName<K, S> | ColumnSelector)[],
  options?: CrosstabOptions<ColumnName<W, S>>,
): Crosstab;
export function crosstab(first: unknown, second: unknown, options: CrosstabOptions = {}): Crosstab {
  checkOptions(options, ["weights", "missing"], "crosstab");
  const missing = checkChoice(options.missing ?? "skip", ["skip", "include", "propagate", "error"], "missing");
  const samples = namedSamples(first, second);
  const variables = samples.map(([name, values]) => categorize(readVector(values, name)));
  const weights = readWeights(first, options, variables[0]!.ids.length);
  const { counts, positions, skipped } = tabulate(variables, {
    weights,
    keepEmpty: true,
    keepMissing: missing === "include",
  });
  if (skipped > 0 && missing === "error")
    throw new RangeError(`The data have a missing value or weight in ${skipped} of their rows.`);
  return new Crosstab(
    {
      counts: skipped > 0 && missing === "propagate" ? counts.fill(NaN) : counts,
      names: samples.map(([name]) => name),
      levels: variables.map(({ levels }, axis) => take(levels, positions[axis]!)),
      shape: positions.map(({ length }) => length),
    },
    { n: variables[0]!.ids.length - skipped, omitted: skipped },
  );
}
