import { counted } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import { vectorFrom, type ColumnInput } from "../column/from-input.ts";
import { isAllMissing } from "../column/read.ts";
import { rowsWhere } from "../column/take.ts";
import { withOwnStrings } from "../column/own-strings.ts";
import { quoted } from "../column/value-text.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { trueMask } from "../kernels/compare.ts";
import { Evaluator } from "../evaluate/evaluator.ts";
import type { Groups } from "../order/groups.ts";
import { buildColumns, buildCondition, isNode, type Built } from "../expression/build.ts";
import { expectCondition, expectSummary } from "../expression/value-info.ts";
import {
  checkLength,
  columnNamed,
  inColumn,
  keepRows,
  makeTable,
  takeRows,
  vectorsOf,
  type NamedVector,
  type Table,
} from "../frame/table.ts";

function maskFrom(values: ColumnInput, nrow: number): Vector {
  const mask = vectorFrom(values);
  if (lengthOf(mask) !== nrow)
    throw new RangeError(
      `The mask has ${counted(lengthOf(mask), "value")}, but the frame has ${counted(nrow, "row")}.`,
    );
  expectCondition({ type: mask.type, extent: "row", untyped: mask.type === "float64" && isAllMissing(mask) });
  return mask;
}

export function where(
  table: Table,
  keys: readonly string[],
  groups: Groups,
  build: unknown,
  options: WarningOptions,
): Table {
  checkOptions(options, ["onWarning"], "where");
  return keepRows(table, rowsMeeting(table, build, keys, groups));
}

/** The positions of the rows where a condition, or a ready mask, is true. */
export function rowsMeeting(table: Table, build: unknown, keys?: readonly string[], groups?: Groups): Int32Array {
  const condition = buildCondition(build, table.columns, keys);
  if (!isNode(condition)) return rowsWhere(trueMask(maskFrom(condition, table.nrow)));
  const evaluator = new Evaluator(table, groups);
  expectCondition(evaluator.infoOf(condition));
  return evaluator.rowsWhere(condition);
}

export function mutate(
  table: Table,
  keys: readonly string[],
  groups: Groups,
  build: unknown,
  options: WarningOptions,
): Table {
  checkOptions(options, ["onWarning"], "mutate");
  return assign(table, buildColumns(build, table.columns, "mutate", keys), groups);
}

export function assign(table: Table, built: readonly Built[], groups?: Groups): Table {
  const evaluator = new Evaluator(table, groups);
  const columns = new Map(table.columns);
  for (const [name, value] of built) {
    const column = inColumn(name, () => (isNode(value) ? evaluator.hold(value) : vectorFrom(value)));
    checkLength(name, column, table.nrow);
    columns.set(name, column);
  }
  return makeTable(columns, table);
}

export function summarize(
  table: Table,
  keys: readonly string[],
  groups: Groups,
  build: unknown,
  options: WarningOptions,
): Table {
  checkOptions(options, ["onWarning"], "summarize");
  const evaluator = new Evaluator(table, groups);
  const summaries = buildColumns(build, table.columns, "summarize", keys).map(([name, value]): NamedVector => {
    if (!isNode(value))
      throw new TypeError(`${quoted(name)} in summarize must be an expression or a single value, not a list.`);
    expectSummary(
      name,
      inColumn(name, () => evaluator.infoOf(value)),
    );
    return [name, withOwnStrings(evaluator.evaluate(value, "group"))];
  });
  return makeTable([...groupKeys(table, keys, groups), ...summaries], { nrow: groups.count, title: table.title });
}

/** The key columns with one row for each group. */
export function groupKeys(table: Table, keys: readonly string[], groups: Groups): NamedVector[] {
  const columns = new Map(keys.map((name) => [name, columnNamed(table, name)]));
  return [...vectorsOf(takeRows({ ...table, columns }, groups.firstRows, false))];
}
