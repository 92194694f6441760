import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as aops from "../../src/index.ts";
import reference from "../fixtures/reference.json" with { type: "json" };
import { expectValues } from "../plain.ts";

test("the values decide the type", () => {
  const inputs = [
    [1, null],
    [],
    [1, { re: 0, im: 1 }],
    ["a", 1],
    [true],
    [1n],
    Int16Array.of(1),
    [{ re: 1, im: 2, note: "" }],
  ];
  expect(inputs.map((values) => aops.dtype(aops.array(values)))).toEqual([
    "float64",
    "float64",
    "complex128",
    "array",
    "array",
    "array",
    "int16",
    "array",
  ]);
  expectValues(aops.array([1, null, undefined]), [1, NaN, NaN]);
  expectValues(aops.array(["a", null]), ["a", null]);
  expectValues(aops.array([1, null], { dtype: "array" }), [1, null]);
});

test("rows may be typed arrays, ndarrays or columns", () => {
  const column = { length: 2, toArray: () => [7, null] };
  expectValues(aops.array([Uint8Array.of(1, 2), aops.flip([3, 4]), [5, 6], column]), [
    [1, 2],
    [4, 3],
    [5, 6],
    [7, NaN],
  ]);
});

test("array copies its input", () => {
  const source = Float64Array.of(1, 2);
  aops.array(source).set(0, 9);
  expect(source[0]).toBe(1);
});

test.each([
  [256, "uint8"],
  [-1, "uint32"],
  [1.5, "int32"],
  [null, "int16"],
  [2n ** 63n, "bigint64"],
  [0.5, "biguint64"],
] as const)("%s is refused by %s instead of being wrapped or truncated", (value, dtype) => {
  expect(() => aops.array([value], { dtype })).toThrow(`does not fit in ${dtype}`);
  expect(() => aops.full(2, value, { dtype })).toThrow(RangeError);
});

test("text, complex numbers and huge integers never turn into doubles unnoticed", () => {
  expect(() => aops.array(["1"], { dtype: "float64" })).toThrow('holds "1"');
  expect(() => aops.array([{ re: 1, im: 1 }], { dtype: "float64" })).toThrow("a complex number");
  expect(() => aops.sum([2n ** 53n + 1n])).toThrow("can't hold exactly");
  expectValues(aops.array([2n ** 53n + 1n, 3], { dtype: "bigint64" }), [2n ** 53n + 1n, 3n]);
});

test("ragged input is an error that gives both sizes", () => {
  expect(() =>
    aops.array([
      [1, 2],
      [3, 4, 5],
    ]),
  ).toThrow("item [1] has length 3, where the first item sets length 2");
  expect(() => aops.array([[1, 2], 3])).toThrow("item [1] is 3");
  expect(() => aops.array([1, [2]])).toThrow("a single value");
  const endless: unknown[] = [];
  endless.push(endless);
  expect(() => aops.array(endless)).toThrow("nested more than 64 deep");
});

test("a shape is a length, a list or another array", () => {
  const shapes = [3, [2, 3], [], aops.zeros([4, 1]), [[1, 2, 3]], new Float64Array(5)] as aops.Shape[];
  expect(shapes.map((shape) => aops.ones(shape).shape)).toEqual([[3], [2, 3], [], [4, 1], [1, 3], [5]]);
  for (const shape of [-1, [2, 1.5], "3", undefined, [2, null]])
    expect(() => aops.zeros(shape as never)).toThrow(/shape/);
  expect(() => aops.zeros([1e6, 1e6])).toThrow("holds at most");
});

test("options are checked", () => {
  expect(() => aops.zeros(2, { dtpe: "int8" } as never)).toThrow('Did you mean "dtype"?');
  expect(() => aops.zeros(2, { dtype: "double" } as never)).toThrow('Unknown dtype "double"');
  expect(() => aops.zeros(2, 3 as never)).toThrow("options of zeros");
});

test("arange never includes its end, even when rounding overshoots", () => {
  expect([aops.arange(1, 1.3, 0.1), aops.arange(0, 2.1, 0.7), aops.arange(0, 0.31, 0.1)].map((a) => a.size)).toEqual([
    3, 3, 4,
  ]);
  expectValues(
    [aops.arange(0), aops.arange(3, 1), aops.arange(2 ** 52, 2 ** 52 + 4, 3)],
    [[], [], [2 ** 52, 2 ** 52 + 3]],
  );
  expect(aops.arange(3, { dtype: "int8" }).dtype).toBe("int8");
  expect(() => aops.arange(0, 1, 0)).toThrow("step must not be 0");
});

test("logspace hits powers of ten exactly, and takes other bases", () => {
  expectValues(
    [aops.logspace(-5, -4, 2), aops.logspace(0, 3, 4, { base: 2 })],
    [
      [1e-5, 1e-4],
      [1, 2, 4, 8],
    ],
  );
});

test("eye and diag take any proportions", () => {
  expectValues(
    [
      aops.eye(3, 2),
      aops.diag([
        [1, 2, 3],
        [4, 5, 6],
      ]),
      aops.eye(0),
    ],
    [
      [
        [1, 0],
        [0, 1],
        [0, 0],
      ],
      [1, 5],
      [],
    ],
  );
  expect(aops.eye(2, { dtype: "int8" })).toMatchObject({ shape: [2, 2], dtype: "int8" });
});

test("rand and randn follow R's stream in row-major order", () => {
  const random = new Random(5);
  expectValues(
    aops.flatten(aops.rand([2, 3], { random })),
    reference.draws.uniformTimes2To32.map((bits) => bits / 2 ** 32),
  );
  expectClose(aops.flatten(aops.randn([3, 2], { random })), reference.draws.normal, 1e-14);
});
