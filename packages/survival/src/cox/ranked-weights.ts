// Weights by rank in a Fenwick (1994) tree, which has a place for each rank and one more, the first, for their total.

export function addWeight(tree: Float64Array, rank: number, weight: number): void {
  for (let node = rank + 1; node < tree.length; node += node & -node) tree[node]! += weight;
  tree[0]! += weight;
}

/** The weight of lower ranks, and half that of this one: the mean of two sums, which share their nodes from a fork on. */
export function weightBelow(tree: Float64Array, rank: number): number {
  let sum = tree[rank + 1]!;
  let node = rank;
  for (const fork = rank & (rank + 1); node > fork; node &= node - 1) sum += tree[node]!;
  sum /= 2;
  for (; node > 0; node &= node - 1) sum += tree[node]!;
  return sum;
}

/** The same for every rank, in one pass. */
export function weightsBelow(tree: Float64Array): Float64Array {
  const sums = new Float64Array(tree.length);
  for (let node = 1; node < sums.length; node++) sums[node] = tree[node]! + sums[node & (node - 1)]!;
  for (let rank = 0; rank + 1 < sums.length; rank++) sums[rank] = (sums[rank]! + sums[rank + 1]!) / 2;
  return sums.subarray(0, -1);
}
