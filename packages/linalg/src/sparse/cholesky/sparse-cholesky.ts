import { type Block, block, part, rowMajor, transposed } from "../../dense/block.ts";
import { NotPositiveDefiniteError } from "../../errors.ts";
import { factorCholesky } from "../../factor/cholesky.ts";
import { solveLower, solveUpper } from "../../factor/triangular.ts";
import { graphOf } from "./graph.ts";
import { type Layout, layoutOf, positionIn } from "./layout.ts";
import { invertDense, invertHead } from "./selected-inverse.ts";

/**
 * The Cholesky factors of symmetric matrices that share a pattern, which is analysed once. The other methods use the
 * last matrix that was given to `factor`.
 */
export class SparseCholesky {
  readonly #layout: Layout;
  readonly #positions: Int32Array;
  readonly #values: Float64Array;
  #inverse: Float64Array | undefined;

  /** An entry may be listed on either side of the diagonal, or on both. */
  constructor(size: number, rows: Int32Array, columns: Int32Array) {
    const layout = layoutOf(graphOf(size, rows, columns));
    this.#layout = layout;
    this.#positions = rows.map((row, k) => positionIn(layout, row, columns[k]!));
    this.#values = new Float64Array(layout.rows.length + (size - layout.head) ** 2);
  }

  /** About how many multiplications `factor` costs. */
  get work(): number {
    return this.#layout.work;
  }

  /** Takes a value for each entry of the pattern, and says whether the matrix is positive definite. */
  factor(entries: Float64Array): boolean {
    const values = this.#values.fill(0);
    const positions = this.#positions;
    for (let k = 0; k < entries.length; k++) values[positions[k]!] = entries[k]!;
    if (!factorHead(this.#layout, values)) return false;
    try {
      factorCholesky(this.#tail(values));
    } catch (error) {
      if (error instanceof NotPositiveDefiniteError) return false;
      throw error;
    }
    return true;
  }

  logDeterminant(): number {
    const { head, starts } = this.#layout;
    const { data, rows, offset } = this.#tail(this.#values);
    let total = 0;
    for (let j = 0; j < head; j++) total += Math.log(data[starts[j]!]!);
    for (let j = 0; j < rows; j++) total += Math.log(data[offset + j * (rows + 1)]!);
    return 2 * total;
  }

  /** The solution of A X = B. Both are row-major, with `width` columns. */
  solve(b: Float64Array, width: number = 1): Float64Array {
    const { size, head, places } = this.#layout;
    const x = new Float64Array(b.length);
    for (let i = 0; i < size; i++) for (let c = 0; c < width; c++) x[places[i]! * width + c] = b[i * width + c]!;
    substituteForward(this.#layout, this.#values, x, width);
    const tail = this.#tail(this.#values);
    solveUpper(transposed(tail), solveLower(tail, part(rowMajor(size, width, x), head, 0)));
    substituteBack(this.#layout, this.#values, x, width);
    const result = new Float64Array(b.length);
    for (let i = 0; i < size; i++) for (let c = 0; c < width; c++) result[i * width + c] = x[places[i]! * width + c]!;
    return result;
  }

  /** The inverse at each entry of the pattern, for about twice the work of the factor. */
  selectedInverse(): Float64Array {
    const inverse = (this.#inverse ??= new Float64Array(this.#values.length)).fill(0);
    const positions = this.#positions;
    invertDense(this.#tail(this.#values), this.#tail(inverse));
    invertHead(this.#layout, this.#values, inverse);
    const entries = new Float64Array(positions.length);
    for (let k = 0; k < entries.length; k++) entries[k] = inverse[positions[k]!]!;
    return entries;
  }

  #tail(values: Float64Array): Block {
    const { size, head, rows } = this.#layout;
    return block(values, size - head, size - head, rows.length, size - head, 1);
  }
}

/**
 * Each column takes the updates of earlier ones, which wait in a list for their next row (George and Liu 1981, chapter
 * 5), and then updates the dense square.
 */
function factorHead({ size, head, starts, rows }: Layout, values: Float64Array): boolean {
  const column = new Float64Array(size);
  const firstWaiting = new Int32Array(head).fill(-1);
  const nextWaiting = new Int32Array(head);
  const reached = starts.slice();
  const wait = (j: number) => {
    const row = ++reached[j]! < starts[j + 1]! ? rows[reached[j]!]! : head;
    if (row >= head) return;
    nextWaiting[j] = firstWaiting[row]!;
    firstWaiting[row] = j;
  };
  for (let j = 0; j < head; j++) {
    const start = starts[j]!;
    const end = starts[j + 1]!;
    for (let k = start; k < end; k++) column[rows[k]!] = values[k]!;
    for (let earlier = firstWaiting[j]!; earlier >= 0;) {
      const following = nextWaiting[earlier]!;
      const weight = values[reached[earlier]!]!;
      for (let k = reached[earlier]!, last = starts[earlier + 1]!; k < last; k++)
        column[rows[k]!]! -= weight * values[k]!;
      wait(earlier);
      earlier = following;
    }
    if (!(column[j]! > Number.EPSILON * Math.abs(values[start]!))) return false;
    const pivot = Math.sqrt(column[j]!);
    for (let k = start; k < end; k++) values[k] = column[rows[k]!]! / pivot;
    wait(j);
    let first = end;
    while (rows[first - 1]! >= head) first--;
    for (let k = first; k < end; k++) {
      const row = rows.length + (rows[k]! - head) * (size - head) - head;
      const weight = values[k]!;
      for (let m = first; m <= k; m++) values[row + rows[m]!]! -= weight * values[m]!;
    }
  }
  return true;
}

function substituteForward({ head, starts, rows }: Layout, values: Float64Array, x: Float64Array, width: number): void {
  for (let j = 0; j < head; j++) {
    for (let c = 0; c < width; c++) {
      const known = (x[j * width + c]! /= values[starts[j]!]!);
      for (let k = starts[j]! + 1; k < starts[j + 1]!; k++) x[rows[k]! * width + c]! -= values[k]! * known;
    }
  }
}

function substituteBack({ head, starts, rows }: Layout, values: Float64Array, x: Float64Array, width: number): void {
  for (let j = head - 1; j >= 0; j--) {
    for (let c = 0; c < width; c++) {
      let rest = x[j * width + c]!;
      for (let k = starts[j]! + 1; k < starts[j + 1]!; k++) rest -= values[k]! * x[rows[k]! * width + c]!;
      x[j * width + c] = rest / values[starts[j]!]!;
    }
  }
}
