import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { lowess } from "../../src/index.ts";
import { fixture, LIKE_R } from "../fixture.ts";

test.each(fixture("lowess"))("agrees with R for $options", ({ x, y, options, smooth }) => {
  expectClose(lowess(x, y, options), { x: x.toSorted((a: number, b: number) => a - b), y: smooth }, LIKE_R);
});

test("has R's defaults", () => {
  const [{ x, y, smooth }] = fixture<[Record<string, number[]>]>("lowess");
  expectClose(lowess(x!, y!).y, smooth, LIKE_R);
});

test("drops whole pairs, and leaves its inputs alone", () => {
  const x = Float64Array.of(3, NaN, 1, 2, 4);
  expectClose(lowess(x, [6, 0, 2, 4, null], { span: 1 }), { x: [1, 2, 3], y: [2, 4, 6] }, LIKE_R);
  expect([...x]).toEqual([3, NaN, 1, 2, 4]);
});

test("returns no points or one as they are", () => {
  expectClose(lowess([], []), { x: [], y: [] }, LIKE_R);
  expectClose(lowess([1], [5]), { x: [1], y: [5] }, LIKE_R);
});

test("names what is wrong with its input", () => {
  expect(() => lowess([1, 2], [1])).toThrow("x has 2 values, but y has 1");
  expect(() => lowess([1, 2], [1, Infinity])).toThrow("y has an infinite value at index 1");
  expect(() => lowess([1, 2], [1, 2], { span: 0 })).toThrow("span");
  expect(() => lowess([1, 2], [1, 2], { f: 1 } as never)).toThrow('no option "f"');
});

test("does not take rounding errors for outliers when every point is fitted exactly", () => {
  const y = [-1.16, -1.63, -2.6, 0.76, 6.58, 0.39];
  expectClose(lowess([-1.3, -0.4, -0.1, 0.5, 0.8, 1.4], y, { span: 0.5 }).y, y, LIKE_R);
});

test("counts the pairs that it leaves out", () => {
  expect(lowess([1, 2, null, 4], [1, null, 3, 4])).toMatchObject({ n: 2, omitted: 2 });
});
