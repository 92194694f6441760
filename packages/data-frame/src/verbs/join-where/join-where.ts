import { checkSize } from "../../column/storage.ts";
import { rowsWhere } from "../../column/take.ts";
import { Evaluator } from "../../evaluate/evaluator.ts";
import type { ExprNode } from "../../expression/node.ts";
import { keepRows, makeTable, takeRows, type Table } from "../../frame/table.ts";
import { sideBySide } from "../join.ts";
import { PairSearch, type Pairs } from "./pair-search.ts";
import { planJoinWhere } from "./plan.ts";

/** The most pairs to hold before it is known that the result fits. */
const MOST_UNCOUNTED = 2 ** 23;

export function joinWhere(left: Table, right: Table, build: unknown, options: unknown): Table {
  const { how, suffix, operands, conditions } = planJoinWhere(left.columns, right.columns, build, options);
  const search = new PairSearch(evaluated(left, operands[0]), evaluated(right, operands[1]), conditions);
  if (how === "semi") return keepRows(left, rowsWhere(search.matched()));
  if (how === "anti") return keepRows(left, rowsWhere(search.matched().map((found) => 1 - found)));

  const check = (rows: number) =>
    checkSize(rows, left.columns.size + right.columns.size, "joinWhere", " Narrow the condition.", "at least ");
  const batches = matchingPairs(search, check);
  const lonelyLeft = how === "left" || how === "full" ? unmatched(batches, 0, left.nrow) : new Int32Array(0);
  const lonelyRight = how === "right" || how === "full" ? unmatched(batches, 1, right.nrow) : new Int32Array(0);
  const total = batches.reduce((sum, [rows]) => sum + rows.length, lonelyLeft.length + lonelyRight.length);
  check(total);
  const [leftRows, rightRows] = merged(batches, lonelyLeft, total);
  rightRows.set(lonelyRight, total - lonelyRight.length);
  return sideBySide(takeRows(left, leftRows), takeRows(right, rightRows), suffix);
}

function evaluated(table: Table, operands: ReadonlyMap<string, ExprNode>): Table {
  const evaluator = new Evaluator(table);
  return makeTable(
    Array.from(operands, ([name, node]) => [name, evaluator.evaluate(node)]),
    table,
  );
}

/** All the pairs. Once there are many, the rest are counted and checked before any more are kept. */
function matchingPairs(search: PairSearch, check: (rows: number) => void): Pairs[] {
  const kept: Pairs[] = [];
  let total = 0;
  for (const batch of search.batches()) {
    kept.push(batch);
    if (total > MOST_UNCOUNTED) continue;
    total += batch[0].length;
    if (total > MOST_UNCOUNTED) for (const count of search.counts(batch[0].at(-1)! + 1)) check((total += count));
  }
  return kept;
}

function unmatched(batches: readonly Pairs[], side: 0 | 1, nrow: number): Int32Array {
  const lonely = new Uint8Array(nrow).fill(1);
  for (const { [side]: rows } of batches) for (let i = 0; i < rows.length; i++) lonely[rows[i]!] = 0;
  return rowsWhere(lonely);
}

/** The pairs in left order and then right order, with the lonely left rows among them, and -1 for no row. */
function merged(batches: readonly Pairs[], lonely: Int32Array, total: number): Pairs {
  const leftRows = new Int32Array(total).fill(-1);
  const rightRows = leftRows.slice();
  let [at, next] = [0, 0];
  for (const [lefts, rights] of batches) {
    for (let i = 0; i < lefts.length;) {
      const row = lefts[i]!;
      while (next < lonely.length && lonely[next]! < row) leftRows[at++] = lonely[next++]!;
      const start = at;
      let ascends = true;
      for (; i < lefts.length && lefts[i] === row; i++) {
        ascends &&= at === start || rightRows[at - 1]! < rights[i]!;
        leftRows[at] = row;
        rightRows[at++] = rights[i]!;
      }
      if (!ascends) rightRows.subarray(start, at).sort();
    }
  }
  leftRows.set(lonely.subarray(next), at);
  return [leftRows, rightRows];
}
