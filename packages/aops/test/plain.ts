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
