import { expect } from "vitest";

/** Expects agreement within a relative and an absolute error. Values that are not finite must match exactly. */
export function expectClose(actual: number, expected: number, relative = 1e-12, absolute = 0, label = ""): void {
  if (!Number.isFinite(expected)) return expect(actual, label).toBe(expected);
  const allowed = relative * Math.abs(expected) + absolute;
  expect(Math.abs(actual - expected), `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}
