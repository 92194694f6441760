import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as aops from "../../src/index.ts";
import reference from "../fixtures/reference.json" with { type: "json" };
import { expectValues } from "../plain.ts";

test.each(["cube", "gappy", "long"] as const)(
  "reductions of the %s array agree with R over every set of axes",
  (name) => {
    for (const { axes, results } of reference[`${name}Over`]) {
      for (const [statistic, expected] of Object.entries(results)) {
        expectClose(aops[statistic as "sum"](reference[name], { axis: axes }), expected, 1e-13);
      }
    }
  },
);

test("large blocks behind an outer axis agree with R too", () => {
  const twice = aops.recycle(reference.long, { outer: 2 });
  const { variance } = reference.longOver[0]!.results;
  expectClose(aops.variance(twice, { axis: 1 }), [variance, variance], 1e-13);
});

test("very wide matrices are reduced column by column", () => {
  const a = aops.eachIndex([3, 2500], (i, j) => i * j);
  const times = (factor: number) => Array.from({ length: 2500 }, (_, j) => factor * j);
  expectValues(
    ["sum", "mean", "sd", "max"].map((name) => aops[name as "sum"](a, { axis: 0 })),
    [3, 1, 1, 2].map(times),
  );
});

test("sums are compensated along either axis", () => {
  const a = aops.recycle([1e100, 1, -1e100], { inner: 2 });
  expectValues([aops.sum(a), aops.sum(a, { axis: 0 }), aops.sum(aops.transpose(a), { axis: 1 })], [2, [1, 1], [1, 1]]);
});

test("missing values are skipped, propagated or refused", () => {
  const a = [
    [1, null],
    [3, 4],
  ];
  expectValues(
    [aops.mean(a, { axis: 0 }), aops.mean(a, { axis: 0, missing: "propagate" })],
    [
      [2, 4],
      [2, NaN],
    ],
  );
  expectValues(
    [aops.max(a, { axis: 0, missing: "propagate" }), aops.argmin(a, { axis: 1, missing: "propagate" })],
    [
      [3, NaN],
      [NaN, 0],
    ],
  );
  for (const name of ["sum", "max", "cumsum"])
    expect(() => aops[name as "sum"](a, { missing: "error" })).toThrow("missing value at index 1");
  expect([aops.sum([null]), aops.mean([null]), aops.sum([Infinity, -Infinity]), aops.sum([Infinity, null])]).toEqual([
    0,
    NaN,
    NaN,
    Infinity,
  ]);
});

test("keepDims lets a result broadcast back", () => {
  const a = [
    [1, 3],
    [10, 30],
  ];
  expectValues(aops.divide(a, aops.sum(a, { axis: -1, keepDims: true })), [
    [0.25, 0.75],
    [0.25, 0.75],
  ]);
  expectValues(aops.sum(a, { keepDims: true }), [[44]]);
});

test("booleans are counted", () => {
  expect(aops.sum(aops.greater([1, 5, 7], 2))).toBe(2);
});

test("complex sums, means and variances", () => {
  const z = [
    [
      { re: 1, im: 1 },
      { re: 0, im: 2 },
    ],
    [
      { re: 3, im: -3 },
      { re: NaN, im: 50 },
    ],
  ];
  expect(aops.sum(z)).toEqual({ re: 4, im: 0 });
  expectValues(aops.mean(z, { axis: 0 }), [
    { re: 2, im: -1 },
    { re: 0, im: 2 },
  ]);
  expectValues(aops.variance(z, { axis: 0, ddof: 0 }), [5, 0]);
  expectValues(aops.cumsum(z[0]!), [
    { re: 1, im: 1 },
    { re: 1, im: 3 },
  ]);
  expectValues(aops.diff(z[0]!), [{ re: -1, im: 1 }]);
});

test("cumsum agrees with R, and keeps missing values in place", () => {
  expectClose(aops.cumsum(reference.cube, { axis: 1 }), reference.cumsumAlong1, 1e-14);
  expectValues(
    [
      aops.cumsum([
        [1, null],
        [2, 3],
      ]),
      aops.cumsum([1, null, 2], { missing: "propagate" }),
    ],
    [
      [1, NaN, 3, 6],
      [1, NaN, NaN],
    ],
  );
});

test("diff takes an axis, a lag and an order", () => {
  const squares = [0, 1, 4, 9, 16];
  expectValues(
    [{ lag: 2 }, { differences: 2 }, { lag: 9 }].map((options) => aops.diff(squares, options)),
    [[4, 8, 12], [2, 2, 2], []],
  );
  expectValues(
    [
      aops.diff([
        [1, 2],
        [4, 8],
      ]),
      aops.diff(
        [
          [1, 2],
          [4, 8],
        ],
        { axis: 0 },
      ),
    ],
    [[[1], [4]], [[3, 6]]],
  );
});

test("options are checked", () => {
  expect(() => aops.sum([1], { axis: 1 })).toThrow("Axis 1 is out of range for an array of rank 1");
  expect(() => aops.sum([1], { keepdims: true } as never)).toThrow('Did you mean "keepDims"?');
  expect(() => aops.sum([1], 0 as never)).toThrow("options of sum");
  expect(() => aops.mean([1], { ddof: 0 } as never)).toThrow('no option "ddof"');
});
