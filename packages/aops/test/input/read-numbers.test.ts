import { expect, test } from "vitest";
import * as aops from "../../src/index.ts";
import { isComplex, readComplex, readMatrix, readVector, wrapComplex, wrapReal } from "../../src/internal.ts";
import { expectValues } from "../plain.ts";

test("contiguous doubles are read without a copy, and anything else in row-major order", () => {
  const a = aops.array([
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
  expect(readMatrix(a).data).toBe(a.data);
  expect(readMatrix(aops.partition(a, 1)).data.buffer).toBe((a.data as Float64Array).buffer);
  expect(readMatrix(aops.partition(a, 1))).toEqual({ data: Float64Array.of(3, 4, 5, 6), rows: 2, columns: 2 });
  expect(readMatrix({ toMatrix: () => aops.transpose(a) }).data).toEqual(Float64Array.of(1, 3, 5, 2, 4, 6));
  expect(readVector({ length: 3, toArray: () => [true, null, 2n] })).toEqual(Float64Array.of(1, NaN, 2));
});

test("the wrong rank or kind names the argument", () => {
  expect(() => readMatrix([1, 2], "x")).toThrow("x must be a matrix, but it has shape [2].");
  expect(() => readVector(3, "y")).toThrow("y must be a vector, but it is a single value.");
  expect(() => readVector(["a"], "y")).toThrow('y must hold real numbers, but it holds "a".');
});

test("complex numbers go in and out as pairs", () => {
  const z = wrapComplex(Float64Array.of(1, 2, 3, 4));
  expectValues(z, [
    { re: 1, im: 2 },
    { re: 3, im: 4 },
  ]);
  expect([readComplex(aops.flip(z)).data, readComplex([5]).data]).toEqual([
    Float64Array.of(3, 4, 1, 2),
    Float64Array.of(5, 0),
  ]);
  expect([isComplex(z), isComplex([1, { re: 0, im: 0 }]), isComplex([1])]).toEqual([true, true, false]);
  expect(() => wrapReal(new Float64Array(5), [2, 3])).toThrow("needs 6 elements, but there are 5");
});
