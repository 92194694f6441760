import * as aops from "@ogive/aops";
import { expect, test } from "vitest";
import { fivenum, iqr, mad, max, median, min, quantile, sampleRange } from "../../src/index.ts";

// prettier-ignore
const lists = [
  [[5, 1, 9, 4], [2, 8, 3, 7], [6, 0, null, 11]],
  [[15, 21, 10, 14], [12, 18, 30, 17], [16, 20, 13, 19]],
];
const cube = aops.array(lists);

test.each([lists, cube].map((x) => [x]))("the median reduces any one axis of an array", (x) => {
  expect(median(x, { axis: 2 })).toEqual([
    [4.5, 5, 6],
    [14.5, 17.5, 17.5],
  ]);
  expect(median(x, { axis: 1 })).toEqual([
    [5, 1, 6, 7],
    [15, 20, 13, 17],
  ]);
  expect(median(x, { axis: -3 })).toEqual([
    [10, 11, 9.5, 9],
    [7, 13, 16.5, 12],
    [11, 10, 13, 15],
  ]);
});

test("each order statistic of a view is that of its lanes", () => {
  const view = aops.permute(aops.reshape(cube, [2, 3, 2, 2]), [3, 1, 0, 2]).step(1, -1);
  const ends = (x: never, options?: object) => quantile(x, [0.1, 0.9], { type: 6, ...options });
  for (const statistic of [median, min, max, fivenum, iqr, mad, sampleRange, ends] as (typeof ends)[]) {
    const each = (i: number, j: number, k: number) => statistic(view.pick(i, null, j, k) as never);
    const expected = [0, 1].map((i) => [0, 1].map((j) => [0, 1].map((k) => each(i, j, k))));
    expect(statistic(view as never, { axis: 1 })).toEqual(expected);
  }
});

test("weights run along the axis, and missing values follow the option", () => {
  expect(median(lists, { axis: 2, weights: [3, 0, 0, 1] })[0]).toEqual([5, 2, 6]);
  expect(max(lists, { axis: 2, missing: "propagate" })[0]).toEqual([9, 8, NaN]);
  expect(median(aops.zeros([2, 0, 3]), { axis: 2 })).toEqual([[], []]);
});

test("an absent or impossible axis, and ragged lists, are errors", () => {
  expect(() => median(cube)).toThrow("needs the option axis");
  expect(() => median(cube, { axis: 3 })).toThrow("axis");
  expect(() => median([[[1, 2]], [[3]]], { axis: 0 })).toThrow("depth 2");
});
