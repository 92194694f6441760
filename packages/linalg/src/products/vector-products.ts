import type { Complex, NdArray, VectorInput } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import { checkSameLength } from "@ogive/numeric/internal";
import { entry, transposed } from "../dense/block.ts";
import { mapParts, toScalar } from "../operand/operand.ts";
import { readOperand } from "../operand/read.ts";
import type { ComplexVectorInput } from "../operand/types.ts";
import { multiplyParts } from "./multiply-factors.ts";

/**
 * The sum of the products of two vectors' entries. As in R and NumPy, neither is conjugated: the Hermitian inner
 * product is `dot(adjoint(x), y)`.
 *
 * @example
 * dot([1, 2, 3], [4, 5, 6]); // => 32
 */
export function dot(x: VectorInput, y: VectorInput): number;
export function dot(x: ComplexVectorInput, y: ComplexVectorInput): Complex;
export function dot(x: ComplexVectorInput, y: ComplexVectorInput): number | Complex {
  const left = readOperand(x, "x of dot", { kind: "vector", complex: true });
  const right = readOperand(y, "y of dot", { kind: "vector", complex: true });
  checkSameLength(left.re.rows, right.re.rows, "x of dot", "y");
  return toScalar(multiplyParts(mapParts(left, transposed), right));
}

function readTriple(input: unknown, name: string): [number, number, number] {
  const { re } = readOperand(input, name, { kind: "vector" });
  if (re.rows !== 3) throw new RangeError(`${name} must have length 3, but it has length ${re.rows}.`);
  return [entry(re, 0, 0), entry(re, 1, 0), entry(re, 2, 0)];
}

/**
 * The vector product of two vectors of length 3.
 *
 * @example
 * cross([1, 0, 0], [0, 1, 0]); // => [0, 0, 1]
 */
export function cross(x: VectorInput, y: VectorInput): NdArray {
  const [x0, x1, x2] = readTriple(x, "x of cross");
  const [y0, y1, y2] = readTriple(y, "y of cross");
  return wrapReal(Float64Array.of(x1 * y2 - x2 * y1, x2 * y0 - x0 * y2, x0 * y1 - x1 * y0));
}
