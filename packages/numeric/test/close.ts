import { expect } from "vitest";

/** Asserts agreement within a relative tolerance. Expected values may be R's decimal text. */
export function expectClose(actual, expected, tolerance = 1e-15) {
  const wanted = (typeof expected === "object" ? [...expected] : [expected]).map(Number);
  const found = typeof actual === "object" ? [...actual] : [actual];
  const near = (value, i) =>
    Math.abs(value - wanted[i]) <= tolerance * Math.abs(wanted[i]) && Number.isFinite(wanted[i]);
  expect(found.map((value, i) => (near(value, i) ? wanted[i] : value))).toEqual(wanted);
}
