import * as aops from "@ogive/aops";
import { dataFrame } from "@ogive/data-frame";
import { Random, type Warning } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  canonicalCor,
  classicalScaling,
  cor,
  distances,
  factorAnalysis,
  hclust,
  kMeans,
  silhouette,
} from "../../src/index.ts";
import { agreesWithR } from "../recorded.ts";

agreesWithR("clusters");

const random = new Random(3);
/** Two factors, in numbers that stay exact when they are moved far from 0. */
const rows = Array.from({ length: 60 }, () => {
  const factors = [random.normal(), random.normal()];
  return Array.from({ length: 6 }, (_, j) => Math.round(64 * (factors[j % 2]! + 0.7 * random.normal())) / 64);
});
const changed = (change: (value: number) => number) => rows.map((row) => row.map(change));
const columns = (x: number[][], from: number, to: number) => x.map((row) => row.slice(from, to));
const towns = dataFrame({ town: ["a", "b", "c", "d", "e"], x: [0, 1, null, 10, 12], y: [0, 0, 5, 0, 0] });

function warningsOf(run: (options: { onWarning(warning: Warning): void }) => unknown): string[] {
  const codes: string[] = [];
  run({ onWarning: ({ code }) => codes.push(code) });
  return codes;
}

test.each([
  ["far from 0", 2 ** 40, 1],
  ["on a tiny scale", 0, 2 ** -600],
  ["on a huge scale", 0, 2 ** 600],
])("data %s give the same answers", (_, shift, unit) => {
  const x = changed((value) => value * unit + shift);
  const inUnits = (values: aops.NdArray | Float64Array) => aops.toNested(aops.multiply(values, unit));
  expectClose(hclust(x, { linkage: "ward" }).heights, inUnits(hclust(rows, { linkage: "ward" }).heights));
  const clusters = hclust(rows).cut({ k: 3 });
  expectClose(silhouette(x, clusters), [...silhouette(rows, clusters)]);
  expectClose(classicalScaling(distances(x)).points, inUnits(classicalScaling(distances(rows)).points), 1e-9);
  expectClose(factorAnalysis(x, { factors: 2 }).uniquenesses, factorAnalysis(rows, { factors: 2 }).uniquenesses, 1e-8);
  const correlations = (of: number[][]) => canonicalCor(columns(of, 0, 2), columns(of, 2, 6)).correlations;
  expectClose(correlations(x), correlations(rows), 1e-10);
});

test("canonical scores are correlated as the canonical correlations say, and only in pairs", () => {
  const { xScores, yScores, correlations } = canonicalCor(columns(rows, 0, 2), columns(rows, 2, 6));
  const scores = (of: aops.NdArray, pair: number) => (aops.toNested(of) as number[][]).map((row) => row[pair]!);
  const found = [0, 1].map((i) => [0, 1].map((j) => cor(scores(xScores, i), scores(yScores, j))));
  expectClose(
    found,
    [
      [correlations[0], 0],
      [0, correlations[1]],
    ],
    { absolute: 1e-12 },
  );
});

test("factorAnalysis names a variable whose loading would exceed 1", () => {
  // With one factor the first loading's square is 0.8 * 0.8 / 0.5.
  const matrix = dataFrame({ a: [1, 0.8, 0.8], b: [0.8, 1, 0.5], c: [0.8, 0.5, 1] });
  expect(factorAnalysis(matrix, { factors: 1, covariance: true, onWarning() {} }).heywood).toEqual(["a"]);
  expect(factorAnalysis(rows, { factors: 2 }).heywood).toEqual([]);
});

test("work that would not fit in memory is refused", () => {
  const million = new Float64Array(1e6);
  expect(() => distances(million)).toThrow("1,000,000 points is too large: it needs 7,451 GiB");
  expect(() => hclust(million)).toThrow("too large");
  expect(() => silhouette(million, million)).toThrow("too large");
});

describe("a tree", () => {
  test("leaves out incomplete rows, and keeps the others' places and labels", () => {
    const expected = {
      merges: [
        [0, 1],
        [3, 4],
        [5, 6],
      ],
      heights: [1, 2, 12],
      order: [0, 1, 3, 4],
      labels: [..."abcde"],
      n: 4,
      omitted: 1,
    };
    for (const tree of [
      hclust(towns, { labels: "town" }),
      hclust(distances(towns, { labels: "town", missing: "skip" })),
    ]) {
      expectClose(tree, expected);
      expectClose(tree.cut({ k: 2 }), [0, 0, null, 1, 1]);
      expect(String(tree)).toContain("1 row left out");
    }
    expectClose(silhouette(towns.drop("town"), ["p", "p", "p", "q", null]), [0.9, 8 / 9, null, 0, null]);
  });

  test("keeps a merge at the very height of a cut, and is not changed through its arrays", () => {
    const tree = hclust([12, 0, 10, 1]);
    tree.merges[0]![0] = 2;
    tree.heights.fill(0);
    expect([0.5, 1, 2, Infinity].map((height) => tree.cut({ height }).join(""))).toEqual([
      "0123",
      "0121",
      "0101",
      "0000",
    ]);
    expect(() => tree.cut({ k: 5 })).toThrow("k");
    expect(() => tree.cut({ k: 2, height: 1 } as never)).toThrow("either k or height");
  });

  test("cannot be cut through a reversal", () => {
    const tree = hclust(
      [
        [0, 0],
        [2, 0],
        [1, 1.8],
      ],
      { linkage: "centroid", metric: "squaredEuclidean" },
    );
    expectClose(tree.heights, [4, 3.24]);
    expect(() => tree.cut({ height: 3.5 })).toThrow("Cut it by k");
  });

  test("never takes distances for data", () => {
    const plain = aops.toNested(distances([0, 1, 5])) as number[][];
    expect(() => hclust(plain)).toThrow("looks like a distance matrix");
    expectClose(hclust(plain, { distances: true }).heights, [1, 5]);
    expectClose(hclust(plain, { distances: false }).heights[0], Math.sqrt(3));
    expect(() => hclust(distances([0, 1, 5]), { metric: "manhattan" })).toThrow("no use for metric");
    const table = dataFrame({ city: ["a", "b", "c"], a: plain[0]!, b: plain[1]!, c: plain[2]! });
    expect(() => hclust(table)).toThrow("looks like a distance matrix");
    expect(hclust(table, { distances: true }).labels).toEqual(["a", "b", "c"]);
  });

  test.each([
    [() => hclust([1]), "at least 2"],
    [() => hclust([1, Infinity]), "infinite at index 1"],
    [() => hclust(towns), 'labels: "town"'],
    [() => hclust([1, 2], { labels: ["a"] }), "labels"],
    [
      () =>
        hclust(
          [
            [1, null],
            [null, 2],
          ],
          { missing: "pairwise" },
        ),
      "between points 0 and 1 is missing",
    ],
    [
      () =>
        hclust(
          [
            [0, 1],
            [2, 0],
          ],
          { distances: true },
        ),
      "symmetric",
    ],
    [() => distances([1, null], { missing: "error" }), "missing value"],
    [() => distances([1, 2], { power: 3 }), "minkowski"],
    [() => silhouette([1, 2], [0, 0]), "at least 2 clusters"],
    [() => classicalScaling(rows), "square"],
    [() => classicalScaling(cor(rows)), "diagonal"],
    [() => classicalScaling(distances([1, 1, 1])), "Every distance is 0"],
  ])("names what is wrong with its input (%#)", (call, message) => expect(call).toThrow(message));
});

describe("classical scaling", () => {
  test("keeps Euclidean distances, even where eigenvalues are equal", () => {
    const corners = Array.from({ length: 32 }, (_, i) => [0, 1, 2, 3, 4].map((bit) => (i >> bit) & 1));
    for (const [x, k] of [
      [rows, 6],
      [corners, 5],
      [aops.eye(9), 8],
      [[0, 3], 1],
    ] as const)
      expectClose(distances(classicalScaling(distances(x), { k }).points), aops.toNested(distances(x)), 1e-10);
  });

  test("gives only the dimensions that there are", () => {
    expect(warningsOf((options) => classicalScaling(distances([0, 1, 5]), options))).toEqual(["fewer-dimensions"]);
    const line = classicalScaling(distances([0, 1, 5]), { onWarning() {} });
    expectClose(line, { points: [[-2], [-1], [3]], eigenvalues: [14, 0, 0] }, { absolute: 1e-13 });
  });
});

describe("factor analysis", () => {
  test("recovers an exact model, which no rotation changes", () => {
    const loadings = [
      [0.9, 0],
      [0.8, 0],
      [0.7, 0],
      [0, 0.6],
      [0, 0.5],
      [0, 0.4],
    ];
    const implied = loadings.map(([a, b], i) => loadings.map(([c, d], j) => (i === j ? 1 : a! * c! + b! * d!)));
    for (const rotate of ["varimax", "quartimax", "promax"] as const) {
      const fit = factorAnalysis(implied, { factors: 2, covariance: true, rotate });
      expectClose(fit, { loadings, scores: null, test: null, n: null }, { absolute: 1e-8 });
    }
  });

  test("warns when the correlations do not determine the loadings", () => {
    const pair = [
      [1, 0.5, 0, 0],
      [0.5, 1, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 0, 1],
    ];
    for (const matrix of [pair, aops.eye(4)])
      expect(warningsOf((options) => factorAnalysis(matrix, { factors: 1, covariance: true, ...options }))).toEqual([
        "unidentified",
      ]);
  });

  test("takes n from a matrix of cor, and counts weights as repeats", () => {
    const { statistic } = factorAnalysis([...rows, rows[0]!], { factors: 2 }).test!;
    expectClose(factorAnalysis(cor([...rows, rows[0]!]), { factors: 2, covariance: true }).test, { statistic }, 1e-9);
    expectClose(
      factorAnalysis(rows, { factors: 2, weights: rows.map((_, i) => (i ? 1 : 2)) }).test,
      { statistic },
      1e-9,
    );
  });

  test("has no scores for an incomplete row", () => {
    const fit = factorAnalysis([[null, 1, 2, 3, 4, 5], ...rows], { factors: 2 });
    expectClose(fit, {
      n: 60,
      omitted: 1,
      scores: [[null, null], ...(aops.toNested(factorAnalysis(rows, { factors: 2 }).scores) as number[][])],
    });
  });

  test.each([
    [() => factorAnalysis(rows, { factors: 4 }), "allow 3"],
    [() => factorAnalysis(rows, undefined as never), "needs the option factors"],
    [() => factorAnalysis(rows.slice(0, 6), { factors: 1 }), "more complete rows"],
    [
      () =>
        factorAnalysis(
          rows.map((row) => [...row, 1]),
          { factors: 1 },
        ),
      "Column 6 of x is constant",
    ],
    [
      () =>
        factorAnalysis(
          rows.map((row) => [...row, row[0]! + row[1]!]),
          { factors: 1 },
        ),
      "singular",
    ],
    [() => canonicalCor([1, 1, 1, 1], [1, 2, 3, 4]), "constant"],
    [() => canonicalCor(rows.slice(0, 7), [1, 2, 3, 4, 5, 6, 7]), "at least 8 complete rows"],
  ])("and canonical correlation name what is wrong with their input (%#)", (call, message) =>
    expect(call).toThrow(message),
  );
});

test("no row that k-means skips could have moved to better effect", () => {
  const x = Array.from({ length: 1500 }, () => [random.normal(), Math.exp(random.normal())]);
  const { cluster, centers, sizes } = kMeans(x, 9, { starts: 1, random });
  const squared = ([a, b]: number[], k: number) => (a! - centers.get(k, 0)) ** 2 + (b! - centers.get(k, 1)) ** 2;
  const movable = x.filter((point, i) => {
    const own = cluster[i]!;
    const saved = (squared(point, own) * sizes[own]!) / (sizes[own]! - 1);
    return sizes.some((size, k) => k !== own && (squared(point, k) * size) / (size + 1) < saved * (1 - 1e-9));
  });
  expect(movable).toEqual([]);
});
