import type { MatrixInput } from "@ogive/aops";
import { readMatrix } from "@ogive/aops/internal";
import { counted } from "@ogive/display/internal";
import { checkOptions, checkString } from "@ogive/numeric/internal";
import type { CastTarget } from "../column/cast.ts";
import type { ColumnType, ColumnValues } from "../column/column-type.ts";
import { isColumnInput, vectorFrom, type ColumnInput, type ColumnOptions } from "../column/from-input.ts";
import { quoted } from "../column/value-text.ts";
import { floatVector } from "../column/vector.ts";
import type { RowFromRecords } from "../types/nested-rows.ts";
import type { AnyRow, NullOf, Stored } from "../types/row.ts";
import type { Level, LevelText } from "../types/schema.ts";
import type { OnlyColumns, RowFrom, Typed } from "../types/verb-rows.ts";
import { columnOf, frameOf, type Column, type DataFrame } from "./data-frame.ts";
import { tableFromJson } from "./json.ts";
import { tableFromMessage, type FrameMessage } from "./message.ts";
import { entriesOf, inColumn, makeTable, noSuchColumn, type NamedVector, type Table } from "./table.ts";

type Types = Readonly<Record<string, ColumnType>>;

/** The options of `dataFrame` and `fromRows`. */
export interface FrameOptions<T = Types> {
  /** Column types by name. Any other column gets the narrowest type that fits its values. */
  readonly types?: T | undefined;
  readonly title?: string | null | undefined;
}

/**
 * A column with a copy of the values. `null`, `undefined` and `NaN` are missing.
 *
 * @example
 * column(["lo", "hi"], { levels: ["lo", "hi"], ordered: true }).type; // => "categorical"
 * column([1.5, NaN], { unit: "kg" }); // => [1.5, null]
 */
export function column<T extends readonly unknown[] | null | undefined>(
  values: ColumnInput<T>,
  options: ColumnOptions & { readonly type: "list"; readonly items?: undefined },
): Column<Stored<NonNullable<T>[number]>[] | NullOf<T>>;
export function column<T>(
  values: ColumnInput<T>,
  options: ColumnOptions & { readonly items: CastTarget },
): Column<unknown[] | NullOf<T>>;
export function column<T, const L extends Level>(
  values: ColumnInput<T>,
  options: ColumnOptions & { readonly type?: "categorical"; readonly levels: readonly L[] },
): Column<LevelText<L> | NullOf<T>>;
export function column<T, K extends ColumnType>(
  values: ColumnInput<T>,
  options: ColumnOptions & { readonly type: K },
): Column<K extends "object" ? Stored<T> : ColumnValues[K] | NullOf<T>>;
export function column<T>(
  values: ColumnInput<T>,
  options: ColumnOptions & ({ readonly levels: readonly unknown[] } | { readonly ordered: true }),
): Column<string | NullOf<T>>;
export function column<T>(values: ColumnInput<T>, options?: ColumnOptions): Column<Stored<T>>;
export function column(values: ColumnInput, options: ColumnOptions = {}): Column {
  return columnOf(vectorFrom(values, options));
}

function tableFrom(
  columns: ReadonlyMap<string, unknown>,
  options: FrameOptions<unknown>,
  caller: string,
  nrow?: number,
): Table {
  checkOptions(options, ["types", "title"], caller);
  const types = new Map(entriesOf<ColumnType>(options.types ?? {}, "types"));
  for (const name of types.keys()) if (!columns.has(name)) throw noSuchColumn(name, columns.keys());
  const vectors = Array.from(columns, ([name, values]): NamedVector => [
    name,
    inColumn(name, () => vectorFrom(values, { type: types.get(name) })),
  ]);
  return makeTable(vectors, { nrow, title: checkString(options.title ?? "", "title") || undefined });
}

/**
 * A frame from equally long columns. Arrays are copied. Pass a `Map` to keep names such as `"2020"` in their order.
 *
 * @example
 * dataFrame({ name: ["Ada", "Bo"], age: [36, null] }).col("age").missingCount; // => 1
 */
export function dataFrame<C extends { [K in keyof C]: ColumnInput }, const T extends Types = Record<never, never>>(
  columns: C,
  options?: FrameOptions<T & OnlyColumns<T, RowFrom<C>>>,
): DataFrame<Typed<RowFrom<C>, NoInfer<T>>>;
export function dataFrame(columns: ReadonlyMap<string, ColumnInput>, options?: FrameOptions): DataFrame;
export function dataFrame(columns: unknown, options: FrameOptions = {}): DataFrame {
  if (Array.isArray(columns))
    throw new TypeError("dataFrame takes an object of columns. For an array of rows, use fromRows.");
  return frameOf(tableFrom(new Map(entriesOf(columns, "The argument of dataFrame")), options, "dataFrame"));
}

/**
 * A frame from row objects. Columns are in order of first appearance, and a property that a row lacks is missing.
 *
 * @example
 * fromRows([{ x: 1 }, { x: 2, y: "b" }]); // => { x: [1, 2], y: [null, "b"] }
 */
export function fromRows<R extends object, const T extends Types = Record<never, never>>(
  rows: Iterable<R>,
  options?: FrameOptions<T>,
): DataFrame<Typed<RowFromRecords<R>, NoInfer<T>>>;
export function fromRows(rows: Iterable<AnyRow>, options: FrameOptions = {}): DataFrame {
  if (!isColumnInput(rows)) throw new TypeError(`fromRows takes an array of row objects, not ${quoted(rows)}.`);
  const columns = new Map<string, unknown[]>();
  let nrow = 0;
  for (const row of rows) {
    if (typeof row !== "object" || row === null || Symbol.iterator in row) {
      throw new TypeError(`Row ${nrow} must be an object of values by name, not ${quoted(row)}.`);
    }
    for (const name of Object.keys(row)) {
      const values = columns.get(name) ?? columns.set(name, []).get(name)!;
      values[nrow] = row[name];
    }
    nrow++;
  }
  for (const values of columns.values()) values.length = nrow;
  if (nrow === 0) for (const name of Object.keys(options?.types ?? {})) columns.set(name, []);
  return frameOf(tableFrom(columns, options, "fromRows", nrow));
}

/**
 * A frame of `float64` columns from nested arrays or an ndarray. The names default to `X1`, `X2` and so on.
 *
 * @example
 * fromMatrix([[1, 2], [3, 4]], ["a", "b"]); // => { a: [1, 3], b: [2, 4] }
 */
export function fromMatrix<K extends string = string>(
  matrix: MatrixInput,
  names?: readonly K[],
): DataFrame<string extends K ? AnyRow : { [P in K]: number }> {
  const empty = { data: new Float64Array(0), rows: 0, columns: names?.length ?? 0 };
  const { data, rows, columns } = Array.isArray(matrix) && matrix.length === 0 ? empty : readMatrix(matrix);
  const chosen = names ?? Array.from({ length: columns }, (_, i) => `X${i + 1}`);
  if (!Array.isArray(chosen)) throw new TypeError(`names must be an array, not ${quoted(names)}.`);
  if (chosen.length !== columns) {
    throw new RangeError(
      `The matrix has ${counted(columns, "column")}, but names has ${counted(chosen.length, "name")}.`,
    );
  }
  const vectorAt = (position: number) =>
    floatVector(new Float64Array(rows).map((_, row) => data[row * columns + position]!));
  return frameOf(
    makeTable(
      chosen.map((name: string, position) => [name, vectorAt(position)]),
      { nrow: rows },
    ),
  );
}

/**
 * The frame that `toJSON` wrote, from that object or its JSON text. A newer format version is refused.
 *
 * @example
 * fromJSON(JSON.stringify(dataFrame({ x: [1, null] }))); // => { x: [1, null] }
 */
export function fromJSON(json: unknown): DataFrame {
  return frameOf(tableFromJson(json));
}

/**
 * The frame that `toMessage` sent, at the other end of `postMessage`. It takes over the message's arrays without a copy.
 *
 * @example
 * const { message, transfer } = dataFrame({ x: [1, null] }).toMessage();
 * fromMessage(structuredClone(message, { transfer })); // => { x: [1, null] }
 */
export function fromMessage<S = AnyRow>(message: FrameMessage<S>): DataFrame<S>;
export function fromMessage(message: unknown): DataFrame;
export function fromMessage(message: unknown): DataFrame {
  return frameOf(tableFromMessage(message));
}
