import { dataFrame } from "@ogive/data-frame";
import { SingularMatrixError } from "@ogive/linalg";
import { Random } from "@ogive/numeric";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { withRoundedZeros } from "../recorded.ts";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  cor,
  corTable,
  cov,
  globalVariances,
  kMeans,
  mahalanobis,
  mahalanobisBetween,
  mean,
  partialCor,
  pca,
  precisionMatrix,
  squaredMultipleCor,
} from "../../src/index.ts";

const frame = dataFrame({ a: [1, 2, 3, 4, 6], b: [2, 1, 4, 3, 9] });
const collinear = [
  [0.1, 0.2, 0.3],
  [0.4, 0.7, 1.1],
  [0.9, 0.3, 1.2],
  [0.5, 0.8, 1.3],
];

it("Kendall's count in n log n is the count over all pairs", () => {
  const pairs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 2, maxLength: 70 });
  const property = fc.property(pairs, (points) => {
    const signs = points.flatMap((p) => points.map((q) => Math.sign(p[0] - q[0]) * Math.sign(p[1] - q[1])));
    expect(cov(points, { method: "kendall" }).get(0, 1)).toBe(signs.reduce((total, sign) => total + sign, 0));
  });
  fc.assert(property, { seed: 1 });
});

it("a constant variable has no correlation, and a warning says which it is", () => {
  for (const method of ["pearson", "spearman", "kendall"] as const) {
    const onWarning = vi.fn();
    expectClose(cor(dataFrame({ a: [1, 2, 3], flat: [0.1, 0.1, 0.1] }), { method, onWarning }), [
      [1, null],
      [null, null],
    ]);
    expect(onWarning.mock.calls).toEqual([[{ code: "zero-variance", message: expect.stringContaining('"flat"') }]]);
  }
});

it("too few pairs give NaN, and unequal lengths an error", () => {
  expect([cor([], []), cor([1], [2]), cov([1], [2]), cor([1, null], [1, 2], { missing: "propagate" })]).toEqual([
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
  expect(() => cor([1, 2], [1])).toThrow("x has 2 values, but y has 1");
  expect(() => cor([1, 2] as never)).toThrow("second sample");
  expect(() => cov([[1, null]], { missing: "error" })).toThrow("Column 1 of x");
});

it("a singular covariance matrix has no inverse, and a determinant of 0", () => {
  for (const measure of [precisionMatrix, partialCor, squaredMultipleCor, mahalanobis])
    expect(() => measure(collinear)).toThrow(SingularMatrixError);
  expect(globalVariances(collinear).generalized).toBe(0);
});

it("very unlike units are not taken for singularity", () => {
  const rescaled = frame.toRows().map(({ a, b }) => [a * 1e-12, b * 1e12]);
  expectClose(partialCor(rescaled).get(0, 1), cor(frame).get(0, 1));
  expectClose(mahalanobis(rescaled), Array.from(mahalanobis(frame)));
});

it("what cannot be a covariance matrix is refused", () => {
  const given = { covariance: true } as const;
  expect(() => partialCor([[1, 2, 3]], given)).toThrow("square");
  expect(() =>
    partialCor(
      [
        [1, 0.2],
        [0.3, 1],
      ],
      given,
    ),
  ).toThrow("symmetric");
  expect(() =>
    cor(
      [
        [1, 2],
        [2, 1],
      ],
      given,
    ),
  ).toThrow("larger than its variances");
  expect(() =>
    pca(
      [
        [1, 0.9, -0.9],
        [0.9, 1, 0.9],
        [-0.9, 0.9, 1],
      ],
      given,
    ),
  ).toThrow("negative eigenvalue");
  expect(() => partialCor([[1]], { ...given, weights: [1] })).toThrow("weights");
});

it("frames are matched by name", () => {
  expectClose(mahalanobis(frame, { b: mean(frame).b, a: mean(frame).a }, cov(frame)), Array.from(mahalanobis(frame)));
  expectClose(mahalanobisBetween(frame, frame.select("b", "a")), 0);
  expectClose(squaredMultipleCor(frame), { a: cor(frame).get(0, 1) ** 2 });
});

it("pca keeps incomplete rows in place, and writes nested arrays", () => {
  const fit = pca([
    [1, 1],
    [null, 5],
    [2, 2],
    [3, 3],
  ]);
  const { scores, variances } = JSON.parse(JSON.stringify(fit));
  expectClose(
    { scores, variances },
    {
      scores: [
        [-Math.SQRT2, 0],
        [null, null],
        [0, 0],
        [Math.SQRT2, 0],
      ],
      variances: [2, 0],
    },
    withRoundedZeros(1e-12),
  );
  expectClose(
    pca([
      [1, 2, 3],
      [2, 5, 1],
    ]).variances,
    [7, 0],
    withRoundedZeros(1e-12),
  );
  expect(String(pca(frame))).toMatch(/cumulative.*\n\nLoadings\n.*\na .*\nb /);
  expect(() =>
    pca(
      [
        [1, 1],
        [1, 2],
      ],
      { scale: true },
    ),
  ).toThrow("Column 0 of x is constant");
});

it("kMeans copes with repeated points, missing values and given centres", () => {
  const x = [0, 0, 0, 0, 0, 0, null, 5, 9];
  expectClose(kMeans(x, 3, { random: new Random(1) }), { cluster: [0, 0, 0, 0, 0, 0, null, 1, 2], sizes: [6, 1, 1] });
  expectClose(kMeans(x, [8, 1]), { centers: [[7], [0]], withinSumSq: [8, 0] });
  expect(() => kMeans(x, 4)).toThrow("3 distinct");
  expect(() => kMeans(x, [0, 100])).toThrow("center 1");
});

it("corTable leaves out a test that it cannot make, and warns of ties once", () => {
  const onWarning = vi.fn();
  const data = dataFrame({ a: [1, 2, 2, 4], b: [1, 3, 3, 5], flat: [1, 1, 1, 1], c: [4, 3, 2, null] });
  expectClose(corTable(data.drop("c")), { estimate: [6 / Math.sqrt(38), null, null], n: [4, 4, 4] });
  expect(corTable(data, { method: "kendall", missing: "skip", onWarning }).col("n").unique()).toEqual([3]);
  expect(onWarning).toHaveBeenCalledOnce();
});
