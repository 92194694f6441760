import type { DataFrame } from "@ogive/data-frame";
import { type ColumnName, tableOf, takeFloat64 } from "@ogive/data-frame/internal";
import type { Document, View } from "@ogive/display/internal";
import { checkBoolean, checkOptions, showValue, sumOf } from "@ogive/numeric/internal";
import { isFrame } from "../input/kinds.ts";
import { handingOutCopies } from "../print/copies.ts";
import { toJsonValue } from "../print/json.ts";
import { Result } from "../print/result.ts";
import { describeVariable } from "./describe.ts";
import { type Findings, tableOneDocument } from "./document.ts";
import { groupingOf } from "./groups.ts";
import { TABLE_ONE_OPTIONS, type TableOneOptions } from "./options.ts";
import { figuresFrame, type TableOneRow } from "./to-frame.ts";
import { chooseVariables } from "./variables.ts";

/** The characteristics of a sample, by group. `digits` and `format` name a variable, or `count`, `percent`, `pValue` or `smd`. */
export class TableOne extends Result {
  /** The table's columns, with the number of rows in each and the sum of their weights. */
  readonly groups: { group: string; n: number; weight: number }[];
  /** The number of rows that were used. */
  readonly n: number;
  /** The number that were left out for a missing group or weight. */
  readonly omitted: number;
  /** The columns that were passed over as identifiers, free text or lists. */
  readonly skipped: string[];
  readonly #findings: Findings;

  /** @internal */
  constructor(findings: Findings, n: number, skipped: string[]) {
    super();
    this.groups = findings.groups.map(({ label, n, weight = n }) => ({ group: label, n, weight }));
    this.n = n;
    this.omitted = findings.leftOut.noGroup + findings.leftOut.noWeight;
    this.skipped = skipped;
    this.#findings = findings;
    handingOutCopies(this);
  }

  /** The figures with all their digits: a row for each variable, level and group. */
  toFrame(): DataFrame<TableOneRow> {
    const { variables, groups } = this.#findings;
    return figuresFrame(
      variables,
      groups.map(({ label }) => label),
    );
  }

  /** The fields, and as `figures` the rows of `toFrame`. */
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), figures: toJsonValue(this.toFrame().toRows()) };
  }

  protected toDocument(view: View): Document {
    return tableOneDocument(this.#findings, view);
  }
}

/**
 * A paper's "Table 1": the mean and SD of each number, or its median and quartiles, and the count and percentage of
 * each level, in each group. It has missing counts, standardised differences, and tests that its notes name. With
 * propensity weights it is the balance table.
 *
 * @example
 * const trial = dataFrame({ arm: [..."aaabbb"], age: [50, 54, 58, 60, 64, 68] });
 * tableOne(trial, { by: "arm" }).toFrame().col("mean"); // => [59, 54, 64]
 */
export function tableOne<S, K extends string = string, L extends string = string>(
  frame: DataFrame<S>,
  options?: TableOneOptions<ColumnName<K, S>, ColumnName<L, S>>,
): TableOne;
export function tableOne(frame: DataFrame, options: TableOneOptions = {}): TableOne {
  if (!isFrame(frame))
    throw new TypeError(
      `tableOne takes a frame, not ${showValue(frame)}. Give any groups as by, and weights as weights.`,
    );
  checkOptions(options, TABLE_ONE_OPTIONS, "tableOne");
  const grouping = groupingOf(frame, options);
  const { by, groups, hasReference, leftOut, rows, weights } = grouping;
  const canCompare = groups.filter(({ role }) => role === "group").length > 1;
  const wants = (name: "tests" | "smd"): boolean => checkBoolean(options[name] ?? true, name) && canCompare;
  const wanted = { tests: wants("tests"), smd: wants("smd") };
  const { variables, skipped } = chooseVariables(tableOf(frame), rows, options);
  const findings = {
    ...wanted,
    by,
    byName: options.by,
    hasReference,
    leftOut,
    groups: groups.map(({ rows, ...group }) => ({
      ...group,
      n: rows.length,
      weight: weights && sumOf(takeFloat64(weights, rows)),
    })),
    variables: variables.map((variable) => describeVariable(variable, grouping, wanted, options)),
  };
  return new TableOne(findings, rows.length, skipped);
}
