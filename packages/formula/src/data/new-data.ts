import { isAllMissing, type Table, unitsClash, type Vector, vectorNamed } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { columnsRead, type ColumnValue } from "../design/calculation.ts";
import type { Design } from "../design/design.ts";
import { levelLabel } from "../design/levels.ts";
import { TIME_UNITS, valueTypeOf } from "../design/quantity.ts";
import type { DesignVariable } from "../design/variable.ts";
import { blockRows } from "./block-rows.ts";
import { Evaluator } from "./evaluator.ts";
import { type ModelData, offsetOf } from "./model-data.ts";

const LEVELS_SHOWN = 8;
const KINDS = { number: "numbers", boolean: "booleans", text: "text" };

/** Rows of a model matrix. NaN marks what cannot be worked out for a missing value. */
export type MatrixRows = Pick<ModelData, "columns" | "offset" | "length">;

/**
 * The model matrix of new rows, with the levels, bases and centres that were learnt in the fit. To predict without
 * some blocks, and so without their columns, leave them out of `design`.
 */
export function newMatrixRows(design: Design<boolean>, table: Table): MatrixRows & Pick<ModelData, "blocks"> {
  const variables = [...design.predictors, ...design.offsets, ...design.blocks.flatMap((block) => block.variables)];
  for (const column of columnsRead(variables.map(({ value }) => value))) {
    const { name, type, timeUnit } = column;
    const vector = vectorNamed(table, name);
    checkSameUnit(column, vector);
    const isAlike = valueTypeOf(vector.type) === type && !TIME_UNITS[vector.type] === !timeUnit;
    if (isAlike || isAllMissing(vector)) continue;
    const kind = timeUnit ? "dates" : KINDS[type];
    throw new TypeError(`The column ${quoted(name)} held ${kind} in the fit, but is now of type ${vector.type}.`);
  }
  const data = new Evaluator(table);
  for (const variable of variables) checkKnownLevels(variable, data);
  const offset = offsetOf(design);
  const columns = design.columns.map(({ value }) => data.values(value));
  const blocks = design.blocks.map((block) => blockRows(block, data, ({ value }) => data.values(value)));
  return { columns, blocks, offset: offset && data.values(offset), length: table.nrow };
}

function checkSameUnit(fitted: ColumnValue, given: Vector): void {
  const [before, now] = [fitted, given].map(({ unit, formerUnit }) => unit ?? formerUnit ?? undefined);
  if (!unitsClash(before, now)) return;
  const problem = `The column ${quoted(fitted.name)} was in ${quoted(before!)} in the fit, but is now in ${quoted(now!)}`;
  if (fitted.unit && given.unit) throw new TypeError(`${problem}. Convert it first, as in toUnit(${quoted(before!)}).`);
  const scaled = `Those in ${quoted(given.unit ? before! : now!)} were multiplied or divided by a plain number`;
  throw new TypeError(`${problem}. ${scaled}: give their unit with withUnit, and use toUnit if it still differs.`);
}

function checkKnownLevels({ label, value, levels, columnType }: DesignVariable, data: Evaluator): void {
  const values = data.remember(value);
  if (!levels) return;
  const known = new Set(levels.flatMap((level) => level.values.map((member) => data.encode(member)))).add(NaN);
  const row = values.findIndex((entry) => !known.has(entry));
  if (row < 0) return;
  const level = quoted(levelLabel(data.decode(values[row]!, value.type), columnType));
  const shown = levels.slice(0, LEVELS_SHOWN).map((each) => quoted(each.label));
  const list = [...shown, ...(levels.length > LEVELS_SHOWN ? ["…"] : [])].join(", ");
  throw new RangeError(`${quoted(label)} has the new level ${level} in row ${row}. The fit knows ${list}.`);
}
