import { checkFunction } from "@ogive/numeric/internal";
import { isColumnInput, vectorFrom } from "../column/from-input.ts";
import { fromValues } from "../column/from-values.ts";
import { valuesOf } from "../column/read.ts";
import { quoted } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";
import { ExprBase } from "../expression/expr-base.ts";
import { rowReader } from "../frame/rows.ts";
import { inColumn, makeTable, noSuchColumn, vectorNamed, vectorsOf, type Table } from "../frame/table.ts";

export type RowFunction<S, R> = (row: S, index: number) => R;

/** What the language, test runners and printers ask of any object. */
const PROBES = /^(then|toJSON|length|size|nodeType|tagName|hasAttribute|href|asymmetricMatch|inspect|[$@_].*)$/;

/** A prototype that throws for any name that a row does not have. */
function nameGuard(table: Table): object {
  return new Proxy(Object.prototype, {
    get(target, name, row) {
      if (typeof name === "symbol" || name in target || PROBES.test(name)) return Reflect.get(target, name, row);
      throw noSuchColumn(name, table.columns.keys());
    },
  });
}

export function forEachRow(
  table: Table,
  fn: unknown,
  verb: string,
  use: (result: unknown, index: number) => void = () => {},
): void {
  checkFunction(fn, `The argument of ${verb}`);
  const call = fn as RowFunction<object, unknown>;
  const read = rowReader(table, nameGuard(table));
  for (let index = 0; index < table.nrow; index++) {
    const row = read(index);
    try {
      use(call(row, index), index);
    } finally {
      Reflect.setPrototypeOf(row, Object.prototype);
    }
  }
}

export function mapRows(table: Table, fn: unknown, verb: string): Vector {
  const results: unknown[] = [];
  forEachRow(table, fn, verb, (result) => results.push(result));
  return fromValues(results);
}

/** 1 for each row where the function's result is truthy. */
export function maskRows(table: Table, predicate: unknown, verb: string): Uint8Array {
  const mask = new Uint8Array(table.nrow);
  forEachRow(table, predicate, verb, (result, index) => {
    if (result instanceof ExprBase)
      throw new TypeError(`${verb} takes a function of one row. For a column expression, use where.`);
    if (result instanceof Promise) throw new TypeError(`${verb} cannot wait for an async function.`);
    if (result) mask[index] = 1;
  });
  return mask;
}

export function addColumn(table: Table, name: string, values: unknown): Table {
  if (table.columns.has(name))
    throw new RangeError(`There is already a column ${quoted(name)}. To change it, use replaceColumn or mutate.`);
  const vector =
    typeof values === "function" ? mapRows(table, values, "addColumn") : inColumn(name, () => vectorFrom(values));
  return makeTable(
    [...table.columns, [name, vector]],
    table.columns.size === 0 && table.nrow === 0 ? { title: table.title } : table,
  );
}

export function replaceColumn(table: Table, name: string, values: unknown): Table {
  const old = vectorNamed(table, name);
  const vector =
    typeof values === "function"
      ? fromValues(valuesOf(old).map((value) => values(value)))
      : inColumn(name, () => vectorFrom(values));
  return makeTable(new Map(table.columns).set(name, vector), table);
}

/** A single value stands for a column of one row. */
export function mapColumns(table: Table, fn: (vector: Vector, name: string) => unknown): Table {
  const results = Array.from(vectorsOf(table), ([name, vector]) => {
    const result = fn(vector, name);
    return [name, isColumnInput(result) ? vectorFrom(result) : fromValues([result])] as const;
  });
  return makeTable(results, { title: table.title });
}
