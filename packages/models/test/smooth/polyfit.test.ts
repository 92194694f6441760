import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { polyfit } from "../../src/index.ts";
import { fixture } from "../fixture.ts";

test("recovers an exact polynomial exactly, constant first", () => {
  expect(polyfit([0, 1, 2, 3, null], [1, 6, 17, 34, 5], 2)).toEqual([1, 2, 3]);
  expect(polyfit([1, 2, 3], [2, 4, 9], 0)).toEqual([5]);
});

test("fits an ill-conditioned polynomial to 6 digits", () => {
  const { x, y, estimate } = fixture<Record<string, number[]>>("ill-conditioned");
  expectClose(polyfit(x!, y!, 10), estimate, 1e-6);
});

test("refuses a degree that the data cannot settle", () => {
  expect(() => polyfit([1, 1, 2], [1, 2, 3], 2)).toThrow("needs 3 distinct x, but there are 2");
  expect(() => polyfit([1e9, 1e9 + 1, 1e9 + 2, 1e9 + 3], [1, 2, 3, 5], 3)).toThrow("Centre and scale x");
  expect(() => polyfit([1, 2], [1, 2], 0.5)).toThrow("degree");
});
