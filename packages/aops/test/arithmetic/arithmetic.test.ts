import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as aops from "../../src/index.ts";
import reference from "../fixtures/reference.json" with { type: "json" };
import { expectValues } from "../plain.ts";

const { x, z, w } = reference;

test("shapes broadcast from their last axes", () => {
  expectValues(aops.add([[[0]], [[100]]], aops.add([[10], [20]], [1, 2, 3])), [
    [
      [11, 12, 13],
      [21, 22, 23],
    ],
    [
      [111, 112, 113],
      [121, 122, 123],
    ],
  ]);
  expect(() => aops.add([1, 2, 3, 4], [1, 2])).toThrow("[4] and [2]");
  expect(() => aops.less(aops.zeros([3, 2]), [1, 2, 3])).toThrow("[3, 2] and [3]");
});

test("integers never wrap, and missing propagates", () => {
  expectValues(aops.add(Uint8Array.of(200), Uint8Array.of(100)), [300]);
  expectValues(aops.divide(Int32Array.of(1), 2), [0.5]);
  expectValues(
    [aops.multiply([null, true], 3), aops.maximum([null, 1, 5], 3), aops.minimum([1, 5], 3)],
    [
      [NaN, 3],
      [NaN, 3, 5],
      [1, 3],
    ],
  );
  expect(() => aops.add(["1"] as never, 1)).toThrow('a must hold real numbers, but it holds "1"');
});

test.each(Object.entries(reference.realUnary))("%s agrees with R", (name, expected) => {
  expectClose(aops[name as "sin"](x), expected, 1e-14);
});

test("the remaining real functions give their closed forms", () => {
  expectValues(
    [aops.log2([8]), aops.log10([1000]), aops.ceil([1.2]), aops.negate([1]), aops.sqrt([-1, 4])],
    [[3], [3], [2], [-1], [NaN, 2]],
  );
  expectClose(
    [aops.atan2([1], -1), aops.acosh([1.25]), aops.log([Math.E])],
    [[0.75 * Math.PI], [Math.LN2], [1]],
    1e-14,
  );
  expectValues(aops.power([1, 3, 4], [Infinity, 2, -0.5]), [1, 9, 0.5]);
});

test("mod takes the sign of the divisor, as in R", () => {
  expectValues(aops.mod(aops.reshapeCol([-7, -0.5, 0, 5.5, 6]), [-3, 2, 0.75]), reference.mod);
});

test.each(reference.rounded)("rounding to $digits digits agrees with R", ({ digits, values }) => {
  expectClose(aops.round(reference.halves, digits), values, 0);
  expectClose(aops.round(reference.halves, { digits }), values, 0);
});

test("rounding leaves alone what has no digits to lose", () => {
  expectValues([aops.round([NaN, Infinity, 1e300], 20), aops.round([0.1], 400)], [[NaN, Infinity, 1e300], [0.1]]);
});

test.each(Object.entries(reference.complexUnary))("complex %s agrees with R", (name, expected) => {
  expectClose(aops[name as "sin"](z), expected, 1e-14);
});

test.each(Object.entries(reference.complexBinary))("complex %s agrees with R", (name, expected) => {
  expectClose(aops[name as "add"](z, w), expected, 1e-14);
});

test("complex arithmetic is exact where it can be, and does not overflow early", () => {
  const i = { re: 0, im: 1 };
  expectClose(
    aops.power(i, [2, -1, 0]),
    [
      { re: -1, im: 0 },
      { re: 0, im: -1 },
      { re: 1, im: 0 },
    ],
    0,
  );
  expectClose(
    aops.sqrt([
      { re: -4, im: 0 },
      { re: -4, im: -0 },
    ]),
    [
      { re: 0, im: 2 },
      { re: 0, im: -2 },
    ],
    0,
  );
  expectClose(aops.divide({ re: 1e300, im: 1e300 }, { re: 1e300, im: -1e300 }), i, 1e-14);
  expectClose(aops.cosh(aops.acosh(z)), z, 1e-13);
  expect(aops.min(aops.real(aops.acosh(z)))).toBeGreaterThan(0);
});

test("parts of complex and of real arrays", () => {
  const parts = (a: aops.NumericInput) => [aops.real(a), aops.imag(a), aops.abs(a), aops.conj(a)];
  expectValues(parts([{ re: 3, im: -4 }]), [[3], [-4], [5], [{ re: 3, im: 4 }]]);
  expectValues(parts([-2]), [[-2], [0], [2], [-2]]);
  expectValues([aops.angle([-1, 1]), aops.angle([{ re: 0, im: 2 }])], [[Math.PI, 0], [Math.PI / 2]]);
  expect(() => aops.floor(z as never)).toThrow("floor is not defined for complex numbers");
});

test("comparisons give booleans, false where a value is missing", () => {
  const all = [aops.greater, aops.greaterEqual, aops.less, aops.lessEqual, aops.equalTo, aops.notEqual];
  const expected = ["0010", "0110", "1000", "1100", "0100", "1011"].map((row) => [...row].map((flag) => flag === "1"));
  const day = (n: number) => new Date(n * 864e5);
  const huge = 2n ** 60n;
  const operands = [
    [[1, 2, 3, null], 2],
    [["B", "a", "b", null], "a"],
    [[day(1), day(2), day(3), null], day(2)],
    [[huge - 1n, huge, huge + 1n, null], 2 ** 60],
  ];
  for (const [a, b] of operands)
    expectValues(
      all.map((f) => f(a, b)),
      expected,
    );
  expectValues(
    aops.equalTo(
      [
        { re: 1, im: 0 },
        { re: 1, im: 1 },
      ],
      1,
    ),
    [true, false],
  );
  expect(() => aops.less(["a"], 1)).toThrow(`can't order "a" against 1`);
});

test("log takes a base", () => {
  expectValues([aops.log([1000], 10), aops.log([2 ** 29], 2)], [[3], [29]]);
  expectClose([aops.log([81], 3), aops.log([{ re: -2, im: 0 }], 2)], [[4], [{ re: 1, im: Math.PI / Math.LN2 }]], 1e-14);
});

test("undefined in place of an array is an error, not a missing value", () => {
  expect(() => aops.add([1], undefined)).toThrow("b is undefined");
  expect(() => aops.sum(undefined)).toThrow("The array is undefined");
});
