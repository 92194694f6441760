import { validityOf } from "../../column/read.ts";
import { rowsWhere, take, takeInt32 } from "../../column/take.ts";
import type { Vector } from "../../column/vector.ts";
import { Evaluator } from "../../evaluate/evaluator.ts";
import { operationNode, postOrder, type ExprNode } from "../../expression/node.ts";
import { expectCondition } from "../../expression/value-info.ts";
import { makeTable, mapVectors, vectorNamed, type NamedVector, type Table } from "../../frame/table.ts";
import { trueMask } from "../../kernels/compare.ts";
import { orderKeys } from "../../kernels/order-keys.ts";
import { partitionRows } from "../../order/group-rows.ts";
import { numberKeys } from "../join-keys.ts";
import { comparable } from "./comparable.ts";
import { DominanceTree, type Inequality } from "./dominance-tree.ts";

export type Pairs = readonly [left: Int32Array, right: Int32Array];

/** About how many pairs are tested at a time. */
const BATCH = 2 ** 15;

/**
 * Finds the pairs of rows for which all the conditions hold. Equalities split the rows into groups, inequalities are
 * looked up in a tree, and any other condition is tested on what those leave.
 */
export class PairSearch {
  readonly #sides: readonly [Table, Table];
  /** For each side, 1 where a row may have a match. */
  readonly #eligible: readonly Uint8Array[];
  readonly #equalities: Vector[] = [];
  readonly #inequalities: Inequality[] = [];
  readonly #rest: ExprNode | undefined;
  readonly #groupOf: Int32Array;
  readonly #offsets: Int32Array;
  readonly #tree: DominanceTree;

  /** The tables hold the conditions' operands, under names that differ. */
  constructor(left: Table, right: Table, conditions: readonly ExprNode[]) {
    this.#sides = [left, right];
    this.#eligible = this.#sides.map(({ nrow }) => new Uint8Array(nrow).fill(1));
    checkConditions(this.#sides, conditions);
    const rest = conditions.filter((condition) => !this.#index(condition));
    this.#rest = rest.length > 0 ? rest.reduce((a, b) => operationNode({ op: "and" }, a, b)) : undefined;

    const numbers = numberKeys(left, right, this.#equalities);
    const candidates = rowsWhere(this.#eligible[1]!);
    const ids = candidates.map((row) => numbers.right[row]! - numbers.min);
    const { rows, offsets } = partitionRows({ ids, count: numbers.span });
    this.#groupOf = numbers.left.map((number) => number - numbers.min);
    this.#offsets = offsets;
    this.#tree = new DominanceTree(takeInt32(candidates, rows, false), offsets, this.#inequalities);
  }

  /** Numbers that add up to the number of pairs from a left row on. Where the index alone decides, none is made. */
  *counts(first: number): Generator<number, void> {
    const { runs } = this.#tree;
    if (this.#rest) for (const [rows] of this.batches(first)) yield rows.length;
    else for (let row = first; row < this.#sides[0].nrow; row++) yield totalLength(runs, this.#search(row));
  }

  /** 1 for each left row that has a match. */
  matched(): Uint8Array {
    const mask = new Uint8Array(this.#sides[0].nrow);
    if (!this.#rest) return mask.map((_, row) => +(this.#search(row, 1) > 0));
    for (const [rows] of this.batches()) for (let i = 0; i < rows.length; i++) mask[rows[i]!] = 1;
    return mask;
  }

  /** The matching pairs in left order, some left rows at a time. */
  *batches(first = 0): Generator<Pairs, void> {
    const { rows, runs } = this.#tree;
    const lefts = new Int32Array(BATCH + rows.length);
    const rights = lefts.slice();
    for (let row = first, size = 0, { nrow } = this.#sides[0]; row < nrow; row++) {
      size = spreadRuns(row, rows, runs, this.#search(row), lefts, rights, size);
      if (size === 0 || (size < BATCH && row + 1 < nrow)) continue;
      const pairs = this.#passing([lefts.subarray(0, size), rights.subarray(0, size)]);
      if (pairs[0].length > 0) yield pairs;
      size = 0;
    }
  }

  #search(row: number, enough?: number): number {
    if (!this.#eligible[0]![row]) return 0;
    const group = this.#groupOf[row]!;
    return this.#tree.search(row, this.#offsets[group]!, this.#offsets[group + 1]!, enough);
  }

  /** A copy of the pairs for which the rest of the conditions hold. */
  #passing(pairs: Pairs): Pairs {
    if (!this.#rest) return [pairs[0].slice(), pairs[1].slice()];
    const columns = postOrder([this.#rest]).flatMap((node): NamedVector[] => {
      const operand = this.#operand(node);
      return operand ? [[operand.name, take(operand.vector, pairs[operand.side]!, false)]] : [];
    });
    const kept = new Evaluator({ columns: new Map(columns), nrow: pairs[0].length }).rowsWhere(this.#rest);
    return [takeInt32(pairs[0], kept, false), takeInt32(pairs[1], kept, false)];
  }

  #operand(node: ExprNode): { name: string; side: number; vector: Vector } | undefined {
    if (node.op !== "column") return undefined;
    const side = this.#sides.findIndex(({ columns }) => columns.has(node.name));
    return { name: node.name, side, vector: vectorNamed(this.#sides[side]!, node.name) };
  }

  #restrict(side: number, mask: Uint8Array | undefined): void {
    const eligible = this.#eligible[side]!;
    if (mask) for (let row = 0; row < mask.length; row++) eligible[row]! &= mask[row]!;
  }

  /** Says whether the index could take the condition over. */
  #index(condition: ExprNode): boolean {
    const own = this.#operand(condition);
    if (own) this.#restrict(own.side, trueMask(own.vector));
    if (!/^(eq|[gl][te])$/.test(condition.op)) return own !== undefined;
    const [x, y] = condition.args.map((arg) => this.#operand(arg));
    if (!x || !y) return false;
    for (const { side, vector } of [x, y]) this.#restrict(side, validityOf(vector.storage));
    const stacked = comparable(x.side === 0 ? [x.vector, y.vector] : [y.vector, x.vector], condition.op !== "eq");
    if (!stacked) return false;
    if (condition.op === "eq") this.#equalities.push(stacked);
    else {
      const leftIsGreater = condition.op.startsWith("g") === (x.side === 0);
      const keys = leftIsGreater ? orderKeys(stacked) : orderKeys(stacked).map((key) => -key);
      const { nrow } = this.#sides[0];
      this.#inequalities.push({ bounds: keys, keys: keys.subarray(nrow), strict: condition.op.endsWith("t") });
    }
    return true;
  }
}

/** Tries the conditions on one value of each operand, so that a wrong type or unit is an error even if nothing matches. */
function checkConditions(sides: readonly Table[], conditions: readonly ExprNode[]): void {
  const example = (vector: Vector, nrow: number) =>
    take(vector, Int32Array.of(validityOf(vector.storage)?.indexOf(1) ?? (nrow > 0 ? 0 : -1)));
  const columns = sides.flatMap((side) => [...mapVectors(side, (vector) => example(vector, side.nrow)).columns]);
  const evaluator = new Evaluator(makeTable(columns, { nrow: 1 }));
  for (const condition of conditions) expectCondition(evaluator.infoOf(condition), "joinWhere");
}

function totalLength(runs: Int32Array, length: number): number {
  let total = 0;
  for (let i = 0; i < length; i += 2) total += runs[i + 1]! - runs[i]!;
  return total;
}

/** Writes the pairs of a left row with the rows in its runs, from `at` on, and gives their end. */
function spreadRuns(
  left: number,
  rows: Int32Array,
  runs: Int32Array,
  length: number,
  lefts: Int32Array,
  rights: Int32Array,
  at: number,
): number {
  for (let i = 0; i < length; i += 2) {
    for (let place = runs[i]!, end = runs[i + 1]!; place < end; place++) {
      lefts[at] = left;
      rights[at++] = rows[place]!;
    }
  }
  return at;
}
