import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { chebyshev, interpolate, polyval } from "../src/index.ts";
import reference from "./fixtures/reference.json";

test.each(["linear", "spline"])("%s interpolation agrees with R on unsorted, repeated and missing x", (method) => {
  const { x, y, at } = reference.knots;
  const codes = [];
  expectClose(
    interpolate(x, y, { method, onWarning: ({ code }) => codes.push(code) })(at),
    reference.knots[method].map((text) => (text === "NA" ? null : Number(text))),
    1e-14,
  );
  expect(codes).toEqual(["repeated-x"]);
  expect(interpolate([0, 2], [0, 4], { method })(0.5)).toBe(1);
});

test("interpolate refuses data that defines no curve", () => {
  expect(() => interpolate([1, 2, 3], [1, 2])).toThrow(/3.*2/);
  expect(() => interpolate([1, 1], [1, 2])).toThrow(/at least 2/);
  expect(() => interpolate([1, 2], [1, Infinity])).toThrow(/finite/);
});

test("chebyshev reproduces a polynomial of lower degree, and a smooth function, within its range only", () => {
  const cubic = (x) => polyval([1, -2, 0, 3], x);
  expectClose(chebyshev(cubic, -1, 3, 4)([-0.5, 2, 3, 3.1]), [1.625, 21, 76, null], 1e-14);
  expectClose(chebyshev(Math.exp, 0, 2, 18)([0, 1.3, 2]), [0, 1.3, 2].map(Math.exp), 1e-14);
});

test("polyval takes the constant first", () => {
  expect([...polyval([1, 2, 3], [0, 2, null])]).toEqual([1, 17, NaN]);
  expect([polyval([], 3), polyval([0, 1], Infinity)]).toEqual([0, Infinity]);
});
