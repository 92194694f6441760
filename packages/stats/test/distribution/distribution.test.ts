import { column, dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  type BinOptions,
  bootstrap,
  boxplotStats,
  density,
  ecdf,
  frequencies,
  fromFrequencies,
  histogram,
  kaplanMeier,
  mean,
  naturalBreaks,
  sum,
} from "../../src/index.ts";

describe("histogram", () => {
  it("counts every value once, whatever the rule, the scale and the offset", () => {
    const sample = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 40 });
    const bins = fc.constantFrom<BinOptions["bins"]>("sturges", "scott", "fd", 1, 7);
    const property = fc.property(
      sample,
      bins,
      fc.constantFrom(1e-30, 0.1, 1, 3e20),
      fc.constantFrom(0, 1e9, -1e13),
      fc.constantFrom("left", "right"),
      (values, rule, unit, offset, closed) => {
        const { edges, counts } = histogram(
          values.map((value) => (value + offset) * unit),
          { bins: rule, closed },
        );
        expect(sum(counts)).toBe(values.length);
        expect(edges).toHaveLength(counts.length + 1);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it("keeps every value inside edges of its own choosing, however close together or far apart they are", () => {
    const samples = [
      [0.1 + 0.2, 0.3],
      [1, 1 + Number.EPSILON],
      [-1.7e308, 0, 1.7e308],
      [0, 5e-324],
      [2 ** 53 - 2, 2 ** 53 - 1],
    ];
    for (const scale of [1e-300, 0.3, -7.7, 1e15, 1e300])
      for (const steps of [1, 3, 5, 9, 40, 1000]) samples.push([scale, scale * (1 + steps * Number.EPSILON)]);
    for (const values of samples) {
      for (const bins of ["sturges", "scott", "fd", 1, 7] as const) {
        for (const closed of ["left", "right"] as const)
          expect(sum(histogram(values, { bins, closed }).counts), `${values} in ${bins}`).toBe(values.length);
      }
    }
  });

  it("is not misled by the rounding of an edge", () => {
    expect(histogram([0.1 + 0.2], { edges: [0, 0.3, 0.6] }).counts).toEqual([1, 0]);
    expect(histogram([0.3], { edges: [0, 0.1 + 0.2, 0.6], closed: "left" }).counts).toEqual([0, 1]);
  });

  it("throws on values in no bin, unless they are outside a chosen range or are to be missing", () => {
    expect(histogram([1, 5, 9], { range: [0, 6], bins: 2 })).toEqual({
      edges: [0, 3, 6],
      counts: [1, 1],
      n: 2,
      omitted: 1,
    });
    expect(histogram([-Infinity, 1, 5], { edges: [-Infinity, 2, Infinity] }).counts).toEqual([2, 1]);
    expect(() => histogram([1, 5, 9], { edges: [0, 6] })).toThrow("1 of the values is beyond the bins");
    expect(() => histogram([1, 2, Infinity])).toThrow('infinite. Pass { outside: "missing" }');
    expect(histogram([1, 2, Infinity, null], { bins: 1, outside: "missing" })).toMatchObject({
      counts: [2],
      n: 2,
      omitted: 2,
    });
  });

  it("copes with constant, empty and unknown data, and refuses bad edges", () => {
    expect(histogram([5, 5])).toEqual({ edges: [4.5, 5.5], counts: [2], n: 2, omitted: 0 });
    expect(histogram([])).toEqual({ edges: [], counts: [], n: 0, omitted: 0 });
    expect(histogram([1, null], { edges: [0, 2], missing: "propagate" }).counts).toEqual([NaN]);
    expect(() => histogram([1], { edges: [2, 1] })).toThrow("ascending");
    expect(() => histogram([1], { edges: [0, 1], bins: 2 })).toThrow("not both");
  });
});

it("frequencies keep a categorical's levels, and can count the missing", () => {
  const sizes = column(["S", "L", "L", null], { levels: ["S", "M", "L"] });
  expectClose(frequencies(sizes), { value: ["S", "M", "L"], count: [1, 0, 2], cumulative: [1 / 3, 1 / 3, 1] });
  expectClose(frequencies([2, null, 1], { missing: "include", weights: [0.5, 1, 2.5] }), {
    value: [1, 2, null],
    proportion: [0.625, 0.125, 0.25],
  });
  expectClose(frequencies([1, "1", 1]), { value: [1, "1"], count: [2, 1] });
  expect(() => frequencies(sizes, { missing: "error" })).toThrow("missing");
});

it("fromFrequencies repeats values and rows", () => {
  expect(fromFrequencies([5, 7], [2, 1])).toEqual(Float64Array.of(5, 5, 7));
  expect(fromFrequencies(["a", "b"], [0, 2])).toEqual(["b", "b"]);
  expect(fromFrequencies([[1, 2]], [2])).toEqual([
    [1, 2],
    [1, 2],
  ]);
  expect(fromFrequencies(dataFrame({ a: [1, 2] }), [2, 1]).toColumns()).toEqual({ a: [1, 1, 2] });
  expect(() => fromFrequencies([1], [1.5])).toThrow("whole");
});

it("ecdf is a step function that can be mapped over values", () => {
  const below = ecdf([1, 2, 2, null, 5]);
  expect([0, 1, 2, 4.9, 5, NaN].map(below)).toEqual([0, 0.25, 0.75, 0.75, 1, NaN]);
  expect(ecdf([1, 2], { weights: [3, 1] })([1, 2])).toEqual(Float64Array.of(0.75, 1));
  expect([ecdf([])(1), ecdf([1, null], { missing: "propagate" })(0)]).toEqual([NaN, NaN]);
});

it("the density of a large sample, which is binned, is that of the definition", () => {
  const random = new Random(1);
  const x = Float64Array.from({ length: 20_000 }, () => random.uniform());
  const estimate = density(x, { bandwidth: 0.2, points: 5, from: 0, to: 1 });
  const exact = Array.from(
    estimate.x,
    (at) => mean(x.map((value) => Math.exp(-(((at - value) / 0.2) ** 2) / 2))) / 0.2 / Math.sqrt(2 * Math.PI),
  );
  expectClose(estimate.y, exact, 1e-6);
  expectClose(density([0], { bandwidth: 1, kernel: "rectangular", from: 0, to: 2, points: 2 }).y, [
    1 / Math.sqrt(12),
    0,
  ]);
  expect(() => density([1])).toThrow("bandwidth");
});

it("an infinite value is an outlier, and no values give no box", () => {
  expect(boxplotStats([1, 2, 3, 4, Infinity])).toMatchObject({ upper: 4, outliers: [Infinity] });
  expect(boxplotStats([])).toMatchObject({ lower: NaN, median: NaN, outliers: [] });
});

it("natural breaks fall in the gaps", () => {
  expect(naturalBreaks([22, 1, 2, null, 3, 10, 11, 20], 3)).toEqual([1, 6.5, 15.5, 22]);
  for (const unit of [2 ** -700, 2 ** 700])
    expect(
      naturalBreaks(
        [1, 2, 3, 10, 11, 20, 22].map((x) => x * unit),
        3,
      ),
    ).toEqual([1, 6.5, 15.5, 22].map((x) => x * unit));
  expect(() => naturalBreaks([1, 1, 2], 3)).toThrow("2 distinct");
});

it("kaplanMeier drops incomplete pairs, and refuses other codes for events", () => {
  expectClose(kaplanMeier([1, 2, null, 4], [0, 1, 1, null]), { time: [1, 2], survival: [1, 0], lower: [1, null] });
  expectClose(kaplanMeier([1, 2]), { survival: [0.5, 0] });
  expect(() => kaplanMeier([1, 2], [0, 2])).toThrow("event must be");
});

it("bootstrap resamples whole rows, and leaves out undefined replicates only if told to", () => {
  const frame = dataFrame({ a: [1, 2, 3], b: [2, 4, 6] });
  expect(bootstrap(frame, (rows) => mean(rows).b / mean(rows).a, { resamples: 20 }).confInt).toEqual([2, 2]);
  expect(
    bootstrap(
      [
        [1, 2],
        [2, 4],
      ],
      (rows) => rows[0]![1]! / rows[0]![0]!,
      { resamples: 20 },
    ).stdError,
  ).toBe(0);
  const partial = (values: Float64Array): number => (values[0] === 1 ? 5 : NaN);
  expect(() => bootstrap([1, 2], partial, { random: new Random(1) })).toThrow("undefinedReplicates");
  const result = bootstrap([1, 2], partial, { random: new Random(1), resamples: 20, undefinedReplicates: "skip" });
  expect(String(result)).toContain("95% percentile interval: 5 to 5");
  expect(String(result)).toContain(`less ${result.replicates.filter(Number.isNaN).length} whose statistic is NaN`);
});
