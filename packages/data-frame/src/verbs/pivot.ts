import { checkBoolean, checkOptions, checkString } from "@ogive/numeric/internal";
import { chooseColumns } from "../choose/selector.ts";
import { concatVectors } from "../column/concat.ts";
import { valueReader, valuesOf } from "../column/read.ts";
import { checkSize } from "../column/storage.ts";
import { take, takeInt32 } from "../column/take.ts";
import { sharedValueLabels } from "../column/value-labels.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { describedAs, textVector, type Vector } from "../column/vector.ts";
import { Choices } from "../kernels/choose.ts";
import { fromValues } from "../column/from-values.ts";
import { toScalar } from "../expression/scalar.ts";
import { besideTime, literalInfo, unify } from "../expression/value-info.ts";
import { inColumn, makeTable, nameList, takeRows, vectorNamed, type NamedVector, type Table } from "../frame/table.ts";
import { groupRows, type Grouping } from "../order/group-rows.ts";
import { checkMeasures } from "../units/column-units.ts";
import { unitsClash } from "../units/convert-unit.ts";
import type { Unit } from "../units/unit-algebra.ts";
import { drop, select } from "./columns.ts";
import { inRowOrder } from "./distinct.ts";
import { dropMissing } from "./missing.ts";

export function pivotLonger(table: Table, pivoted: unknown, options: unknown): Table {
  checkOptions(options, ["namesTo", "valuesTo", "dropMissing"], "pivotLonger");
  const { namesTo = "name", valuesTo = "value", dropMissing: dropsMissing = false } = options as Record<string, string>;
  const names = chooseColumns(table.columns, pivoted, "pivotLonger");
  if (names.length === 0) throw new RangeError("pivotLonger needs the name of at least one column.");
  const parts = [...select(table, names).columns.values()];
  const rest = drop(table, names);
  const nrow = table.nrow * names.length;
  checkSize(nrow, rest.columns.size + 2, "pivotLonger");
  const [rows, codes, cells] = [new Int32Array(nrow), new Int32Array(nrow), new Int32Array(nrow)];
  for (let row = 0, at = 0; row < table.nrow; row++) {
    for (let code = 0; code < names.length; code++, at++) {
      rows[at] = row;
      codes[at] = code;
      cells[at] = code * table.nrow + row;
    }
  }
  const label = parts.every((part) => part.label === parts[0]!.label) ? parts[0]!.label : undefined;
  const values = describedAs(
    take(
      inColumn(valuesTo, () => concatVectors(parts)),
      cells,
      false,
    ),
    { unit: inColumn(valuesTo, () => stackedUnit(parts)), label, valueLabels: sharedValueLabels(parts) },
  );
  const added: NamedVector[] = [
    [checkString(namesTo, "namesTo"), textVector(codes, names)],
    [checkString(valuesTo, "valuesTo"), values],
  ];
  const long = makeTable([...takeRows(rest, rows, false).columns, ...added], { nrow, title: table.title });
  return checkBoolean(dropsMissing, "dropMissing") ? dropMissing(long, [valuesTo]) : long;
}

/** The unit that all the columns have. Heights and weights may be stacked, but not kilograms and pounds. */
function stackedUnit(parts: readonly Vector[]): Unit {
  checkMeasures(parts, "stack");
  const first = parts[0]?.unit;
  return parts.every(({ unit }) => unit && !unitsClash(unit, first)) ? first : undefined;
}

/** Groups numbered in order of first appearance. */
function groupInOrder(table: Table): Grouping {
  const { ids, count, firstRows } = groupRows([...table.columns.values()], table.nrow, "any");
  const ordered = inRowOrder(firstRows, table.nrow);
  const renumbered = new Int32Array(count);
  ordered.forEach((row, group) => (renumbered[ids[row]!] = group));
  return { ids: takeInt32(renumbered, ids), count, firstRows: ordered };
}

export function pivotWider(table: Table, options: unknown): Table {
  checkOptions(options, ["namesFrom", "valuesFrom", "id", "fill"], "pivotWider");
  const { namesFrom = "name", valuesFrom = "value", id, fill = null } = options as Record<string, unknown>;
  const [nameColumns, valueColumns] = [nameList(namesFrom, "namesFrom"), nameList(valuesFrom, "valuesFrom")];
  if (nameColumns.length === 0 || valueColumns.length === 0)
    throw new RangeError("namesFrom and valuesFrom must each name a column.");
  const rest = drop(table, [...nameColumns, ...valueColumns]);
  const [idTable, nameTable] = [
    id === undefined ? rest : select(table, nameList(id, "id")),
    select(table, nameColumns),
  ];
  const [rows, columns] = [groupInOrder(idTable), groupInOrder(nameTable)];
  checkSize(rows.count, columns.count * (valueColumns.length + 1), "pivotWider");

  const sources = new Int32Array(rows.count * columns.count).fill(-1);
  for (let row = 0; row < table.nrow; row++) {
    const cell = columns.ids[row]! * rows.count + rows.ids[row]!;
    if (sources[cell]! >= 0) throw clash([idTable, nameTable], sources[cell]!, row);
    sources[cell] = row;
  }
  const labels = Array.from(takeRows(nameTable, columns.firstRows).columns.values(), (vector) =>
    valuesOf(vector).map((value) => (value === null ? "NA" : valueText(value, vector.type))),
  );
  const spread = valueColumns.flatMap((valueName) => {
    const pick = inColumn(valueName, () => picker(vectorNamed(table, valueName), fill));
    return Array.from({ length: columns.count }, (_, column): NamedVector => {
      const name = [...(valueColumns.length > 1 ? [valueName] : []), ...labels.map((texts) => texts[column])].join("_");
      return [name, pick(sources.subarray(column * rows.count, (column + 1) * rows.count))];
    });
  });
  return makeTable([...takeRows(idTable, rows.firstRows).columns, ...spread], { nrow: rows.count, title: table.title });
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
  const keys = tables.flatMap(({ columns }) =>
    Array.from(columns, ([name, vector]) => `${quoted(name)} = ${quoted(valueReader(vector)(first))}`),
  );
  return new RangeError(
    `pivotWider found more than one value for a cell: rows ${first} and ${second} both have ${keys.slice(-6).join(", ")}. ` +
      "Summarize them first, or keep a column that tells them apart.",
  );
}
