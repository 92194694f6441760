import { logGamma } from "@ogive/special";
import { leastCost, mostCost } from "./network-bounds.ts";
import { closeTwoRows, type Closing, forEachColumn } from "./network-columns.ts";
import { type Arcs, firstAtLeast, PathMerger, type Paths } from "./network-paths.ts";

// Given its margins, a table's probability falls as its cost, the sum of log(count!), rises. The network algorithm
// (Mehta and Patel 1983) fills one column a stage; partial tables that leave the same row totals meet in one node.

/** What each kind of work counts for, in proportion to its time. Counting gives the same limit on every machine. */
const WORK = { factorial: 10, node: 300, bound: 4, cell: 5, arc: 10, keptArc: 30, path: 3, distinctPath: 25, line: 12 };
const MOST_WORK = 1e8;
/** Tables whose probabilities agree to this relative error are equally likely. */
const TIE = 1e-7;

interface Node {
  /** The row totals still to be placed, largest first. */
  rows: number[];
  /** Bounds on the cost of finishing the table. */
  least: number;
  most: number;
  /** The partial tables that are still undecided. */
  arcs: Arcs;
}

/** The nodes of a stage, by the row totals that are left in any order. */
function nodeFinder(
  start: number[],
  columns: number[],
  logFactorial: Float64Array,
  spend: (work: number) => void,
): { nodes: Map<number | string, Node>; find(left: number[]): Node } {
  const nodes = new Map<number | string, Node>();
  const rows = [...start];
  const fitsNumber = start.slice(1).reduce((product, row) => product * (row + 1), 1) <= Number.MAX_SAFE_INTEGER;
  const find = (left: number[]): Node => {
    for (let i = 0; i < left.length; i++) {
      let at = i;
      for (; at > 0 && rows[at - 1]! < left[i]!; at--) rows[at] = rows[at - 1]!;
      rows[at] = left[i]!;
    }
    let number = 0;
    for (let i = 1; i < rows.length; i++) number = number * (start[i]! + 1) + rows[i]!;
    if (!fitsNumber) spend(WORK.bound * WORK.cell * rows.length);
    const key = fitsNumber ? number : rows.join();
    let node = nodes.get(key);
    if (!node) {
      spend(WORK.node + WORK.bound * rows.length * columns.length);
      const most = Math.min(mostCost(rows, columns, logFactorial), mostCost(columns, rows, logFactorial));
      nodes.set(key, (node = { rows: [...rows], least: leastCost(rows, columns, logFactorial), most, arcs: [] }));
    }
    return node;
  };
  return { nodes, find };
}

/**
 * The probability, given these positive margins, of a table no likelier than the one with these cells. `effort` is the
 * share of the usual work after which it gives up, with a `RangeError`.
 */
export function tablesNoLikelier(cells: Float64Array, rowTotals: number[], columnTotals: number[], effort = 1): number {
  if (rowTotals.length > columnTotals.length) return tablesNoLikelier(cells, columnTotals, rowTotals, effort);
  if (rowTotals.length < 2) return 1;
  let allowance = effort * MOST_WORK;
  const spend = (work: number): void => {
    if ((allowance -= work) < 0)
      throw new RangeError(
        `The table is too large for an exact p-value. Pass ${effort > 1 ? "" : "exact: true to try for longer, or "}` +
          "simulations: 10000, or use chiSquareTest.",
      );
  };
  const descending = (a: number, b: number): number => b - a;
  const [start, columns] = [rowTotals.toSorted(descending), columnTotals.toSorted(descending)];
  const height = start.length;
  let n = start.reduce((a, b) => a + b);
  spend(WORK.factorial * start[0]!);
  const logFactorial = new Float64Array(start[0]! + 1).map((_, k) => logGamma(k + 1));
  const threshold = cells.reduce((cost, count) => cost + logFactorial[count]!, 0) - TIE;

  const empty: Paths = { costs: Float64Array.of(0), masses: Float64Array.of(1), tails: Float64Array.of(1, 0) };
  const merger = new PathMerger();
  const closing: Closing = { paths: empty, logFactorial, sum: 0, steps: 0 };
  let nodes: Node[] = [{ rows: start, least: 0, most: Infinity, arcs: [0, 0, 1, 0, 1] }];
  let sources = [empty];
  while (columns.length > 1) {
    const settled: Paths[] = [];
    const total = columns.pop()!;
    const logWays = logGamma(n + 1) - logGamma(total + 1) - logGamma(n - total + 1);
    const next = nodeFinder(start, columns, logFactorial, spend);
    for (const { rows, arcs } of nodes) {
      const paths = merger.merge(arcs, sources, (distinct) => spend(WORK.node + WORK.distinctPath * distinct));
      const logScale = rows.reduce((sum, row) => sum + logFactorial[row]!, -logWays);
      if (columns.length === 1) {
        // The last column is whatever is left, so every table is decided here.
        closing.paths = paths;
        const [a, b] = rows.slice(0, 2) as [number, number];
        forEachColumn([...rows.slice(2), a, b], total, height - 2, logFactorial, (_, cost, leftCost, needed) => {
          closing.steps = 0;
          closeTwoRows(closing, a, b, needed, threshold - cost - leftCost, logScale - cost - leftCost);
          spend(WORK.line + height + closing.steps);
        });
        continue;
      }
      const source = settled.push(paths) - 1;
      forEachColumn(rows, total, height, logFactorial, (left, cost, leftCost) => {
        const child = next.find(left);
        const chance = Math.exp(logScale - cost - leftCost);
        const to = firstAtLeast(paths.costs, threshold - cost - child.least);
        const from = firstAtLeast(paths.costs, threshold - cost - child.most, to);
        closing.sum += chance * paths.tails[to]!;
        const isKept = from < to && chance > 0;
        spend(WORK.arc + WORK.cell * height + (isKept ? WORK.keptArc + WORK.path * (to - from) : 0));
        if (isKept) child.arcs.push(source, from, to, cost, chance);
      });
    }
    n -= total;
    sources = settled;
    nodes = [...next.nodes.values()].filter(({ arcs }) => arcs.length > 0);
  }
  return Math.min(1, closing.sum);
}
