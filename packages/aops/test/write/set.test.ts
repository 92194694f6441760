import { expect, test } from "vitest";
import * as aops from "../../src/index.ts";
import { expectValues } from "../plain.ts";

test("parts are set from scalars and from arrays", () => {
  const a = aops.zeros([3, 2]);
  expect(aops.setSub(a, 0, [1, 2])).toBe(a);
  aops.setSub(a, 1, 1, 7);
  aops.setSub(a, [1, 0], null);
  aops.setPartition(a, 2, 3, 5);
  expectValues(a, [
    [1, 2],
    [NaN, 7],
    [5, 5],
  ]);
});

test("nested and typed arrays are changed in place", () => {
  const row = Int8Array.of(3, 4);
  const nested = [[1, null], row];
  aops.setSub(nested, [1, 0], 9);
  expect(nested).toEqual([[1, null], Int8Array.of(9, 4)]);
  expect(aops.fill(row, 1)).toEqual(Int8Array.of(1, 1));
  expect(aops.setPartition([1, 2, 3], 1, 3, ["a", "b"])).toEqual([1, "a", "b"]);
});

test("a value that overlaps its target is read before it is overwritten", () => {
  const a = aops.arange(5);
  expectValues(aops.setPartition(a, 1, 5, aops.partition(a, 0, 4)), [0, 0, 1, 2, 3]);
  expectValues(aops.fill(a, aops.flip(a)), [3, 2, 1, 0, 0]);
});

test("a value that does not fit changes nothing", () => {
  const a = aops.zeros([2, 2], { dtype: "uint8" });
  expect(() => aops.setSub(a, 0, [1, 300])).toThrow("300");
  expect(() => aops.setSub(a, 0, [1, 2, 3])).toThrow("shape [3], but the part to set has shape [2]");
  expect(() => aops.fill(a, [1, 2])).toThrow("shape [2], but the part to set has shape [2, 2]");
  expect(aops.sum(a)).toBe(0);
  const nested = [[0], new Uint8Array(1)];
  expect(() => aops.fill(nested, -1)).toThrow("uint8");
  expect(nested[0]).toEqual([0]);
});

test("a column is refused, since a write to its copy would be lost", () => {
  expect(() => aops.fill({ length: 1, toArray: () => [1] }, 0)).toThrow("can be changed");
});
