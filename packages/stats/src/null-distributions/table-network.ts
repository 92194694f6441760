import { logGamma } from "@ogive/special";

// Given its margins, a table's probability falls as its cost, the sum of log(count!), rises. The network algorithm
// (Mehta and Patel 1983) fills one column a stage; partial tables that leave the same row totals meet in one node.

const MAX_ARCS = 6e7;
const MAX_PATHS = 8e6;
/** Tables whose probabilities agree to this relative error are equally likely. */
const TIE = 1e-7;

interface Node {
  /** The row totals still to be placed, largest first. */
  rows: number[];
  /** Bounds on the cost of finishing the table. */
  least: number;
  most: number;
  /** The cost and probability of each partial table that is still undecided. */
  costs: number[];
  masses: number[];
}

function tooLarge(): RangeError {
  return new RangeError("The table is too large for an exact p-value. Pass simulations: 10000, or use chiSquareTest.");
}

/** The Lagrangian bound whose multipliers are the logarithms of the expected counts. */
function leastCost(rows: number[], columns: number[], logFactorial: Float64Array): number {
  const n = columns.reduce((a, b) => a + b);
  let cost = 0;
  for (const row of rows) {
    if (row === 0) break;
    for (const column of columns) {
      const expected = (row * column) / n;
      const count = Math.floor(expected);
      cost += logFactorial[count]! + (expected - count) * Math.log(expected);
    }
  }
  return cost;
}

/** Each total piled into the largest cells that the other margin allows, ignoring the other totals. */
function mostCost(totals: number[], capacities: number[], logFactorial: Float64Array): number {
  let cost = 0;
  for (let left of totals) {
    for (const capacity of capacities) {
      const count = Math.min(left, capacity);
      cost += logFactorial[count]!;
      left -= count;
    }
  }
  return cost;
}

/** A node's paths by rising cost with equal ones merged, and the probability of those from each position on. */
function settle(node: Node): { costs: number[]; masses: number[]; tails: Float64Array } {
  const costs: number[] = [];
  const masses: number[] = [];
  for (const i of Array.from(node.costs.keys()).sort((a, b) => node.costs[a]! - node.costs[b]!)) {
    if (costs.length > 0 && node.costs[i]! - costs.at(-1)! < TIE / 1000) masses[masses.length - 1]! += node.masses[i]!;
    else {
      costs.push(node.costs[i]!);
      masses.push(node.masses[i]!);
    }
  }
  const tails = new Float64Array(costs.length + 1);
  for (let i = costs.length - 1; i >= 0; i--) tails[i] = tails[i + 1]! + masses[i]!;
  return { costs, masses, tails };
}

function firstAtLeast(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Visits each way to take `total` from `rows`, with what is left and the costs of the taken and the left counts. */
function forEachColumn(
  rows: number[],
  total: number,
  logFactorial: Float64Array,
  visit: (left: number[], cost: number, leftCost: number) => void,
): void {
  const left = [...rows];
  const fill = (i: number, needed: number, available: number, cost: number, leftCost: number): void => {
    if (i === rows.length) return visit(left, cost, leftCost);
    const row = rows[i]!;
    for (let count = Math.max(0, needed - (available - row)); count <= Math.min(row, needed); count++) {
      left[i] = row - count;
      fill(i + 1, needed - count, available - row, cost + logFactorial[count]!, leftCost + logFactorial[row - count]!);
    }
  };
  fill(
    0,
    total,
    rows.reduce((a, b) => a + b),
    0,
    0,
  );
}

/**
 * The probability, given these positive margins, of a table no likelier than the one with these cells. `effort` is the
 * share of the usual work after which it gives up, with a `RangeError`.
 */
export function tablesNoLikelier(cells: Float64Array, rowTotals: number[], columnTotals: number[], effort = 1): number {
  if (rowTotals.length > columnTotals.length) return tablesNoLikelier(cells, columnTotals, rowTotals, effort);
  const descending = (a: number, b: number): number => b - a;
  let n = rowTotals.reduce((a, b) => a + b);
  if (n > MAX_PATHS) throw tooLarge();
  const logFactorial = Float64Array.from({ length: n + 1 }, (_, k) => logGamma(k + 1));
  const threshold = cells.reduce((cost, count) => cost + logFactorial[count]!, 0) - TIE;
  const columns = columnTotals.toSorted(descending);

  let nodes: Node[] = [{ rows: rowTotals.toSorted(descending), least: 0, most: Infinity, costs: [0], masses: [1] }];
  let [pValue, arcs] = [0, 0];
  while (columns.length > 1) {
    const total = columns.pop()!;
    const next = new Map<string, Node>();
    const nodeFor = (left: number[]): Node => {
      const rows = left.toSorted(descending);
      const key = rows.join();
      let node = next.get(key);
      if (!node) {
        const most = Math.min(mostCost(rows, columns, logFactorial), mostCost(columns, rows, logFactorial));
        next.set(key, (node = { rows, least: leastCost(rows, columns, logFactorial), most, costs: [], masses: [] }));
      }
      return node;
    };
    let paths = 0;
    for (const node of nodes) {
      const { costs, masses, tails } = settle(node);
      const logWays = logFactorial[n]! - logFactorial[total]! - logFactorial[n - total]!;
      const logScale = node.rows.reduce((sum, row) => sum + logFactorial[row]!, -logWays);
      forEachColumn(node.rows, total, logFactorial, (left, cost, leftCost) => {
        // The last column is whatever is left, so its cost is known. Looking up a node is about ten times the work.
        const child = columns.length > 1 ? nodeFor(left) : undefined;
        if ((arcs += child ? 10 : 1) > effort * MAX_ARCS) throw tooLarge();
        const chance = Math.exp(logScale - cost - leftCost);
        const certain = firstAtLeast(costs, threshold - cost - (child?.least ?? leftCost));
        pValue += chance * tails[certain]!;
        if (!child) return;
        for (let i = firstAtLeast(costs, threshold - cost - child.most); i < certain; i++) {
          if (++paths > effort * MAX_PATHS) throw tooLarge();
          child.costs.push(costs[i]! + cost);
          child.masses.push(masses[i]! * chance);
        }
      });
    }
    n -= total;
    nodes = [...next.values()].filter((node) => node.costs.length > 0);
  }
  return Math.min(1, pValue);
}
