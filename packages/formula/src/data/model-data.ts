import { DataFrame } from "@ogive/data-frame";
import {
  columnsRead,
  type ExprNode,
  floatVector,
  makeTable,
  numbersOf,
  type Table,
  tableOf,
  takeRows,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { type Numbers, quoted, showValue, sumOf, type WarningOptions } from "@ogive/numeric/internal";
import { apply } from "../design/expressions.ts";
import type { NamedColumn } from "../design/contrasts.ts";
import { type Design, type DesignOptions, planDesign } from "../design/design.ts";
import { reportUndefined, undefinedRows } from "../design/undefined-values.ts";
import { answerAll, completeRows } from "./answer.ts";
import { type BlockRows, blockRows } from "./block-rows.ts";
import { describeColumns } from "./describe-columns.ts";
import { RowValues } from "./row-values.ts";
import { readWeights } from "./weights.ts";

const MOST_CELLS = 2 ** 30;

/** The key of the only rows that may be used. As a symbol, it passes through any family's options unchecked. */
export const WITHIN: unique symbol = /* @__PURE__ */ Symbol("within");

/** The numbers that a model is fitted to: those of the rows that have no missing value. */
export interface ModelData<OneSided extends boolean = false> {
  readonly design: Design<OneSided>;
  /** The whole frame, with the rows that were left out. */
  readonly frame: DataFrame;
  /** The columns of the model matrix. Those that are plain columns of the frame share its storage. */
  readonly columns: readonly Float64Array[];
  /** One for each of the design's blocks. */
  readonly blocks: readonly BlockRows[];
  readonly offset: Float64Array | undefined;
  readonly weights: Float64Array | undefined;
  /** Where each row stands in the frame; `undefined` if none was left out. */
  readonly rows: Int32Array | undefined;
  readonly length: number;
  readonly omitted: number;
  /** Works out anything else on the same rows. An infinite value is an error. */
  finiteValues(column: NamedColumn): Float64Array;
}

export function modelData<OneSided extends boolean = false>(
  formula: string,
  frame: unknown,
  options: DesignOptions<OneSided> & { weights?: string | Numbers; [WITHIN]?: Int32Array | undefined },
): ModelData<OneSided> {
  checkFrame(frame);
  let table = tableOf(frame);
  if (table.nrow === 0) throw new RangeError("The frame has no rows to fit.");
  const descriptions = describeColumns(table);
  const alsoRequired = [...(options.alsoRequired ?? [])];
  const addRequired = (name: string, values: Float64Array) => {
    while (table.columns.has(name)) name += "'";
    table = makeTable([...table.columns, [name, floatVector(values)]]);
    alsoRequired.push(name);
    return name;
  };
  const weights =
    options.weights === undefined ? undefined : addRequired("(weights)", readWeights(options.weights, table));
  const within = options[WITHIN];
  if (within && within.length < table.nrow) {
    const flags = new Float64Array(table.nrow).fill(NaN);
    for (const row of within) flags[row] = 1;
    addRequired("(within)", flags);
  }

  const whole = new RowValues(table);
  const design = answerAll(planDesign(formula, descriptions, { ...options, alsoRequired }), whole);
  const required = design.required.map(({ value }) => value);
  const rows = completeRows(required, whole);
  if (rows) checkDefined(design, whole, options);
  const data = rows ? new RowValues(takeRows(narrowed(table, required), rows)) : whole;
  const { nrow } = data.table;
  checkSize(nrow, design.columns.length);
  for (const { value } of design.predictors) data.vector(value);

  const finiteValues = ({ name, value }: NamedColumn) => {
    const values = data.numbers(value);
    if (data.isFinite(values)) return values;
    const index = values.findIndex((entry) => !Number.isFinite(entry));
    throw new RangeError(
      `${quoted(name)} is ${values[index]} in row ${rows?.[index] ?? index}, so it cannot be fitted.`,
    );
  };
  const offset = offsetOf(design);
  return {
    design,
    frame,
    columns: design.columns.map(finiteValues),
    blocks: design.blocks.map((block) => blockRows(block, data, finiteValues)),
    offset: offset && finiteValues({ name: design.offsets.map(({ label }) => label).join(" + "), value: offset }),
    weights: weights === undefined ? undefined : numbersOf(vectorNamed(data.table, weights)),
    rows,
    length: nrow,
    omitted: table.nrow - nrow,
    finiteValues,
  };
}

export function checkFrame(frame: unknown): asserts frame is DataFrame {
  if (frame instanceof DataFrame) return;
  throw new TypeError(`frame must be a data frame, not ${showValue(frame)}. Make one with dataFrame or fromRows.`);
}

/** The sum of the formula's offsets. */
export function offsetOf({ offsets }: Design<boolean>): ExprNode | undefined {
  return offsets.length > 0 ? offsets.map(({ value }) => value).reduce((a, b) => apply("add", a, b)) : undefined;
}

function narrowed(table: Table, expressions: readonly ExprNode[]): Table {
  const columns = columnsRead(expressions).map((name) => [name, vectorNamed(table, name)] as const);
  return makeTable(columns, { nrow: table.nrow });
}

function checkSize(rows: number, columns: number): void {
  if (rows === 0) throw new RangeError("Every row has a missing value in some variable of the model.");
  if (rows * columns > MOST_CELLS) {
    throw new RangeError(`The model matrix would have ${rows} rows and ${columns} columns, which is too large.`);
  }
}

function checkDefined({ required }: Design<boolean>, data: RowValues, options: WarningOptions): void {
  for (const variable of undefinedRows(required)) {
    if (data.present(variable.value)) reportUndefined(variable, sumOf(data.numbers(variable.isUndefined)), options);
  }
}
