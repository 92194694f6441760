import { readFileSync } from "node:fs";
import { dataFrame } from "@ogive/data-frame";
import { normal } from "@ogive/distributions";
import { setSeed } from "@ogive/numeric";
import { describe, expect, it, vi } from "vitest";
import * as stats from "../src/index.ts";

interface Recorded {
  data: Record<string, unknown>;
  frames: string[];
  cases: { call: keyof typeof stats; args: unknown[]; expected: unknown; tolerance: number; warns: boolean }[];
}

/** Frames, columns, ndarrays and typed arrays as plain values. */
function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("toColumns" in value) return (value.toColumns as () => unknown)();
  if ("toArray" in value) return (value.toArray as () => unknown)();
  if (!("stride" in value)) return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  const { shape, get } = value as unknown as { shape: number[]; get(...at: number[]): number };
  const nest = (at: number[]): unknown =>
    at.length === shape.length
      ? get.apply(value, at)
      : Array.from({ length: shape[at.length]! }, (_, i) => nest([...at, i]));
  return nest([]);
}

/** Compares the fields that `expected` names, to a relative tolerance. Null stands for missing or NaN. */
export function expectClose(raw: unknown, expected: unknown, tolerance = 1e-12, where = "result"): void {
  const actual = plain(raw);
  if (expected === null) expect(actual === null ? NaN : actual, where).toBeNaN();
  else if (expected === "Infinity" || expected === "-Infinity") expect(actual, where).toBe(Number(expected));
  else if (typeof expected === "number") {
    expect(actual, where).toBeTypeOf("number");
    // Results that are zero in theory are left by R with rounding error of about 1e-16.
    const allowed = tolerance * Math.abs(expected) + (Math.abs(expected) < 1e-14 ? 1e-14 : 0);
    expect(Math.abs((actual as number) - expected), `${where} is ${actual}, not ${expected}`).toBeLessThanOrEqual(
      allowed,
    );
  } else if (typeof expected !== "object") expect(actual, where).toBe(expected);
  else {
    if (Array.isArray(expected)) expect(actual, where).toHaveLength(expected.length);
    for (const [key, part] of Object.entries(expected))
      expectClose((actual as Record<string, unknown>)[key], part, tolerance, `${where}.${key}`);
  }
}

/** Declares a test for each call that `fixtures/<name>.R` recorded. It must warn just where R did, and change no input. */
export function agreesWithR(name: string): void {
  const { data, frames, cases } = JSON.parse(
    readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"),
  ) as Recorded;
  const resolve = (value: unknown, source: Recorded["data"]): unknown => {
    if (typeof value === "string" && value.startsWith("$")) {
      const found = source[value.slice(1)];
      return frames.includes(value.slice(1)) ? dataFrame(found as Record<string, unknown[]>) : found;
    }
    if (Array.isArray(value)) return value.map((item) => resolve(item, source));
    if (typeof value !== "object" || value === null) return value;
    if ("statistic" in value) return stats[value.statistic as "mean"];
    if ("normal" in value) return normal(value.normal as { mean: number; sd: number });
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, resolve(item, source)]));
  };
  const typed = (): Recorded["data"] =>
    Object.fromEntries(
      Object.entries(data).map(([key, value]) => {
        const numeric = Array.isArray(value) && typeof value[0] === "number";
        return [key, numeric ? Float64Array.from(value, (item) => item ?? NaN) : structuredClone(value)];
      }),
    );

  describe(`${name} results agree with R`, () => {
    for (const { call, args, expected, tolerance, warns } of cases) {
      it(`${call}(${JSON.stringify(args).slice(1, -1)})`, () => {
        const inputs = typed();
        for (const source of [data, inputs]) {
          setSeed(1);
          const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
          const result = (stats[call] as (...values: unknown[]) => unknown)(...(resolve(args, source) as unknown[]));
          const warned = warn.mock.calls.length > 0;
          warn.mockRestore();
          expectClose(result, expected, tolerance);
          expect(warned, "warned").toBe(warns);
        }
        expect(inputs).toEqual(typed());
      });
    }
  });
}
