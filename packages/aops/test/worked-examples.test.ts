// The answers printed in the manuals of Lisp-Stat (array operations) and of Maxima's ndarray package.
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as aops from "../src/index.ts";
import { expectValues } from "./plain.ts";

const i = (re: number, im = 0) => ({ re, im });

describe("Lisp-Stat", () => {
  const A = aops.array([
    [1, 2],
    [3, 4],
  ]);
  const B = aops.array([
    [2, 3],
    [4, 5],
  ]);
  const C = aops.array([
    [5, 6],
    [7, 8],
  ]);
  const wide = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  const tall = [
    [0, 1],
    [2, 3],
    [4, 5],
  ];
  const cube = [
    [
      [0, 1],
      [2, 3],
    ],
    [
      [4, 5],
      [6, 7],
    ],
  ];
  const corner = [
    [1, 0, 0],
    [2, 0, 0],
    [3, 0, 0],
  ];
  const times = (x: number, y: number) => x * y;
  const product = (x: aops.NdArray, y: aops.NdArray) =>
    aops.eachIndex([2, 2], (i, j) => aops.sumIndex(2, (k) => x.get(i, k) * y.get(k, j)));

  test.each<[string, () => unknown, unknown]>([
    ["linspace by halves", () => aops.linspace(1, 10, 7), [1, 2.5, 4, 5.5, 7, 8.5, 10]],
    ["linspace by ones", () => aops.linspace(0, 4, 5), [0, 1, 2, 3, 4]],
    ["linspace includes both ends", () => aops.linspace(1, 3, 5), [1, 1.5, 2, 2.5, 3]],
    ["linspace by twos", () => aops.linspace(0, 4, 3), [0, 2, 4]],
    ["zeros", () => aops.zeros(3), [0, 0, 0]],
    ["generate from nothing", () => aops.generate(3, () => 6), [6, 6, 6]],
    [
      "generate from positions",
      () => aops.generate([2, 3], (position) => position),
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
    ],
    [
      "generate from subscripts",
      () => aops.generate([2, 2], (_, at) => at),
      [
        [
          [0, 0],
          [0, 1],
        ],
        [
          [1, 0],
          [1, 1],
        ],
      ],
    ],
    [
      "generate from both",
      () => aops.generate([2, 2], (position, at) => [position, ...at]),
      [
        [
          [0, 0, 0],
          [1, 0, 1],
        ],
        [
          [2, 1, 0],
          [3, 1, 1],
        ],
      ],
    ],
    [
      "shorthand",
      () => [aops.size(wide), aops.rank(wide), aops.dims(wide), aops.nrow(wide), aops.ncol(wide)],
      [6, 2, [2, 3], 2, 3],
    ],
    ["displace", () => aops.displace(wide, 2, 1), [2, 3]],
    [
      "a sliding window",
      () => aops.displace(aops.linspace(1, 100, 100), 20, 2),
      Array.from({ length: 20 }, (_, k) => k + 3),
    ],
    ["flatten", () => aops.flatten(wide), [1, 2, 3, 4, 5, 6]],
    [
      "split a square",
      () => [aops.split(A, 1).get(0), aops.split(A, 1).get(1)],
      [
        [1, 2],
        [3, 4],
      ],
    ],
    ["split rows", () => aops.split(wide, 1).get(1), [4, 5, 6]],
    ["split at each rank", () => [0, 1, 2, 3].map((rank) => aops.split(cube, rank)), [cube, cube, cube, cube]],
    [
      "the shapes of those splits",
      () => [0, 1, 2, 3].map((rank) => aops.split(cube, rank).shape),
      [[2, 2, 2], [2], [2, 2], [2, 2, 2]],
    ],
    [
      "sub",
      () => [aops.sub(cube, 0), aops.sub(cube, 0, 1), aops.sub(cube, 0, 1, 0)],
      [
        [
          [0, 1],
          [2, 3],
        ],
        [2, 3],
        2,
      ],
    ],
    ["sub of a vector is an element", () => aops.sub([1, 2, 3, 4, 5], 1) === 2, true],
    [
      "partition",
      () => aops.partition([...tall, [6, 7], [8, 9]], 1, 3),
      [
        [2, 3],
        [4, 5],
      ],
    ],
    [
      "combine",
      () => aops.combine([aops.array([0, 1]), aops.array([2, 3])]),
      [
        [0, 1],
        [2, 3],
      ],
    ],
    ["subvec", () => aops.subvec([0, 1, 2, 3, 4], 2, 4), [2, 3]],
    [
      "reshape",
      () => aops.reshape(wide, [3, 2]),
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    ],
    ["reshape with an open length", () => aops.reshape(cube, [1, -1]), [[0, 1, 2, 3, 4, 5, 6, 7]]],
    [
      "reshape like another array",
      () => aops.reshape(wide, aops.array(tall)),
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    ],
    ["reshapeRow", () => aops.reshapeRow(tall), [[0, 1, 2, 3, 4, 5]]],
    ["reshapeCol", () => aops.reshapeCol(tall), [[0], [1], [2], [3], [4], [5]]],
    [
      "permute",
      () => [aops.permute(wide, [0, 1]), aops.permute(wide, [1, 0])],
      [
        wide,
        [
          [1, 4],
          [2, 5],
          [3, 6],
        ],
      ],
    ],
    ["each of two", () => aops.each((x, y) => x + y, [0, 1, 2], [2, 3, 5]), [2, 4, 7]],
    ["each of three", () => aops.each((x, y, z) => x + y + z, [0, 1, 2], [2, 3, 5], [1, 1, 1]), [3, 5, 8]],
    ["vectorize", () => aops.each((x) => 2 * x, [1, 2, 3, 4]), [2, 4, 6, 8]],
    [
      "margin",
      () =>
        aops.margin(
          [
            [0, 1],
            [2, 3],
            [5, 7],
          ],
          (column) => aops.sum(column),
          0,
        ),
      [7, 11],
    ],
    [
      "recycle both ways",
      () => aops.recycle([2, 3], { inner: 2, outer: 4 }),
      Array(4).fill([
        [2, 2],
        [3, 3],
      ]),
    ],
    [
      "recycle further inwards",
      () => aops.recycle([2, 3], { inner: 3, outer: 4 }),
      Array(4).fill([
        [2, 2, 2],
        [3, 3, 3],
      ]),
    ],
    ["recycle as rows", () => aops.recycle([1, 2, 3], { outer: 4 }), Array(4).fill([1, 2, 3])],
    ["recycle as columns", () => aops.recycle([0, 10, 20, 30], { inner: 3 }), [0, 10, 20, 30].map((x) => [x, x, x])],
    [
      "recycle a scalar",
      () => aops.recycle(4, { inner: [2, 2] }),
      [
        [4, 4],
        [4, 4],
      ],
    ],
    [
      "one turn",
      () => aops.turn(corner, 1),
      [
        [3, 2, 1],
        [0, 0, 0],
        [0, 0, 0],
      ],
    ],
    [
      "two turns",
      () => aops.turn(corner, 2),
      [
        [0, 0, 3],
        [0, 0, 2],
        [0, 0, 1],
      ],
    ],
    [
      "three turns",
      () => aops.turn(corner, 3),
      [
        [0, 0, 0],
        [0, 0, 0],
        [1, 2, 3],
      ],
    ],
    [
      "outer of vectors",
      () => aops.outer(times, [2, 3, 5], [7, 11]),
      [
        [14, 22],
        [21, 33],
        [35, 55],
      ],
    ],
    [
      "outer of a matrix",
      () =>
        aops.outer(
          times,
          [
            [7, 11],
            [13, 17],
          ],
          [2, 3, 5],
        ),
      [
        [
          [14, 21, 35],
          [22, 33, 55],
        ],
        [
          [26, 39, 65],
          [34, 51, 85],
        ],
      ],
    ],
    ["trace", () => aops.sumIndex(2, (i) => A.get(i, i)), 5],
    ["sum by subscripts", () => aops.sumIndex(A, (i, j) => A.get(i, j)), 10],
    ["sum by position", () => aops.sumIndex(4, (i) => aops.flatten(A).get(i)), 10],
    [
      "transpose by index",
      () => aops.eachIndex(A, (i, j) => A.get(j, i)),
      [
        [1, 3],
        [2, 4],
      ],
    ],
    ["column sums by index", () => aops.eachIndex(2, (i) => aops.sumIndex(2, (j) => A.get(j, i))), [4, 6]],
    [
      "matrix products by index",
      () => [product(A, B), product(A, C)],
      [
        [
          [10, 13],
          [22, 29],
        ],
        [
          [19, 22],
          [43, 50],
        ],
      ],
    ],
    [
      "reduceIndex",
      () =>
        aops.reduceIndex(
          4,
          (x, y) => x + y,
          (i) => aops.flatten(A).get(i),
        ),
      10,
    ],
    ["row maxima by index", () => aops.eachIndex(2, (i) => aops.reduceIndex(2, Math.max, (j) => A.get(i, j))), [2, 4]],
    ["maximum of the flattened", () => aops.max(aops.flatten(A)), 4],
    [
      "argmax and argmin",
      () => ["argmax", "max", "argmin", "min"].map((name) => aops[name as "max"]([1, 2, 5, 4, 2])),
      [2, 5, 0, 1],
    ],
    [
      "largest difference",
      () =>
        aops.eachReduce(Math.max, (x, y) => Math.abs(x - y), A, [
          [2, 2],
          [1, 3],
        ]),
      2,
    ],
    ["best", () => aops.best([1, 2, 3, 4], (x, y) => x > y), { index: 3, value: 4 }],
    ["most", () => aops.most([1, 2, 3], (x) => x), { index: 2, value: 3 }],
    ["most of the negated", () => aops.most([1, 2, 3], (x) => -x), { index: 0, value: 1 }],
    [
      "stackRows",
      () => aops.stackRows([1, 2], [3, 4]),
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [
      "stack matrices",
      () => aops.stack([A, B], 1),
      [
        [1, 2, 2, 3],
        [3, 4, 4, 5],
      ],
    ],
    [
      "stack vectors",
      () =>
        aops.stack(
          [
            [0, 1, 2],
            [3, 5, 7],
          ],
          0,
        ),
      [0, 1, 2, 3, 5, 7],
    ],
    [
      "stack columns",
      () => aops.stack([aops.reshapeCol([0, 1, 2]), aops.reshapeCol([3, 5, 7])], 1),
      [
        [0, 3],
        [1, 5],
        [2, 7],
      ],
    ],
  ])("%s", (_, run, expected) => expectValues(run(), expected));

  test("maps, which the manual prints in single precision", () => {
    expectClose(
      aops.each((x, y) => x * Math.sqrt(y), A, B),
      [
        [1.4142135, 3.4641016],
        [6, 8.944272],
      ],
      2e-7,
    );
    expectClose(
      aops.each((x, y) => x * Math.sin(y), [1, 2, 3, 4], [2, 3, 4, 5]),
      [0.9092974, 0.28224, -2.2704074, -3.8356972],
      2e-7,
    );
    expectClose(
      aops.map(
        [
          [1.7, 2.1, 4.3, 5.4],
          [0.3, 0.4, 0.5, 0.6],
        ],
        Math.log,
      ),
      [
        [0.53062826, 0.7419373, 1.4586151, 1.686399],
        [-1.2039728, -0.9162907, -0.6931472, -0.5108256],
      ],
      2e-7,
    );
  });

  test("nested loops", () => {
    const a = aops.copy(A);
    aops.forEachIndex(a, (i, j) => a.set(i, j, 2 * a.get(i, j)));
    expectValues(a, [
      [2, 4],
      [6, 8],
    ]);
    const visited: string[] = [];
    aops.forEachIndex([2, 3], (i, j) => visited.push(`${i}${j}`));
    expect(visited).toEqual(["00", "01", "02", "10", "11", "12"]);
  });

  test("random arrays of either precision, new or in place", () => {
    expect(aops.rand([2, 2], { dtype: "float32" })).toMatchObject({ shape: [2, 2], dtype: "float32" });
    const a = aops.zeros([2, 2]);
    aops.fill(a, aops.rand(a, { random: new Random(1) }));
    expect(aops.min(a) > 0 && aops.max(a) < 1).toBe(true);
  });
});

describe("Maxima", () => {
  const A = [
    [1, 2],
    [3, 4],
  ];
  const M = [
    [3, 1],
    [4, 2],
  ];
  const V = [
    [1, 5],
    [3, 7],
  ];
  const S = [
    [3, 1],
    [1, 4],
  ];
  const complex = { dtype: "complex128" } as const;
  const threeWays = (f: (a: number[][], options: { axis?: number }) => unknown, a: number[][], more = {}) =>
    [undefined, 0, 1].map((axis) => f(a, { axis, ...more }));

  test.each<[string, () => unknown, unknown]>([
    [
      "zeros",
      () => [aops.zeros(5).shape, aops.zeros([2, 3]), aops.zeros([1, 1], complex)],
      [
        [5],
        [
          [0, 0, 0],
          [0, 0, 0],
        ],
        [[i(0)]],
      ],
    ],
    [
      "ones",
      () => [aops.ones(3), aops.ones([2, 2]), aops.ones([1, 1], complex)],
      [
        [1, 1, 1],
        [
          [1, 1],
          [1, 1],
        ],
        [[i(1)]],
      ],
    ],
    [
      "eye",
      () => [aops.eye(3), aops.eye(1, 2, complex)],
      [
        [
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, 1],
        ],
        [[i(1), i(0)]],
      ],
    ],
    [
      "rand and randn",
      () => [aops.rand([2, 3]).shape, aops.randn([3, 3]).shape, aops.randn(10000).size],
      [[2, 3], [3, 3], 10000],
    ],
    [
      "arange",
      () => [aops.arange(5), aops.arange(2, 6)],
      [
        [0, 1, 2, 3, 4],
        [2, 3, 4, 5],
      ],
    ],
    [
      "arange by steps",
      () => [aops.arange(0, 1, 0.25), aops.arange(10, 0, -2)],
      [
        [0, 0.25, 0.5, 0.75],
        [10, 8, 6, 4, 2],
      ],
    ],
    [
      "linspace",
      () => [aops.linspace(0, 1, 5), aops.linspace(0, 10, 3), aops.linspace(2, 9, 1)],
      [[0, 0.25, 0.5, 0.75, 1], [0, 5, 10], [2]],
    ],
    [
      "full",
      () => [aops.full([2, 2], 42), aops.full(2, Math.PI), aops.full(1, i(1, 2))],
      [
        [
          [42, 42],
          [42, 42],
        ],
        [Math.PI, Math.PI],
        [i(1, 2)],
      ],
    ],
    ["empty", () => [aops.empty([3, 3]).shape, aops.dtype(aops.empty([2, 2], complex))], [[3, 3], "complex128"]],
    [
      "diag",
      () => aops.diag([1, 2, 3]),
      [
        [1, 0, 0],
        [0, 2, 0],
        [0, 0, 3],
      ],
    ],
    [
      "complex diag",
      () => aops.diag([i(1, 1), i(2, -1)]),
      [
        [i(1, 1), i(0)],
        [i(0), i(2, -1)],
      ],
    ],
    [
      "logspace",
      () => [aops.logspace(0, 3, 4), aops.logspace(2, 5, 1), aops.logspace(0, 1, 50).size],
      [[1, 10, 100, 1000], [100], 50],
    ],
    ["sum", () => threeWays(aops.sum, A), [10, [4, 6], [3, 7]]],
    ["mean", () => threeWays(aops.mean, A), [2.5, [2, 3], [1.5, 3.5]]],
    ["min", () => threeWays(aops.min, M), [1, [3, 1], [1, 2]]],
    ["max", () => threeWays(aops.max, M), [4, [4, 2], [3, 4]]],
    ["argmin, counted in row-major order", () => threeWays(aops.argmin, M), [1, [0, 0], [1, 1]]],
    ["argmax, counted in row-major order", () => threeWays(aops.argmax, M), [2, [1, 1], [0, 0]]],
    ["variance over n", () => threeWays(aops.variance, V, { ddof: 0 }), [5, [1, 1], [4, 4]]],
    ["sd over n", () => threeWays(aops.sd, V, { ddof: 0 }), [2.23606797749979, [1, 1], [2, 2]]],
    [
      "cumsum",
      () => [aops.cumsum(aops.arange(5)), aops.cumsum(aops.ones(4))],
      [
        [0, 1, 3, 6, 10],
        [1, 2, 3, 4],
      ],
    ],
    ["dot", () => [aops.ones(3), aops.arange(3)].map((b) => aops.einsum("i,i->", aops.arange(3), b)), [3, 5]],
    [
      "sort",
      () => [aops.sort([3, 1, 4, 1, 5]), ...threeWays(aops.sort, S)],
      [
        [1, 1, 3, 4, 5],
        [1, 1, 3, 4],
        [
          [1, 1],
          [3, 4],
        ],
        [
          [1, 3],
          [1, 4],
        ],
      ],
    ],
    [
      "argsort",
      () => [aops.argsort([3, 1, 2]), ...threeWays(aops.argsort, S)],
      [
        [1, 2, 0],
        [1, 2, 0, 3],
        [
          [1, 0],
          [0, 1],
        ],
        [
          [1, 0],
          [0, 1],
        ],
      ],
    ],
    [
      "diff",
      () => [aops.diff([1, 3, 6, 10]), aops.diff(aops.arange(10)).size, aops.diff(aops.ones(5))],
      [[2, 3, 4], 9, [0, 0, 0, 0]],
    ],
  ])("%s", (_, run, expected) => expectValues(run(), expected));

  test("copy", () => {
    const a = aops.ones([2, 2]);
    const b = aops.copy(a);
    b.set(0, 0, 99);
    expect([a.get(0, 0), b.get(0, 0)]).toEqual([1, 99]);
  });
});
