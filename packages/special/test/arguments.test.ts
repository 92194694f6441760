import { expect, test } from "vitest";
import * as special from "../src/index.ts";

const functions = Object.entries(special) as [string, (...values: unknown[]) => number][];

test.each(functions)("%s gives NaN for a missing argument, and refuses text", (_, f) => {
  for (let position = 0; position < f.length; position++) {
    const call = (value: unknown): number =>
      f(...Array.from({ length: f.length }, (_, i) => (i === position ? value : 0.5)));
    for (const missing of [NaN, null, undefined]) expect(call(missing)).toBeNaN();
    expect(() => call("0.5")).toThrow(TypeError);
  }
});

test("a shape or probability out of range is an error that names it", () => {
  expect(() => special.gammaP(0, 1)).toThrow("a must be positive and finite, but is 0.");
  expect(() => special.gammaQ(1, -1)).toThrow("x must be at least 0, but is -1.");
  expect(() => special.gammaQInv(1, 2)).toThrow("q must be between 0 and 1, but is 2.");
  expect(() => special.betaInc(1, Infinity, 0.5)).toThrow("b must be");
  expect(() => special.betaInc(1, 1, 1.5)).toThrow("x must be between 0 and 1");
  expect(() => special.logBeta(-1, 1)).toThrow(RangeError);
});
