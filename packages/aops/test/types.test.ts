import ndarray from "ndarray";
import { expectTypeOf, test } from "vitest";
import * as aops from "../src/index.ts";
import type { Complex, NdArray } from "../src/index.ts";

test("element types follow the values and the dtype", () => {
  expectTypeOf(aops.array([[1, null]])).toEqualTypeOf<NdArray<number>>();
  expectTypeOf(aops.array(["a"])).toEqualTypeOf<NdArray<string>>();
  expectTypeOf(aops.array([1, { re: 1, im: 2 }])).toEqualTypeOf<NdArray<Complex>>();
  expectTypeOf(aops.zeros(2, { dtype: "complex128" })).toEqualTypeOf<NdArray<Complex>>();
  expectTypeOf(aops.transpose(ndarray(new Float32Array(2)))).toEqualTypeOf<NdArray<number>>();
  expectTypeOf(aops.map([1], (x) => x > 0)).toEqualTypeOf<NdArray<boolean>>();
  expectTypeOf(aops.each((x, s) => s.repeat(x), [1], ["a"])).toEqualTypeOf<NdArray<string>>();
  expectTypeOf(aops.stackRows(["a", 1], 2)).toEqualTypeOf<NdArray<string | number>>();
  expectTypeOf(aops.combine(aops.split(aops.eye(2), 1))).toEqualTypeOf<NdArray<number>>();
  expectTypeOf(aops.add(aops.eye(2), 1)).toEqualTypeOf<NdArray<number>>();
  expectTypeOf(aops.add(aops.eye(2), { re: 0, im: 1 })).toEqualTypeOf<NdArray<Complex>>();
});

test("a reduction is an array only with an axis", () => {
  const a = aops.eye(2);
  expectTypeOf(aops.sum(a)).toEqualTypeOf<number>();
  expectTypeOf(aops.sd(a, { ddof: 0 })).toEqualTypeOf<number>();
  expectTypeOf(aops.mean(a, { axis: 0 })).toEqualTypeOf<NdArray<number>>();
  expectTypeOf(aops.sum(a, {} as aops.ReduceOptions)).toEqualTypeOf<number | NdArray<number>>();
  expectTypeOf(aops.sum([{ re: 1, im: 2 }])).toEqualTypeOf<Complex>();
  expectTypeOf(aops.einsum("ii->", a)).toEqualTypeOf<number>();
  expectTypeOf(aops.einsum("ii->i", a)).toEqualTypeOf<NdArray<number>>();
});
