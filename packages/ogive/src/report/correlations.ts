import type { DataFrame } from "@ogive/data-frame";
import { cor } from "@ogive/stats";
import type { Variable } from "./variables.ts";

/** Two variables, by their places, with their correlation and the number of rows that have both. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly r: number;
  readonly n: number;
}

export interface Correlations {
  /** A pair with fewer rows has NaN, since a few rows give a strong correlation by chance. */
  readonly fewestRows: number;
  pair(first: number, second: number): Pair;
  /** The strongest first. */
  readonly strongest: readonly Pair[];
  /** The size of each variable's strongest correlation. */
  readonly strengths: Float64Array;
}

const MOST_PAIRS = 10;
const FEWEST_ROWS = 10;

/** A bit for each row, set where the value is missing. */
function gapsOf({ values, missing }: Variable): Uint32Array {
  const bits = new Uint32Array(missing > 0 ? Math.ceil(values.length / 32) : 0);
  let row = 0;
  if (missing > 0) for (const value of values) bits[row >> 5]! |= Number(value === null) << (row++ & 31);
  return bits;
}

function countShared(a: Uint32Array, b: Uint32Array): number {
  let count = 0;
  for (let i = Math.min(a.length, b.length) - 1; i >= 0; i--)
    for (let bits = a[i]! & b[i]!; bits; bits &= bits - 1) count++;
  return count;
}

/** Pearson's correlation of every pair, on the rows where both values are present. */
export function correlationsOf(frame: DataFrame, variables: readonly Variable[]): Correlations {
  const matrix = cor(frame.select(...variables.map(({ name }) => name)), { missing: "pairwise", onWarning() {} });
  const gaps = variables.map(gapsOf);
  const fewestRows = Math.max(3, Math.min(FEWEST_ROWS, Math.ceil(frame.nrow / 2)));
  const pair = (first: number, second: number): Pair => {
    const n = variables[first]!.n - variables[second]!.missing + countShared(gaps[first]!, gaps[second]!);
    return { first, second, n, r: n < fewestRows ? NaN : matrix.get(first, second) };
  };
  const strengths = new Float64Array(variables.length);
  let strongest: Pair[] = [];
  for (let first = 0; first < variables.length; first++)
    for (let second = first + 1; second < variables.length; second++) {
      const found = pair(first, second);
      const size = Math.abs(found.r);
      for (const end of [first, second]) if (size > strengths[end]!) strengths[end] = size;
      if (strongest.length < MOST_PAIRS ? size >= 0 : size > Math.abs(strongest.at(-1)!.r))
        strongest = [...strongest, found].sort((a, b) => Math.abs(b.r) - Math.abs(a.r)).slice(0, MOST_PAIRS);
    }
  return { fewestRows, pair, strongest, strengths };
}
