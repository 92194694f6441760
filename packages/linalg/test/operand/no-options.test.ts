import { expect, test } from "vitest";
import { cholesky, det, lu, norm } from "../../src/index.ts";

test("options of other libraries are refused, though the arguments of map are not", () => {
  expect(() => cholesky([[4]], { upper: true })).toThrow('cholesky takes no options, but was given "upper".');
  expect(() => det([[4]], { log: true })).toThrow(TypeError);
  expect(() => lu([[4]], { pivot: false })).toThrow(TypeError);
  expect(() => norm([[4]], 2, { axis: 1 })).toThrow(TypeError);
  expect([[[4]], [[9]]].map(det)).toEqual([4, 9]);
});
