import type { ColumnType } from "@ogive/data-frame";
import {
  columnsRead,
  fromValues,
  groupRows,
  isAllMissing,
  isTemporalType,
  makeTable,
  type Table,
  take,
  unitsClash,
  valueReader,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { Scalar } from "../design/expressions.ts";
import type { NamedColumn } from "../design/contrasts.ts";
import type { Design } from "../design/design.ts";
import { levelLabel } from "../design/levels.ts";
import { type ColumnDescription, valueTypeOf } from "../design/quantity.ts";
import type { DesignVariable } from "../design/variable.ts";
import { blockRows } from "./block-rows.ts";
import { type ModelData, offsetOf } from "./model-data.ts";
import { RowValues } from "./row-values.ts";

const LEVELS_SHOWN = 8;
const KINDS = { number: "numbers", boolean: "booleans", text: "text" };

/** Rows of a model matrix. NaN marks what cannot be worked out for a missing value. */
export type MatrixRows = Pick<ModelData, "columns" | "offset" | "length">;

/**
 * The model matrix of new rows, with the levels, bases and centres that were learnt in the fit. To predict without
 * some blocks, and so without their columns, leave them out of `design`. Given `options`, it warns of rows
 * beyond the boundary knots of B-splines.
 */
export function newMatrixRows(
  design: Design<boolean>,
  table: Table,
  options?: WarningOptions,
): MatrixRows & Pick<ModelData, "blocks"> {
  const variables = [...design.predictors, ...design.offsets, ...design.blocks.flatMap((block) => block.variables)];
  const columns = columnsRead(variables.map(({ value }) => value)).map(
    (name) => [name, checkedColumn(name, design.sources.get(name)!, table)] as const,
  );
  const data = new RowValues(makeTable(columns, { nrow: table.nrow }));
  for (const variable of variables) checkKnownLevels(variable, data);
  if (options) for (const variable of design.predictors) warnOfExtrapolation(variable, data, options);
  const read = ({ value }: NamedColumn) => data.numbers(value);
  const offset = offsetOf(design);
  return {
    columns: design.columns.map(read),
    blocks: design.blocks.map((block) => blockRows(block, data, read)),
    offset: offset && data.numbers(offset),
    length: table.nrow,
  };
}

/** A column with no values may be of any type, and is given the one that it had in the fit. */
function checkedColumn(name: string, fitted: ColumnDescription, table: Table): Vector {
  const vector = vectorNamed(table, name);
  checkSameUnit(name, fitted, vector);
  if (isAllMissing(vector)) return take(fromValues([], fitted.type), new Int32Array(table.nrow).fill(-1));
  if (kindOf(vector.type) === kindOf(fitted.type)) return vector;
  const held = `The column ${quoted(name)} held ${kindOf(fitted.type)} in the fit`;
  throw new TypeError(`${held}, but is now of type ${vector.type}.`);
}

function kindOf(type: ColumnType): string | undefined {
  const valueType = valueTypeOf(type);
  return isTemporalType(type) ? "dates" : valueType && KINDS[valueType];
}

function checkSameUnit(name: string, fitted: ColumnDescription, given: Vector): void {
  const [before, now] = [fitted, given].map(({ unit, formerUnit }) => unit ?? formerUnit ?? undefined);
  if (!unitsClash(before, now)) return;
  const problem = `The column ${quoted(name)} was in ${quoted(before!)} in the fit, but is now in ${quoted(now!)}`;
  if (fitted.unit && given.unit) throw new TypeError(`${problem}. Convert it first, as in toUnit(${quoted(before!)}).`);
  const scaled = `Those in ${quoted(given.unit ? before! : now!)} were multiplied or divided by a plain number`;
  throw new TypeError(`${problem}. ${scaled}: give their unit with withUnit, and use toUnit if it still differs.`);
}

function warnOfExtrapolation(
  { label, value, trustedRange }: DesignVariable,
  data: RowValues,
  options: WarningOptions,
): void {
  if (!trustedRange) return;
  const count = data.numbers(value).filter((x) => x < trustedRange[0] || x > trustedRange[1]).length;
  if (count === 0) return;
  const problem = `${label} is beyond its boundary knots in ${counted(count, "row")}`;
  warn(options, "extrapolation", `${problem}, where its polynomials may swing wildly. ns() goes on as a line.`);
}

function checkKnownLevels({ label, value, levels, columnType }: DesignVariable, data: RowValues): void {
  const vector = data.vector(value);
  if (!levels) return;
  const known = new Set<unknown>(levels.flatMap(({ values }) => values)).add(null);
  const valueAt = valueReader(vector);
  const { firstRows } = groupRows([vector], data.table.nrow, "any");
  const row = firstRows.toSorted().find((first) => !known.has(valueAt(first)));
  if (row === undefined) return;
  const level = quoted(levelLabel(valueAt(row) as Scalar, columnType));
  const shown = levels.slice(0, LEVELS_SHOWN).map((each) => quoted(each.label));
  const list = [...shown, ...(levels.length > LEVELS_SHOWN ? ["…"] : [])].join(", ");
  throw new RangeError(`${quoted(label)} has the new level ${level} in row ${row}. The fit knows ${list}.`);
}
