import { expect, test } from "vitest";
import * as aops from "../../src/index.ts";
import { expectValues } from "../plain.ts";

test("combine undoes split at every rank, and keeps the type", () => {
  const a = aops.reshape(aops.arange(24, { dtype: "int16" }), [2, 3, 4]);
  for (const rank of [0, 1, 2, 3]) {
    const combined = aops.combine(aops.split(a, rank));
    expect([aops.equal(combined, a), combined.dtype]).toEqual([true, "int16"]);
  }
});

test("joining widens the type to hold every part", () => {
  expectValues(aops.stack([Uint8Array.of(255), [-0.5]]), [255, -0.5]);
  expectValues(aops.stack([[1], [{ re: 0, im: 1 }]]), [
    { re: 1, im: 0 },
    { re: 0, im: 1 },
  ]);
  expectValues(aops.stackCols(["a", "b"], [1, null]), [
    ["a", 1],
    ["b", null],
  ]);
  expectValues(
    aops.stack(
      aops.split(
        [
          [1, 2],
          [3, 4],
        ],
        1,
      ),
    ),
    [1, 2, 3, 4],
  );
});

test("scalars stretch, but vectors of one element do not", () => {
  expectValues(
    aops.stackCols([1, 2], 0, [
      [3, 4],
      [5, 6],
    ]),
    [
      [1, 0, 3, 4],
      [2, 0, 5, 6],
    ],
  );
  expectValues([aops.stackRows(1, 2), aops.stackCols(1, 2)], [[[1], [2]], [[1, 2]]]);
  expect(() => aops.stackRows(0, [1, 2, 3], [1])).toThrow("Part 1 has shape [3], but part 2 has shape [1]");
});

test("mismatched parts give both shapes", () => {
  expect(() => aops.stack([aops.zeros([2, 3]), aops.zeros([4, 5])], 1)).toThrow(/\[2, 3\].*\[4, 5\]/);
  expect(() => aops.stack([aops.zeros([2, 3]), [1, 2, 3]])).toThrow(/\[2, 3\].*\[3\]/);
  expect(() =>
    aops.combine([
      [1, 2],
      [1, 2, 3],
    ]),
  ).toThrow(/\[2\].*\[3\]/);
  expect(() => aops.stackRows(aops.zeros([1, 1, 1]))).toThrow("[1, 1, 1]");
  expect(() => aops.stack([])).toThrow("at least one");
});

test("roll wraps in either direction by any amount", () => {
  const a = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  expectValues(
    [aops.roll(a, -1, 1), aops.roll(a, 7, 0), aops.roll(a, 1), aops.roll(a, 3, -1)],
    [
      [
        [2, 3, 1],
        [5, 6, 4],
      ],
      [
        [4, 5, 6],
        [1, 2, 3],
      ],
      [
        [6, 1, 2],
        [3, 4, 5],
      ],
      a,
    ],
  );
});

test("recycle gives every repeat its own storage", () => {
  const a = aops.recycle([1, 2], { outer: 2 });
  a.set(0, 0, 9);
  expectValues(a, [
    [9, 2],
    [1, 2],
  ]);
});
