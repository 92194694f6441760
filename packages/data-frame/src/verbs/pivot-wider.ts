import { checkFunction, checkOptions, checkString } from "@ogive/numeric/internal";
import { chooseColumns, chooseSome } from "../choose/selector.ts";
import { fromValues } from "../column/from-values.ts";
import { valueReader, valuesOf } from "../column/read.ts";
import { checkWideSize } from "../column/storage.ts";
import { take, takeInt32 } from "../column/take.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { intVector, type Vector } from "../column/vector.ts";
import type { Expr } from "../expression/expr.ts";
import { toScalar } from "../expression/scalar.ts";
import { besideTime, literalInfo, unify } from "../expression/value-info.ts";
import { inColumn, makeTable, takeRows, vectorNamed, vectorsOf, type NamedVector, type Table } from "../frame/table.ts";
import { Choices } from "../kernels/choose.ts";
import { groupRows, type Grouping } from "../order/group-rows.ts";
import { Groups } from "../order/groups.ts";
import { drop, select } from "./columns.ts";
import { inRowOrder } from "./distinct.ts";
import { summarize } from "./expressions.ts";

/** Groups numbered in order of first appearance. */
function groupInOrder(table: Table): Grouping {
  const { ids, count, firstRows } = groupRows([...vectorsOf(table).values()], table.nrow, "any");
  const ordered = inRowOrder(firstRows, table.nrow);
  const renumbered = new Int32Array(count);
  ordered.forEach((row, group) => (renumbered[ids[row]!] = group));
  return { ids: takeInt32(renumbered, ids), count, firstRows: ordered };
}

/** A column's values as the names of columns. */
export function namesIn(vector: Vector): string[] {
  return valuesOf(vector).map((value) => (value === null ? "NA" : valueText(value, vector.type)));
}

export function pivotWider(table: Table, options: unknown): Table {
  checkOptions(
    options,
    ["namesFrom", "valuesFrom", "id", "fill", "aggregate", "namesPrefix", "namesSeparator"],
    "pivotWider",
  );
  const {
    namesFrom = "name",
    valuesFrom = "value",
    id,
    fill = null,
    aggregate,
    namesPrefix = "",
    namesSeparator = "_",
  } = options as Record<string, unknown>;
  const [prefix, separator] = [checkString(namesPrefix, "namesPrefix"), checkString(namesSeparator, "namesSeparator")];
  const nameColumns = chooseSome(table.columns, namesFrom, "namesFrom");
  const valueColumns = chooseSome(table.columns, valuesFrom, "valuesFrom");
  const used = [...nameColumns, ...valueColumns];
  const idTable = id === undefined ? drop(table, used) : select(table, chooseColumns(table.columns, id, "id", used));
  const nameTable = select(table, nameColumns);
  const [rows, columns] = [groupInOrder(idTable), groupInOrder(nameTable)];
  checkWideSize(rows.count, columns.count * (valueColumns.length + 1), "pivotWider");

  const everyCell = cellsOf(rows, columns);
  const [values, cells] =
    aggregate === undefined ? [table, everyCell] : aggregated(table, everyCell, valueColumns, aggregate);
  const sources = new Int32Array(rows.count * columns.count).fill(-1);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row]!;
    if (sources[cell]! >= 0) throw clash([idTable, nameTable], sources[cell]!, row);
    sources[cell] = row;
  }
  const labels = Array.from(vectorsOf(takeRows(nameTable, columns.firstRows)).values(), namesIn);
  const spread = valueColumns.flatMap((valueName) => {
    const pick = inColumn(valueName, () => picker(vectorNamed(values, valueName), fill));
    const start = (valueColumns.length > 1 ? valueName + separator : "") + prefix;
    return Array.from({ length: columns.count }, (_, column): NamedVector => [
      start + labels.map((texts) => texts[column]).join(separator),
      pick(sources.subarray(column * rows.count, (column + 1) * rows.count)),
    ]);
  });
  return makeTable([...takeRows(idTable, rows.firstRows).columns, ...spread], { nrow: rows.count, title: table.title });
}

/** The cell of the result that each row belongs in, counting down the columns. */
function cellsOf({ ids: rows, count }: Grouping, { ids: columns }: Grouping): Int32Array {
  const cells = new Int32Array(rows.length);
  for (let row = 0; row < cells.length; row++) cells[row] = columns[row]! * count + rows[row]!;
  return cells;
}

/** A row of summaries for each cell that has values, and those cells. */
function aggregated(
  table: Table,
  cells: Int32Array,
  names: readonly string[],
  aggregate: unknown,
): [Table, Int32Array] {
  checkFunction(aggregate, "aggregate");
  const groups = new Groups([intVector(cells)], table.nrow);
  const build = (c: (name: string) => Expr) =>
    new Map(names.map((name) => [name, (aggregate as (values: Expr) => unknown)(c(name))]));
  return [summarize(table, [], groups, build, {}), takeInt32(cells, groups.firstRows, false)];
}

/** Takes rows of `values`, with `fill` where there is none. */
function picker(values: Vector, fill: unknown): (rows: Int32Array) => Vector {
  const filler = besideTime(literalInfo(toScalar(fill, "fill")), [values]);
  if (filler.literal === null) return (rows) => take(values, rows);
  const choices = new Choices(
    [values, fromValues([filler.literal])],
    unify("combine", [{ ...values, extent: "row" }, filler]).type,
  );
  return (rows) => choices.take(rows.map((row) => (row < 0 ? choices.position(1, 0) : row)));
}

function clash(tables: readonly Table[], first: number, second: number): RangeError {
  const keys = tables.flatMap((table) =>
    Array.from(vectorsOf(table), ([name, vector]) => `${quoted(name)} = ${quoted(valueReader(vector)(first))}`),
  );
  return new RangeError(
    `pivotWider found more than one value for a cell: rows ${first} and ${second} both have ${keys.slice(-6).join(", ")}. ` +
      "Pass an aggregate such as (v) => v.mean(), or keep a column that tells them apart.",
  );
}
