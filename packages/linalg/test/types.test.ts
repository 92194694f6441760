import { array, type Complex, type ComplexArray, type NdArray } from "@ogive/aops";
import { expectTypeOf, test } from "vitest";
import { leastSquares, matmul, speye, type SparseMatrix } from "../src/index.ts";

const square = [
  [1, 2],
  [3, 5],
];

test("a product's type follows its factors", () => {
  const i = { re: 0, im: 1 };
  const column = { length: 2, toArray: (): (number | null)[] => [1, 2] };
  expectTypeOf(matmul([[i]], [[1, 2]])).toEqualTypeOf<ComplexArray>();
  expectTypeOf(matmul([i], [i])).toEqualTypeOf<Complex>();
  expectTypeOf(matmul(square, [1, 2])).toEqualTypeOf<NdArray>();
  expectTypeOf(matmul(array(square), array(square))).toEqualTypeOf<NdArray>();
  expectTypeOf(matmul(column, square, column)).toEqualTypeOf<number>();
  expectTypeOf(matmul(speye(2), speye(2))).toEqualTypeOf<SparseMatrix>();
});

test("rss is typed as a number only where y is sure to be a vector", () => {
  expectTypeOf(leastSquares(square, [1, 2]).rss).toEqualTypeOf<number>();
  expectTypeOf(leastSquares(square, square).rss).toEqualTypeOf<NdArray>();
  expectTypeOf(leastSquares(square, array(square)).rss).toEqualTypeOf<number | NdArray>();
});
