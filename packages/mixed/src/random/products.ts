// Products with Z, the sparse matrix of all the terms' columns, and with Λ, which has a term's root for each group.
import { addMultiple, innerProduct } from "@ogive/fit/internal";
import { type Block, entry, rowMajor } from "@ogive/linalg/internal";
import { effectCount, type RandomTerm } from "./terms.ts";

/** Z'v. */
export function sumByGroup(terms: readonly RandomTerm[], values: Float64Array): Float64Array {
  const sums = new Float64Array(effectCount(terms));
  for (const term of terms) {
    term.columns.forEach((column, j) => scatter(effectsOf(term, j, sums), term.codes, column, values));
  }
  return sums;
}

function scatter(sums: Float64Array, codes: Int32Array, column: Float64Array, values: Float64Array): void {
  for (let i = 0; i < codes.length; i++) sums[codes[i]!]! += column[i]! * values[i]!;
}

/** Adds Zb to `rows`, and returns them. */
export function addEffects(terms: readonly RandomTerm[], effects: Float64Array, rows: Float64Array): Float64Array {
  for (const term of terms) {
    term.columns.forEach((column, j) => gather(rows, term.codes, column, effectsOf(term, j, effects)));
  }
  return rows;
}

function gather(rows: Float64Array, codes: Int32Array, column: Float64Array, effects: Float64Array): void {
  for (let i = 0; i < codes.length; i++) rows[i]! += column[i]! * effects[codes[i]!]!;
}

/** A view of the rows for one column of a term, in a row-major matrix that has a row for each effect. */
export function effectsOf(term: RandomTerm, column: number, matrix: Float64Array, width: number = 1): Float64Array {
  const { start, groups } = term;
  return matrix.subarray((start + column * groups.length) * width, (start + (column + 1) * groups.length) * width);
}

/** Multiplies each group's effects by its term's square, as Λ does. */
export function mixEffects(
  terms: readonly RandomTerm[],
  squares: readonly Block[],
  matrix: Float64Array,
  width: number = 1,
): Float64Array {
  const result = new Float64Array(matrix.length);
  terms.forEach((term, t) => {
    for (const i of term.names.keys()) {
      for (const j of term.names.keys()) {
        addMultiple(effectsOf(term, i, result, width), entry(squares[t]!, i, j), effectsOf(term, j, matrix, width));
      }
    }
  });
  return result;
}

/** Adds `factor` times the derivatives of tr(left' Λ right) by each root. */
export function addRootSlopes(
  terms: readonly RandomTerm[],
  slopes: readonly Block[],
  factor: number,
  [left, right]: readonly [Float64Array, Float64Array],
  width: number = 1,
): void {
  terms.forEach((term, t) => {
    const { data, cols } = slopes[t]!;
    data.forEach((_, k) => {
      const [i, j] = [Math.floor(k / cols), k % cols];
      data[k]! += factor * innerProduct(effectsOf(term, i, left, width), effectsOf(term, j, right, width));
    });
  });
}

export function zeroSquares(terms: readonly RandomTerm[]): Block[] {
  return terms.map(({ names }) => rowMajor(names.length, names.length));
}
