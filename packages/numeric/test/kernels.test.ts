import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { Moments, Random } from "../src/index.ts";
import * as kernels from "../src/internal.ts";
import reference from "./fixtures/reference.json";

const doubles = (values) => Float64Array.from(values, Number);
const oneGroup = (values) => [values, new Int32Array(values.length), 1];
const asColumn = (values) => [values, values.length, 1];
const streamed = (values) => values.reduce((moments, value) => moments.add(value), new Moments());

describe.each([
  { name: "whole", sum: kernels.sumOf, mean: kernels.meanOf, variance: kernels.varianceOf },
  {
    name: "grouped",
    sum: (x) => kernels.groupedSums(...oneGroup(x))[0],
    mean: (x) => kernels.groupedMeans(...oneGroup(x))[0],
    variance: (x) => kernels.groupedVariances(...oneGroup(x))[0],
  },
  {
    name: "by column",
    sum: (x) => kernels.columnSums(...asColumn(x))[0],
    mean: (x) => kernels.columnMeans(...asColumn(x))[0],
    variance: (x) => kernels.columnVariances(...asColumn(x))[0],
  },
])("the $name kernels", ({ sum, mean, variance }) => {
  test("sum as exact integer arithmetic does", () => {
    const property = fc.property(fc.array(fc.maxSafeInteger()), (values) => {
      expect(sum(doubles(values))).toBe(Number(values.reduce((total, value) => total + BigInt(value), 0n)));
    });
    fc.assert(property, { seed: 1 });
  });

  test("survive cancellation, overflow on the way, and infinities", () => {
    expect(sum(doubles([1e100, 1, -1e100]))).toBe(1);
    expect(sum(doubles([1e308, 1e308, -1e308]))).toBe(1e308);
    expect(mean(doubles([1e308, 1e308]))).toBe(1e308);
    expect(sum(doubles([1e308, 1e308, -Infinity]))).toBe(-Infinity);
    expect(sum(doubles([Infinity, -Infinity]))).toBeNaN();
    expect(variance(doubles([1, Infinity]))).toBeNaN();
    expect([mean(doubles([])), variance(doubles([])), variance(doubles([1]))]).toEqual([NaN, NaN, NaN]);
  });

  test("give constant data its own value as mean, and no variance", () => {
    const property = fc.property(
      fc.double({ min: 1e-100, max: 1e100, noNaN: true }),
      fc.integer({ min: 2, max: 500 }),
      (value, n) => {
        const values = new Float64Array(n).fill(value);
        expect([mean(values), variance(values)]).toEqual([value, 0]);
      },
    );
    fc.assert(property, { seed: 2 });
  });

  test("agree with R, also at an offset of 1e9", () => {
    for (const shape of reference.shapes) {
      expectClose(mean(doubles(shape.values)), Number(shape.mean), 1e-15);
      expectClose(variance(doubles(shape.values)), Number(shape.variance), 1e-15);
    }
  });
});

test("grouped kernels skip NaN and keep groups apart; column kernels keep columns apart", () => {
  const grouped = [doubles([1, 10, NaN, 3, 30, NaN]), Int32Array.of(0, 1, 0, 0, 1, 2), 3];
  expect([...kernels.groupedSums(...grouped)]).toEqual([4, 40, 0]);
  expect([...kernels.groupedVariances(...grouped)]).toEqual([2, 200, NaN]);
  expect([...kernels.columnVariances(doubles([1, 10, 2, 20, 6, 60]), 3, 2)]).toEqual([7, 700]);
});

test.each(reference.shapes)("skewness and kurtosis agree with e1071, whole, streamed and merged", (shape) => {
  const values = doubles(shape.values);
  const sums = kernels.centralSums(values);
  expectClose(
    [1, 2, 3].map((type) => kernels.skewnessFrom(sums, type)),
    shape.skewness.map(Number),
    1e-13,
  );
  expectClose(
    [1, 2, 3].map((type) => kernels.kurtosisFrom(sums, type)),
    shape.kurtosis.map(Number),
    1e-13,
  );
  const merged = new Moments()
    .merge(streamed(values.slice(0, 17)))
    .merge(new Moments())
    .merge(streamed(values.slice(17)));
  for (const { n, mean, variance, skewness, kurtosis, min, max } of [streamed(values), merged]) {
    expectClose(
      [mean, variance, skewness, kurtosis],
      [shape.mean, shape.variance, shape.skewness[1], shape.kurtosis[1]].map(Number),
      1e-13,
    );
    expect([n, min, max]).toEqual([values.length, Math.min(...values), Math.max(...values)]);
  }
});

test("Moments skips missing values, merges with itself, and leaves undefined statistics NaN", () => {
  const moments = streamed([1, null, NaN, 3]);
  expect(moments.merge(moments).toJSON()).toMatchObject({ n: 4, mean: 2, variance: 4 / 3, skewness: 0 });
  expect(new Moments().toJSON()).toMatchObject({ n: 0, mean: null, min: null, variance: null });
  expect(streamed([1, Infinity, 2]).toJSON()).toMatchObject({ mean: "Infinity", variance: null, skewness: null });
  expect(() => moments.add("1")).toThrow(TypeError);
});

test.each(reference.quantiles)("all nine quantile types agree with R for $n values", ({ n, byType }) => {
  byType.forEach((expected, i) => {
    const values = new Float64Array(n).map((_, k) => (n - k) ** 2);
    expectClose(kernels.quantilesInPlace(values, reference.p.map(Number), i + 1), expected.map(Number), 1e-15);
  });
});

describe.each([0, 1, 5, 47, 48, 65, 700, 3000, 20_000])("on %i values", (n) => {
  const random = new Random(n);
  const awkward = [0, -0, Infinity, -Infinity, 5e-324, -5e-324, 1, -1];
  const patterns = [
    () => random.normal(),
    () => 1 + random.integer(500) * Number.EPSILON,
    () => -random.integer(3),
    () => awkward[random.integer(awkward.length)],
    (i) => i,
    (i) => -i,
    (i) => Math.min(i, n - i),
    () => 7,
  ].map((make) => new Float64Array(n).map((_, i) => make(i)));

  test("selection finds what sorting finds", () => {
    const p = [0, 0.01, 0.25, 0.5, 0.75, 1];
    for (const values of patterns) {
      const sorted = values.toSorted();
      const found = kernels.quantilesInPlace(values.slice(), p).map((q) => q + 0);
      expect(found).toEqual(p.map((share) => kernels.quantileOfSorted(sorted, share) + 0));
    }
  });

  test("orderOf is the stable sort with NaN last, in both directions", () => {
    for (const pattern of patterns) {
      const values = pattern.map((value, i) => (i % 11 === 3 ? NaN : value));
      for (const sign of [1, -1]) {
        const byValue = (a, b) =>
          Number.isNaN(values[a]) - Number.isNaN(values[b]) || sign * (values[a] - values[b]) || 0;
        expect(kernels.orderOf(values, sign < 0).join()).toBe([...values.keys()].sort(byValue).join());
      }
    }
  });
});
