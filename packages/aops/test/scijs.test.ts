import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import ndarray from "ndarray";
import gemm from "ndarray-gemm";
import interpolate from "ndarray-linear-interpolate";
import ops from "ndarray-ops";
import pack from "ndarray-pack";
import sort from "ndarray-sort";
import { describe, expect, test } from "vitest";
import * as aops from "../src/index.ts";
import { expectValues } from "./plain.ts";

test("our arrays are instances of ndarray's own classes", () => {
  expect(Object.getPrototypeOf(aops.eye(2))).toBe(Object.getPrototypeOf(ndarray(new Float64Array(4), [2, 2])));
});

test("ndarray-ops reads and writes our arrays and views, and we take its results back", () => {
  const ours = aops.array([
    [1, 2],
    [3, 4],
  ]);
  const theirs = ndarray(new Float32Array(4), [2, 2]);
  ops.add(theirs, ours, aops.transpose(ours));
  expectValues(aops.sum(theirs, { axis: 0 }), [7, 13]);
  ops.mulseq(aops.partition(aops.flip(ours, 0), 0, 1), 10);
  expectValues(ours, [
    [1, 2],
    [30, 40],
  ]);
});

const ROWS = [
  [4, 9, 2],
  [1, 5, 7],
];

describe.each<[string, () => aops.NdArray]>([
  ["our array", () => aops.array(ROWS)],
  ["our array of integers", () => aops.array(ROWS, { dtype: "int32" })],
  [
    "our transposed view",
    () =>
      aops.transpose([
        [4, 1],
        [9, 5],
        [2, 7],
      ]),
  ],
  [
    "our flipped view",
    () =>
      aops.flip(
        aops.flip(
          [
            [7, 5, 1],
            [2, 9, 4],
          ],
          0,
        ),
        1,
      ),
  ],
  [
    "our view of a part",
    () =>
      aops.sub(
        [
          [
            [0, 0, 0],
            [0, 0, 0],
          ],
          ROWS,
        ],
        1,
      ),
  ],
  ["ndarray-pack's array", () => pack(ROWS)],
  [
    "ndarray's stepped view",
    () =>
      pack([
        [0, 0, 0, 0, 0],
        [2, 0, 9, 0, 4],
        [7, 0, 5, 0, 1],
      ])
        .lo(1, 0)
        .step(1, -2),
  ],
])("on %s", (_, make) => {
  test("ndarray-ops reduces, and writes in place", () => {
    const a = make();
    expect([ops.sum(a), ops.argmax(a)]).toEqual([28, [0, 1]]);
    ops.subeq(a, aops.ones([2, 3]));
    expectValues(a, [
      [3, 8, 1],
      [0, 4, 6],
    ]);
  });

  test("ndarray-gemm multiplies into a view", () => {
    const product = aops.zeros([2, 2]);
    gemm(aops.flip(product, 1), make(), aops.transpose(make()));
    expectValues(product, [
      [63, 101],
      [75, 63],
    ]);
  });

  test("ndarray-sort orders the rows", () => {
    const a = make();
    sort(a);
    expectValues(a, ROWS.toReversed());
  });

  test("ndarray-linear-interpolate reads between the elements", () => {
    expect(interpolate(make(), 0.5, 1.5)).toBe((9 + 2 + 5 + 7) / 4);
  });

  test("our functions read and write", () => {
    const a = make();
    expectValues(aops.einsum("ik,jk->ij", a, a), [
      [101, 63],
      [63, 75],
    ]);
    aops.fill(aops.sub(a, 0), 0);
    expectValues(aops.sum(a, { axis: 1 }), [0, 13]);
  });
});

test("ndarray-ops moves complex elements", () => {
  const target = aops.zeros(2, { dtype: "complex128" });
  ops.assign(target as never, aops.flip([{ re: 1, im: 2 }, 3]) as never);
  expectValues(target, [
    { re: 3, im: 0 },
    { re: 1, im: 2 },
  ]);
});

test("ndarrays on plain arrays, buffers and accessors are read and written", () => {
  const store = [1, 2, 3];
  const accessors = {
    length: 3,
    get: (i: number) => store[i]!,
    set: (i: number, value: number) => void (store[i] = value),
  };
  expect([ndarray([1, 2, 3]), ndarray(Buffer.from([1, 2, 3])), ndarray(accessors)].map((a) => aops.sum(a))).toEqual([
    6, 6, 6,
  ]);
  aops.setSub(ndarray(accessors), 1, 9);
  expect(store).toEqual([1, 9, 3]);
});

test("importing the package and reading inputs generate no code", () => {
  const source = (file: string) => JSON.stringify(new URL(`../src/${file}`, import.meta.url).href);
  const script = `
    const { sum, eye } = await import(${source("index.ts")});
    const { readMatrix } = await import(${source("internal.ts")});
    console.log(sum([[1, 2], [3, 4]]), readMatrix([[1, 2]]).columns);
    try { eye(2); } catch (error) { console.log(error.name); }`;
  const flags = [
    "--disallow-code-generation-from-strings",
    "--conditions=ogive-source",
    "--import=tsx",
    "--input-type=module",
  ];
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, "-e", script], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  expect(stdout, stderr).toBe("10 2\nEvalError\n");
});
