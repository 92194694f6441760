import { array, type NdArray, toNested } from "@ogive/aops";
import { describe, expect, test } from "vitest";
import * as linalg from "../../src/index.ts";
import { strided, valuesOf } from "../support/matrices.ts";

const ROWS = [
  [4, 1],
  [1, 3],
];
const UNARY = [
  "matmul",
  "crossprod",
  "adjoint",
  "trace",
  "norm",
  "det",
  "logDet",
  "inverse",
  "pinv",
  "rank",
  "cond",
  "lu",
  "qr",
  "cholesky",
  "eigh",
  "eig",
  "svd",
  "sparse",
] as const;
const BINARY = ["matmul", "crossprod", "kron", "solve", "leastSquares"] as const;

const untyped = (name: keyof typeof linalg) => linalg[name] as (...args: unknown[]) => unknown;

type Call = (a: unknown) => unknown;
const calls: [string, Call][] = [
  ...UNARY.map((name): [string, Call] => [name, untyped(name)]),
  ...BINARY.flatMap((name): [string, Call][] => {
    const call = untyped(name);
    return [
      [`${name} (first)`, (a) => call(a, ROWS)],
      [`${name} (second)`, (b) => call(ROWS, b)],
    ];
  }),
  ["matrixPower", (a) => linalg.matrixPower(a as NdArray, 1)],
  ["solveTriangular", (a) => linalg.solveTriangular(a as NdArray, a as NdArray, { lower: true })],
];

describe.each(calls)("%s", (_, call) => {
  test("takes nested arrays, any element type, strided views and frames alike", () => {
    const forms = [
      array(ROWS),
      array(ROWS, { dtype: "int8" }),
      strided(array(ROWS)),
      ROWS.map((row) => Float32Array.from(row)),
      { toMatrix: () => array(ROWS) },
    ];
    for (const form of forms) expect(call(form)).toEqual(call(ROWS));
  });

  test("neither changes its input nor shares storage with it", () => {
    const a = array(ROWS);
    const result = call(a);
    expect(toNested(a)).toEqual(ROWS);
    (a.data as Float64Array).fill(0);
    expect(result).toEqual(call(ROWS));
  });

  test("names an entry that is missing or infinite", () => {
    for (const bad of [NaN, null, undefined])
      expect(() =>
        call([
          [4, 1],
          [bad, 3],
        ]),
      ).toThrow("entry [1, 0] is missing");
    expect(() =>
      call([
        [4, 1],
        [1, -Infinity],
      ]),
    ).toThrow("entry [1, 1] is -Infinity");
  });

  test("refuses what is no matrix of numbers", () => {
    for (const bad of [
      3,
      null,
      "4",
      [[[1]]],
      [
        ["4", "1"],
        ["1", "3"],
      ],
    ])
      expect(() => call(bad)).toThrow(TypeError);
    expect(() => call([[4, 1], [1]])).toThrow("ragged");
  });
});

test("reads a vector out of a larger array", () => {
  expect(valuesOf(linalg.matmul(ROWS, array(ROWS).pick(null, 1).step(-1)))).toEqual(Float64Array.of(13, 6));
});

test("a function for real matrices refuses a complex one", () => {
  expect(() => linalg.svd([[{ re: 1, im: 1 }]] as never)).toThrow("must be real");
  expect(() => linalg.inverse([[{ re: 1, im: Infinity }]])).toThrow("must be finite");
});

test("an unknown option is an error", () => {
  const options = { tol: 1 };
  for (const name of ["inverse", "pinv", "rank", "qr", "eigh", "eig", "svd"] as const)
    expect(() => untyped(name)(ROWS, options)).toThrow('no option "tol"');
  for (const name of ["solve", "solveTriangular", "leastSquares"] as const)
    expect(() => untyped(name)(ROWS, [1, 2], options)).toThrow('no option "tol"');
});
