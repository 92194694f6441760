import { isComplex, readComplex, readReal, shapeText, toView, type View } from "@ogive/aops/internal";
import { showValue } from "@ogive/numeric/internal";
import { type Block, block, entry, rowMajor } from "../dense/block.ts";
import { largestMagnitude } from "../dense/magnitude.ts";
import { describeShape, interleavedParts, type Operand, type Parts } from "./operand.ts";

/** What an argument may be: its number of axes, and whether it may be complex. */
export interface Wanted {
  readonly kind: "vector" | "matrix" | "square matrix" | "vector or matrix";
  readonly complex?: boolean;
}

function partsOf(view: View, name: string): Parts {
  const [rows = 0, cols = 1] = view.shape;
  const { data, offset, stride } = view;
  if (data instanceof Float64Array) return { re: block(data, rows, cols, offset, stride[0]!, stride[1] ?? 1) };
  if (isComplex(view, name)) return interleavedParts(readComplex(view, name).data, rows, cols);
  return { re: rowMajor(rows, cols, readReal(view, name).data) };
}

function checkFinite(a: Block, name: string, isVector: boolean): void {
  if (Number.isFinite(largestMagnitude(a))) return;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++) {
      const value = entry(a, i, j);
      if (Number.isFinite(value)) continue;
      const found = Math.abs(value) === Infinity ? value : "missing (NaN)";
      throw new RangeError(`${name} must be finite, but entry ${shapeText(isVector ? [i] : [i, j])} is ${found}.`);
    }
  }
}

/** Reads an argument and checks its shape, its type, and that every entry is finite. */
export function readOperand(input: unknown, name: string, { kind, complex = false }: Wanted): Operand {
  if (typeof input === "object" && input !== null && "toDense" in input) {
    throw new TypeError(
      `${name} is sparse, which only the factors of matmul and the matrix of solve can be. Call its toDense() first.`,
    );
  }
  const view = toView(input, name);
  const axes = view.shape.length;
  const isVector = axes === 1;
  if (!(isVector ? kind.includes("vector") : axes === 2 && kind.includes("matrix"))) {
    const found = axes === 0 ? `is ${showValue(input)}` : `has shape ${shapeText(view.shape)}`;
    throw new TypeError(`${name} must be a ${kind}, but it ${found}.`);
  }
  const { re, im } = partsOf(view, name);
  if (kind === "square matrix" && re.rows !== re.cols) {
    throw new RangeError(`${name} must be square, but it is ${describeShape(re)}.`);
  }
  if (im && !complex) throw new TypeError(`${name} must be real, but it is complex.`);
  checkFinite(re, name, isVector);
  if (im) checkFinite(im, name, isVector);
  return { re, im, isVector };
}

/** The real matrix that is the first argument of `caller`. */
export function readMatrix(input: unknown, caller: string): Block {
  return readOperand(input, `The matrix of ${caller}`, { kind: "matrix" }).re;
}

/** The real square matrix that is the first argument of `caller`. */
export function readSquare(input: unknown, caller: string): Block {
  return readOperand(input, `The matrix of ${caller}`, { kind: "square matrix" }).re;
}

/** The vector or matrix B of a system A X = B. */
export function readRightSide(
  input: unknown,
  a: Pick<Block, "rows" | "cols">,
  caller: string,
  complex: boolean = false,
): Operand {
  const name = `The right-hand side of ${caller}`;
  const b = readOperand(input, name, { kind: "vector or matrix", complex });
  if (b.re.rows === a.rows) return b;
  const wanted = `${a.rows} ${b.isVector ? "values" : "rows"} to match ${describeShape(a)}`;
  throw new RangeError(`${name} must have ${wanted}, but it is ${describeShape(b.re, b.isVector)}.`);
}
