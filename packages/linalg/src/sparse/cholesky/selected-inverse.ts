// The recurrences of Takahashi, Fagan and Chen (1973), which give the inverse on the factor's pattern from the last
// column to the first, and need no entry outside it.
import { type Block, identity, part, transposed } from "../../dense/block.ts";
import { copyInto, mirrorLower } from "../../dense/copy.ts";
import { addLowerProduct, addProduct, multiply } from "../../dense/product.ts";
import { solveLower } from "../../factor/triangular.ts";
import type { Layout } from "./layout.ts";

const BAND = 96;

/** Writes the whole of (L L')⁻¹ over the zeros of `inverse`, a band of columns at a time. */
export function invertDense(factor: Block, inverse: Block): void {
  for (let end = factor.rows; end > 0; end -= BAND) {
    const start = Math.max(0, end - BAND);
    const [width, rest] = [end - start, factor.rows - end];
    const root = solveLower(part(factor, start, start, width, width), identity(width));
    const corner = part(inverse, start, start, width, width);
    addLowerProduct(corner, 1, transposed(root), root);
    if (rest > 0) {
      const multipliers = multiply(part(factor, end, start, rest, width), root);
      const below = part(inverse, end, start, rest, width);
      addProduct(below, -1, part(inverse, end, end), multipliers);
      addLowerProduct(corner, -1, transposed(multipliers), below);
      copyInto(transposed(below), part(inverse, start, end));
    }
    mirrorLower(corner);
  }
}

/** Fills in the compressed columns, once the dense square is there. */
export function invertHead({ size, head, starts, rows }: Layout, factor: Float64Array, inverse: Float64Array): void {
  const column = new Float64Array(size);
  const sums = new Float64Array(size);
  for (let j = head - 1; j >= 0; j--) {
    const start = starts[j]! + 1;
    const end = starts[j + 1]!;
    for (let k = start; k < end; k++) {
      column[rows[k]!] = factor[k]!;
      sums[rows[k]!] = 0;
    }
    let first = start;
    for (; first < end && rows[first]! < head; first++) {
      const other = rows[first]!;
      const weight = factor[first]!;
      let sum = inverse[starts[other]!]! * weight;
      for (let m = starts[other]! + 1, last = starts[other + 1]!; m < last; m++) {
        sum += inverse[m]! * column[rows[m]!]!;
        sums[rows[m]!]! += inverse[m]! * weight;
      }
      sums[other]! += sum;
    }
    for (let k = first; k < end; k++) {
      const row = rows.length + (rows[k]! - head) * (size - head) - head;
      let sum = 0;
      for (let m = first; m < end; m++) sum += inverse[row + rows[m]!]! * factor[m]!;
      sums[rows[k]!]! += sum;
    }
    const pivot = factor[start - 1]!;
    let diagonal = 1 / pivot;
    for (let k = start; k < end; k++) {
      inverse[k] = -sums[rows[k]!]! / pivot;
      diagonal -= inverse[k]! * factor[k]!;
      column[rows[k]!] = 0;
    }
    inverse[start - 1] = diagonal / pivot;
  }
}
