// The answers printed in the Lisp-Stat manual's section on select.
import { array, toNested } from "@ogive/aops";
import { expect, test } from "vitest";
import { all, type Axis, including, nodrop, range, ref, sample, select, splitSample, which } from "../src/index.ts";
import { Table } from "./table.ts";

const upTo = (n: number) => Array.from({ length: n }, (_, i) => i);
const four = upTo(4);
const data = [
  12, 127, 28, 42, 39, 113, 42, 18, 44, 118, 44, 37, 113, 124, 37, 48, 127, 36, 29, 31, 125, 139, 131, 115, 105, 132,
  104, 123, 35, 113, 122, 42, 117, 119, 58, 109, 23, 105, 63, 27, 44, 105, 99, 41, 128, 121, 116, 125, 32, 61, 37, 127,
  29, 113, 121, 58, 114, 126, 53, 114, 96, 25, 109, 7, 31, 141, 46, 13, 27, 43, 117, 116, 27, 7, 68, 40, 31, 115, 124,
  42, 128, 146, 52, 71, 118, 117, 38, 27, 106, 33, 117, 116, 111, 40, 119, 47, 105, 57, 122, 109, 124, 115, 43, 120, 43,
  27, 27, 18, 28, 48, 125, 107, 114, 34, 133, 45, 120, 30, 127, 31, 116,
];

test("a column and a row of a matrix", () => {
  const cells = [
    ["C0", "C1", "C2"],
    ["v10", "v11", "v12"],
    ["v20", "v21", "v22"],
    ["v30", "v31", "v32"],
  ];
  for (const matrix of [cells, array(cells)]) {
    expect(toNested(select(matrix, all, 1))).toEqual(["C1", "v11", "v21", "v31"]);
    expect(toNested(select(matrix, 1, all))).toEqual(["v10", "v11", "v12"]);
  }
  expect(
    select(
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
      all,
      1,
    ),
  ).toEqual([1, 4]);
});

test("a column by name", () => {
  expect(select(new Table({ cyl: [6, 4], mpg: [21, 22.8] }), all, "mpg")).toEqual([21, 22.8]);
});

test("single values", () => {
  expect([select(four, 1), select(four, -2), ref(four, 3)]).toEqual([1, 2, 3]);
});

test("ranges, including and nodrop", () => {
  expect([range(1, 3), range(1, -1), including(1, 2), nodrop(2)].map((s) => select(four, s))).toEqual([
    [1, 2],
    [1, 2],
    [1, 2],
    [2],
  ]);
});

test("lists, in which ranges exclude their end although the manual prints them inclusive", () => {
  expect(select(upTo(10), [range(1, 3), 6, range(-2, -1)])).toEqual([1, 2, 6, 8]);
  expect(select(upTo(10), [including(1, 3), 6, including(-2, -1)])).toEqual([1, 2, 3, 6, 8, 9]);
  expect(select(upTo(3), [2, 2, 1, 0, 0])).toEqual([2, 2, 1, 0, 0]);
});

test("a mask", () => {
  expect(select(upTo(5), [false, false, true, true, false])).toEqual([2, 3]);
});

test("which", () => {
  expect(which(data, (value) => value % 2 === 0)).toEqual([
    0, 2, 3, 6, 7, 8, 9, 10, 13, 15, 17, 25, 26, 30, 31, 34, 40, 44, 46, 48, 55, 56, 57, 59, 60, 66, 71, 74, 75, 78, 79,
    80, 81, 82, 84, 86, 88, 91, 93, 98, 100, 103, 107, 108, 109, 112, 113, 116, 117, 120,
  ]);
});

test("the sizes of samples", () => {
  expect(splitSample(array(upTo(3).map(() => upTo(5))), 2).map((part) => part.shape)).toEqual([
    [2, 5],
    [1, 5],
  ]);
  expect(
    splitSample(new Table({ mpg: upTo(32) }), { fraction: 2 / 3 }).map((part) => part.columns.mpg!.length),
  ).toEqual([21, 11]);
  expect([sample(data, 10).length, sample(data, { fraction: 1 / 10 }).length]).toEqual([10, 12]);
  expect(splitSample([..."abcdefg"], { fraction: 0.5 }).map((part) => part.length)).toEqual([4, 3]);
});

test("ordinals as selectors of one's own", () => {
  const ordinal = (n: number) => ({ resolve: (_axis: Axis) => n });
  expect(select(upTo(6), range(ordinal(1), ordinal(3)))).toEqual([1, 2]);
});
