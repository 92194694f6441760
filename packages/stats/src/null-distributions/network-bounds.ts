// Bounds on the cost, the sum of log(count!), of any table with given margins.

/** The Lagrangian bound whose multipliers are the logarithms of the expected counts. */
export function leastCost(rows: number[], columns: number[], logFactorial: Float64Array): number {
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
export function mostCost(totals: number[], capacities: number[], logFactorial: Float64Array): number {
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
