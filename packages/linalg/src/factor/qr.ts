// Householder QR, with each panel of reflections applied as products (Schreiber and Van Loan, 1989).
import { type Block, entry, identity, part, position, rowMajor, transposed } from "../dense/block.ts";
import { columnMajorCopy } from "../dense/copy.ts";
import { addProduct, multiply, selfProduct } from "../dense/product.ts";
import { makeReflector, reflectFromLeft, reflectorVector } from "./reflector.ts";

/** Panels of the first width are themselves factored in panels of the second. */
export const QR_BLOCK = 64;
export const QR_INNER_BLOCK = 16;

/** The product Q of reflections: column j of `vectors` holds the jth below the diagonal. */
export interface Reflections {
  readonly vectors: Block;
  readonly taus: Float64Array;
}

/** The upper triangle T for which the reflections multiply to I - V T V'. */
function couplingTriangle(v: Block, taus: Float64Array): Block {
  const overlaps = selfProduct(v);
  const t = rowMajor(v.cols, v.cols);
  for (let j = 0; j < v.cols; j++) {
    for (let i = 0; i < j; i++) {
      let sum = 0;
      for (let k = i; k < j; k++) sum += entry(t, i, k) * entry(overlaps, j, k);
      t.data[position(t, i, j)] = -taus[j]! * sum;
    }
    t.data[position(t, j, j)] = taus[j]!;
  }
  return t;
}

/** Overwrites `c` with Q C or Q' C for the one panel of reflections that begins at column `start`. */
function applyPanel({ vectors, taus }: Reflections, start: number, width: number, c: Block, transpose: boolean): void {
  if (c.cols === 0) return;
  const v = columnMajorCopy(part(vectors, start, start, vectors.rows - start, Math.min(width, taus.length - start)));
  for (let j = 0; j < v.cols; j++) v.data.fill(0, j * v.rows, j * v.rows + j)[j * v.rows + j] = 1;
  const t = couplingTriangle(v, taus.subarray(start));
  addProduct(c, -1, v, multiply(transpose ? transposed(t) : t, multiply(transposed(v), c)));
}

function factorColumns({ vectors: a, taus }: Reflections): void {
  const scratch = new Float64Array(a.rows);
  for (let j = 0; j < taus.length; j++) {
    const column = part(a, j, j, a.rows - j, 1);
    taus[j] = makeReflector(column);
    reflectFromLeft(reflectorVector(column, scratch), taus[j]!, part(a, j, j + 1));
  }
}

function factorPanels(reflections: Reflections): void {
  const { vectors: a, taus } = reflections;
  if (taus.length <= QR_INNER_BLOCK) return factorColumns(reflections);
  const width = taus.length > QR_BLOCK ? QR_BLOCK : QR_INNER_BLOCK;
  for (let start = 0; start < taus.length; start += width) {
    const end = Math.min(start + width, taus.length);
    factorPanels({ vectors: part(a, start, start, a.rows - start, end - start), taus: taus.subarray(start, end) });
    applyPanel(reflections, start, width, part(a, start, end), true);
  }
}

/** Factors a column-major matrix in place, leaving R on and above the diagonal. */
export function factorQr(a: Block): Reflections {
  const reflections = { vectors: a, taus: new Float64Array(Math.min(a.rows, a.cols)) };
  factorPanels(reflections);
  return reflections;
}

function panelStarts({ taus }: Reflections): number[] {
  return Array.from({ length: Math.ceil(taus.length / QR_BLOCK) }, (_, panel) => panel * QR_BLOCK);
}

/** Overwrites `c` with Q C, and returns it. */
export function applyQ(q: Reflections, c: Block): Block {
  for (const start of panelStarts(q).reverse()) applyPanel(q, start, QR_BLOCK, part(c, start, 0), false);
  return c;
}

/** Overwrites `c` with Q' C, and returns it. */
export function applyQTransposed(q: Reflections, c: Block): Block {
  for (const start of panelStarts(q)) applyPanel(q, start, QR_BLOCK, part(c, start, 0), true);
  return c;
}

/** Overwrites leading columns of the identity, by default a row-major one for each reflection, with those of Q. */
export function formQ(q: Reflections, c: Block = identity(q.vectors.rows, q.taus.length)): Block {
  for (const start of panelStarts(q).reverse()) applyPanel(q, start, QR_BLOCK, part(c, start, start), false);
  return c;
}
