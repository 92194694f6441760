import fc from "fast-check";
import { expect, test } from "vitest";
import * as aops from "../../src/index.ts";
import reference from "../fixtures/reference.json" with { type: "json" };
import { expectValues } from "../plain.ts";

test("extremes and orders agree with the language's stable sort, through ties, gaps and infinities", () => {
  const value = fc.constantFrom(-Infinity, -1, 0, 1, 2, Infinity, NaN);
  fc.assert(
    fc.property(fc.array(value, { maxLength: 120, size: "max" }), (values) => {
      const present = [...values.keys()].filter((i) => !Number.isNaN(values[i]));
      const missing = [...values.keys()].filter((i) => Number.isNaN(values[i]));
      const rising = present.toSorted((i, j) => values[i]! - values[j]! || 0);
      const falling = present.toSorted((i, j) => values[j]! - values[i]! || 0);
      expectValues(
        [aops.argsort(values), aops.argsort(values, { descending: true })],
        [
          [...rising, ...missing],
          [...falling, ...missing],
        ],
      );
      expect([aops.argmin(values), aops.argmax(values)]).toEqual([rising[0] ?? NaN, falling[0] ?? NaN]);
      expectValues(aops.argmax(aops.stackCols(values, 0), { axis: 0 }).get(0), falling[0] ?? NaN);
      expect(aops.min(values)).toBe(values[rising[0]!] ?? NaN);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("sorting along an axis agrees with R, and keeps the type", () => {
  expectValues(aops.sort(reference.cube, { axis: 0 }), reference.sortAlong0);
  expect(aops.sort(Int8Array.of(10, 9)).data).toEqual(Int8Array.of(9, 10));
});

test("text sorts by code point, and dates and big integers by value", () => {
  expectValues(aops.sort(["😀", null, "a", "\uffff", "B", "é"]), ["B", "a", "é", "\uffff", "😀", null]);
  expect([aops.max([new Date(5), new Date(9)]), aops.argmax([2n ** 60n, 2n ** 60n + 1n])]).toEqual([new Date(9), 1]);
  expectValues(
    aops.min(
      [
        ["b", null],
        ["a", null],
      ],
      { axis: 0 },
    ),
    ["a", null],
  );
  expect(() => aops.sort([{}])).toThrow("numbers, text or dates");
});

test.each(["min", "max", "argmin", "argmax", "sort", "argsort"] as const)("%s refuses complex numbers", (name) => {
  expect(() => aops[name as "sort"]([{ re: 1, im: 0 }])).toThrow(
    `${name} needs an order, and complex numbers have none`,
  );
});

test("greater refuses complex numbers", () => {
  expect(() => aops.greater(1, { re: 1, im: 0 })).toThrow("complex numbers have none");
});

test("best and most take the first of ties and skip missing values", () => {
  expect(aops.best([null, 3, 5, 5], (x, y) => x > y)).toEqual({ index: 2, value: 5 });
  expect(aops.most([-1, 4, 4, null], Math.sqrt)).toEqual({ index: 1, value: 4 });
  expect(() => aops.most([], Math.abs)).toThrow("nothing to choose from");
  expect(() => aops.best([2, 1], ((x: number, y: number) => x - y) as never)).toThrow("true or false");
});
