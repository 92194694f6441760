import { DataFrame } from "@ogive/data-frame";
import {
  floatVector,
  levelsOf,
  makeTable,
  type Table,
  tableOf,
  takeRows,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { firstNaN, type Numbers, quoted, showValue, type WarningOptions } from "@ogive/numeric/internal";
import { arithmetic, type Calculation, columnsRead } from "../design/calculation.ts";
import type { NamedColumn } from "../design/contrasts.ts";
import { type Design, type DesignOptions, planDesign } from "../design/design.ts";
import { reportUndefined } from "../design/undefined-values.ts";
import { answerAll, completeRows } from "./answer.ts";
import { type BlockRows, blockRows } from "./block-rows.ts";
import { Evaluator } from "./evaluator.ts";
import { readWeights } from "./weights.ts";

const MOST_CELLS = 2 ** 30;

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
  options: DesignOptions<OneSided> & { weights?: string | Numbers },
): ModelData<OneSided> {
  if (!(frame instanceof DataFrame)) {
    throw new TypeError(`frame must be a data frame, not ${showValue(frame)}. Make one with dataFrame or fromRows.`);
  }
  let table = tableOf(frame);
  if (table.nrow === 0) throw new RangeError("The frame has no rows to fit.");
  const descriptions = new Map(
    Array.from(table.columns, ([name, vector]) => [name, { ...vector, levels: levelsOf(vector) }]),
  );
  const weights: NamedColumn[] = [];
  if (options.weights !== undefined) {
    let name = "(weights)";
    while (table.columns.has(name)) name += "'";
    table = makeTable([...table.columns, [name, floatVector(readWeights(options.weights, table))]]);
    weights.push({ name, value: { kind: "column", type: "number", name } });
  }

  const whole = new Evaluator(table);
  const design = answerAll(planDesign(formula, descriptions, options, weights), whole);
  const required = design.required.map(({ value }) => value);
  const rows = completeRows(required, whole);
  if (rows) checkDefined(design, whole, options);
  const data = rows ? new Evaluator(takeRows(narrowed(table, required), rows)) : whole;
  checkSize(data.nrow, design.columns.length);
  for (const { value } of design.predictors) data.remember(value);

  const finiteValues = ({ name, value }: NamedColumn) => {
    const values = data.values(value);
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
    weights: weights[0] && data.values(weights[0].value),
    rows,
    length: data.nrow,
    omitted: table.nrow - data.nrow,
    finiteValues,
  };
}

/** The sum of the formula's offsets. */
export function offsetOf({ offsets }: Design<boolean>): Calculation | undefined {
  return offsets.length > 0 ? offsets.map(({ value }) => value).reduce((a, b) => arithmetic("+", a, b)) : undefined;
}

function narrowed(table: Table, calculations: readonly Calculation[]): Table {
  const columns = columnsRead(calculations).map(({ name }) => [name, vectorNamed(table, name)] as const);
  return makeTable(columns, { nrow: table.nrow });
}

function checkSize(rows: number, columns: number): void {
  if (rows === 0) throw new RangeError("Every row has a missing value in some variable of the model.");
  if (rows * columns > MOST_CELLS) {
    throw new RangeError(`The model matrix would have ${rows} rows and ${columns} columns, which is too large.`);
  }
}

/** Only rows that no missing column has already left out are counted. */
function checkDefined({ required }: Design<boolean>, data: Evaluator, options: WarningOptions): void {
  const bare = required.map(({ value }) => value).filter(({ kind }) => kind === "column");
  for (const variable of required) {
    const values = data.values(variable.value);
    if (variable.value.kind === "column" || firstNaN(values) < 0) continue;
    const sources = columnsRead([variable.value, ...bare]).map((column) => data.values(column));
    const lost = values.filter((entry, i) => entry !== entry && sources.every((source) => !Number.isNaN(source[i])));
    reportUndefined(variable, lost.length, options);
  }
}
