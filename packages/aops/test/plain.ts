import { expect } from "vitest";
import type { NdArray } from "../src/index.ts";

/** Arrays, at any depth of a result, as nested lists. It reads through ndarray's `get`, not through our own loops. */
export function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null || !("stride" in value)) return value;
  const a = value as NdArray<unknown>;
  const nest = (at: number[]): unknown =>
    at.length === a.shape.length
      ? plain(a.get(...at))
      : Array.from({ length: a.shape[at.length]! }, (_, i) => nest([...at, i]));
  return nest([]);
}

export function expectValues(actual: unknown, expected: unknown): void {
  expect(plain(actual)).toEqual(expected);
}

/** The same nesting, and numbers within a relative tolerance. Complex numbers are measured by their modulus. */
export function expectClose(actual: unknown, expected: unknown, tolerance = 1e-14): void {
  const found = plain(actual);
  if (Array.isArray(expected)) {
    expect(found).toHaveLength(expected.length);
    expected.forEach((part, i) => expectClose((found as unknown[])[i], part, tolerance));
    return;
  }
  const [z, w] = [found, expected].map((v) =>
    typeof v === "number" ? { re: v, im: 0 } : (v as { re: number; im: number }),
  );
  expect(typeof found).toBe(typeof expected);
  expect(Math.hypot(z!.re - w!.re, z!.im - w!.im), JSON.stringify([found, expected])).toBeLessThanOrEqual(
    tolerance * Math.hypot(w!.re, w!.im),
  );
}
