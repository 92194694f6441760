import { checkChoice, checkOptions, indexRange } from "@ogive/numeric/internal";
import { chooseColumns, type ColumnChoice } from "../choose/selector.ts";
import { validityOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { Evaluator } from "../evaluate/evaluator.ts";
import type { Groups } from "../order/groups.ts";
import { columnNode, literalNode, operationNode, type ExprNode } from "../expression/node.ts";
import { toScalar } from "../expression/scalar.ts";
import { columnNamed, keepRows, namesOf, vectorNamed, type Table } from "../frame/table.ts";
import { presentTest } from "../sieve/column-tests.ts";
import { allOfTests, rowsPassing } from "../sieve/row-tests.ts";
import { changeColumns } from "./columns.ts";

/** The options of `fill`. */
export interface FillOptions {
  /** Whether a gap takes the value above it, the value below it, or one and failing that the other. Default `"down"`. */
  readonly direction?: "down" | "up" | "downup" | "updown" | undefined;
}

/** The rows with no missing value in the named columns, or in any if none is named. */
function completeRows(table: Table, names: readonly ColumnChoice[]): Int32Array {
  const chosen = names.length > 0 ? chooseColumns(table.columns, names, "dropMissing") : namesOf(table);
  return rowsPassing(allOfTests(chosen.map((name) => presentTest(columnNamed(table, name)))), table.nrow);
}

export function completeMask(table: Table, names: readonly ColumnChoice[]): Uint8Array {
  const [mask, rows] = [new Uint8Array(table.nrow), completeRows(table, names)];
  for (let i = 0; i < rows.length; i++) mask[rows[i]!] = 1;
  return mask;
}

export function dropMissing(table: Table, names: readonly ColumnChoice[]): Table {
  return keepRows(table, completeRows(table, names));
}

export function fillMissing(table: Table, values: unknown): Table {
  const evaluator = new Evaluator(table);
  return changeColumns(table, values, "fillMissing", (_, value, name) => evaluator.evaluate(fillerNode(name, value)));
}

/** A column with a value in place of its missing ones. */
export function fillerNode(name: string, value: unknown): ExprNode {
  return operationNode({ op: "coalesce" }, columnNode(name), literalNode(toScalar(value, "The value")));
}

export function fill(table: Table, groups: Groups, names: unknown, options: FillOptions): Table {
  checkOptions(options, ["direction"], "fill");
  const direction = checkChoice(options.direction ?? "down", ["down", "up", "downup", "updown"], "direction");
  const columns = new Map(table.columns);
  for (const name of chooseColumns(table.columns, names, "fill")) {
    let vector = vectorNamed(table, name);
    for (const pass of direction.match(/down|up/g)!) {
      const valid = validityOf(vector.storage);
      if (valid) vector = take(vector, carriedRows(valid, groups, pass === "up"));
    }
    columns.set(name, vector);
  }
  return { ...table, columns };
}

/** For each row, the nearest row of its group on one side that has a value, or -1. */
function carriedRows(valid: Uint8Array, { ids, count }: Groups, upward: boolean): Int32Array {
  const latest = new Int32Array(count).fill(-1);
  const rows = indexRange(0, valid.length);
  for (let i = 0; i < rows.length; i++) {
    const row = upward ? rows.length - 1 - i : i;
    if (valid[row]) latest[ids[row]!] = row;
    else rows[row] = latest[ids[row]!]!;
  }
  return rows;
}
