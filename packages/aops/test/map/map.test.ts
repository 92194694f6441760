import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as aops from "../../src/index.ts";
import reference from "../fixtures/reference.json" with { type: "json" };
import { expectValues } from "../plain.ts";

test("the results decide the type, however late a surprise comes", () => {
  expectValues(
    aops.map(Int8Array.of(1, 100), (x) => x * 2.5),
    [2.5, 250],
  );
  expectValues(
    aops.map([0, 1, 2], (x) => [7, null, "a"][x]),
    [7, null, "a"],
  );
  expectValues(
    aops.map([0, 1], (x) => (x ? { re: 1, im: 2 } : 3)),
    [
      { re: 3, im: 0 },
      { re: 1, im: 2 },
    ],
  );
});

test("map passes the element alone", () => {
  expectValues(aops.map(["10", "10"], parseInt), [10, 10]);
});

test("each stretches scalars and nothing else", () => {
  expectValues(
    aops.each((x, y) => x - y, 10, [1, 2]),
    [9, 8],
  );
  expect(() => aops.each(Math.max, [1, 2, 3], [1])).toThrow("[3] and [1]");
  expect(() => aops.each([1] as never, Math.abs)).toThrow("f must be a function");
});

test("margin hands over the inner axes in the order given", () => {
  const a = aops.reshape(aops.arange(12), [2, 3, 2]);
  expectValues(aops.margin(a, (part) => part, [2, 0]).get(1), [
    [2, 8],
    [3, 9],
  ]);
});

test("sweep agrees with R", () => {
  const values = aops.transpose(aops.reshape(aops.arange(1, 16), [3, 5]));
  expectClose(
    aops.sweep(reference.cube, [2, 0], values, (x, y) => x / y),
    reference.sweep,
    1e-14,
  );
  expectValues(
    aops.sweep(
      [
        [1, 2],
        [3, 4],
      ],
      0,
      [1, 3],
    ),
    [
      [0, 1],
      [0, 1],
    ],
  );
  expect(() => aops.sweep(aops.zeros([2, 3]), 0, [1, 2, 3])).toThrow(/\[3\].*\[2\]/);
});

test("sumIndex is compensated, and does not hide a read out of bounds", () => {
  const terms = [1e100, 1, -1e100];
  expect([aops.sumIndex(3, (i) => terms[i]), aops.sumIndex(4, (i) => terms[i]), aops.sumIndex(0, () => 1)]).toEqual([
    1,
    NaN,
    0,
  ]);
  expect(aops.sumIndex(3, (i) => ({ re: i, im: 1 }))).toEqual({ re: 3, im: 3 });
});

test("folding nothing needs an initial value", () => {
  expect(aops.reduceIndex(0, Math.max, (i) => i, { initial: -1 })).toBe(-1);
  expect(() => aops.reduceIndex(0, Math.max, (i) => i)).toThrow("initial");
  expect(() => aops.eachReduce(Math.max, Math.abs, [])).toThrow("nothing to reduce");
});
