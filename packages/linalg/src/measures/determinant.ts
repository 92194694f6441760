import type { MatrixInput } from "@ogive/aops";
import { checkNoOptions } from "@ogive/numeric/internal";
import { type Block, transposed } from "../dense/block.ts";
import { diagonalOf, rowMajorCopy } from "../dense/copy.ts";
import { normalizeRows, representable, unitScale } from "../dense/magnitude.ts";
import { factorLu } from "../factor/lu.ts";
import { readSquare } from "../operand/read.ts";

/** The result of `logDet`. The determinant is `sign * Math.exp(value)`. */
export interface LogDeterminant {
  /** The natural logarithm of the determinant's absolute value. */
  value: number;
  /** 1 or -1. As in R, it is 1 when the determinant is 0. */
  sign: number;
}

/** The determinant as fraction * 2^exponent, which no size of matrix or entry can overflow. */
function splitDeterminant(a: Block): { fraction: number; exponent: number } {
  const scaled = rowMajorCopy(a);
  const scales = [...normalizeRows(scaled), ...normalizeRows(transposed(scaled))];
  let exponent = scales.reduce((sum, scale) => sum - Math.round(Math.log2(scale)), 0);
  const { packed, sign } = factorLu(scaled);
  let fraction = sign;
  for (const pivot of diagonalOf(representable(packed, "The LU factorisation"))) {
    const scale = unitScale(Math.abs(fraction * pivot));
    fraction *= pivot * scale;
    exponent -= Math.round(Math.log2(scale));
  }
  return fraction === 0 ? { fraction: 0, exponent: 0 } : { fraction, exponent };
}

/**
 * The determinant, by LU. That of a large matrix is often out of a double's range: use `logDet` then.
 *
 * @example
 * det([[1, 2], [3, 4]]); // => -2
 */
export function det(a: MatrixInput, ...none: []): number {
  checkNoOptions(none.at(0), "det");
  const { fraction, exponent } = splitDeterminant(readSquare(a, "det"));
  // In two steps, since 2^exponent alone may be just out of range.
  const first = Math.trunc(exponent / 2);
  return fraction * 2 ** first * 2 ** (exponent - first);
}

/**
 * The logarithm of the determinant's absolute value, and its sign.
 *
 * @example
 * logDet([[0, 1e200], [1e200, 0]]); // => { value: 921.034, sign: -1 }
 */
export function logDet(a: MatrixInput): LogDeterminant {
  const { fraction, exponent } = splitDeterminant(readSquare(a, "logDet"));
  return { value: Math.log(Math.abs(fraction)) + exponent * Math.LN2, sign: fraction < 0 ? -1 : 1 };
}
