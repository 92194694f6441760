import { checkChoice, checkNoOptions } from "@ogive/numeric/internal";
import { type Block, transposed } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { frobeniusNorm, oneNorm } from "../dense/magnitude.ts";
import { readOperand } from "../operand/read.ts";
import { realForm } from "../operand/real-form.ts";
import type { ComplexOperand } from "../operand/types.ts";
import { singularValues } from "../spectral/svd.ts";

/** 1, 2, `Infinity` or `"fro"`. TypeScript has no type for `Infinity` alone. */
export type NormType = number | "fro";

export function checkNormType(type: unknown): NormType {
  return checkChoice(type, [1, 2, Infinity, "fro"], "The type of norm");
}

export function realNorm(a: Block, type: NormType): number {
  if (type === 1) return oneNorm(a);
  if (type === Infinity) return oneNorm(transposed(a));
  return type === "fro" || Math.min(a.rows, a.cols) <= 1 ? frobeniusNorm(a) : singularValues(a)[0]!;
}

function moduli(re: Block, im: Block): Block {
  const [result, imaginary] = [rowMajorCopy(re), rowMajorCopy(im).data];
  result.data.forEach((real, i, data) => (data[i] = Math.hypot(real, imaginary[i]!)));
  return result;
}

/**
 * The norm of a real or complex vector or matrix. For a vector: the sum of absolute values (1), the length (2, the
 * default, or "fro"), or the largest absolute value (Infinity). For a matrix: the largest absolute column sum (1, the
 * default as in R), singular value (2) or absolute row sum (Infinity), or the root of the sum of squares ("fro").
 *
 * @example
 * norm([3, 4]); // => 5
 * norm([[1, -2], [3, 4]], Infinity); // => 7
 */
export function norm(a: ComplexOperand, type?: NormType, ...none: []): number {
  checkNoOptions(none.at(0), "norm");
  const operand = readOperand(a, "The argument of norm", { kind: "vector or matrix", complex: true });
  const { re, im, isVector } = operand;
  const chosen = checkNormType(type ?? (isVector ? 2 : 1));
  if (!im) return realNorm(re, chosen);
  return realNorm(chosen === 2 && !isVector ? realForm(operand) : moduli(re, im), chosen);
}
