import { expect, test } from "vitest";
import { flatten, reshape, transpose } from "../src/index.ts";

test("NumPy's keywords are refused, not ignored", () => {
  expect(() => reshape([1, 2, 3, 4], [2, 2], { order: "F" })).toThrow('"order"');
  expect(() => flatten([[1, 2]], { order: "F" })).toThrow('"order"');
  expect(() => transpose([[1, 2]], { axes: [0, 1] })).toThrow('"axes"');
});
