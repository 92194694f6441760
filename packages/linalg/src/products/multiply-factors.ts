import { rowMajor } from "../dense/block.ts";
import { addProduct, multiply } from "../dense/product.ts";
import { mapParts, type Parts } from "../operand/operand.ts";
import type { Compressed } from "../sparse/compressed.ts";
import { denseTimesSparse, sparseTimesDense, sparseTimesSparse } from "../sparse/sparse-product.ts";

export type Factor = Parts | Compressed;

export function sizeOf(factor: Factor): { rows: number; cols: number } {
  return "re" in factor ? factor.re : factor;
}

export function multiplyParts(a: Parts, b: Parts): Parts {
  const re = multiply(a.re, b.re);
  if (!a.im && !b.im) return { re };
  const im = rowMajor(re.rows, re.cols);
  if (a.im && b.im) addProduct(re, -1, a.im, b.im);
  if (a.im) addProduct(im, 1, a.im, b.re);
  if (b.im) addProduct(im, 1, a.re, b.im);
  return { re, im };
}

function multiplyPair(a: Factor, b: Factor): Factor {
  if ("re" in a) return "re" in b ? multiplyParts(a, b) : mapParts(a, (part) => denseTimesSparse(part, b));
  return "re" in b ? mapParts(b, (part) => sparseTimesDense(a, part)) : sparseTimesSparse(a, b);
}

/** The product of conforming factors, begun at the thinner end so that every partial product stays thin. */
export function multiplyFactors(factors: readonly Factor[]): Factor {
  const endsThin = sizeOf(factors.at(-1)!).cols < sizeOf(factors[0]!).rows;
  return endsThin
    ? factors.reduceRight((product, factor) => multiplyPair(factor, product))
    : factors.reduce(multiplyPair);
}
