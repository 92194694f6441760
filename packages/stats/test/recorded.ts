import { readFileSync } from "node:fs";
import { dataFrame } from "@ogive/data-frame";
import { normal } from "@ogive/distributions";
import { setSeed } from "@ogive/numeric";
import { describe, expect, it, vi } from "vitest";
import { expectClose, type Tolerance } from "../../../test/expect-close.ts";
import * as stats from "../src/index.ts";

interface Recorded {
  data: Record<string, unknown>;
  frames: string[];
  cases: { call: keyof typeof stats; args: unknown[]; expected: unknown; tolerance: number; warns: boolean }[];
}

/** A relative tolerance that also lets a zero have rounding error, of which R leaves about 1e-16. */
export function withRoundedZeros(relative: number): Tolerance {
  return (expected) => relative * Math.abs(expected) + (Math.abs(expected) < 1e-14 ? 1e-14 : 0);
}

const infinite = (_: string, value: unknown) => (value === "Infinity" || value === "-Infinity" ? Number(value) : value);

/** Declares a test for each call that `fixtures/<name>.R` recorded. It must warn just where R did, and change no input. */
export function agreesWithR(name: string): void {
  const { data, frames, cases } = JSON.parse(
    readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"),
    infinite,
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
          expectClose(result, expected, withRoundedZeros(tolerance));
          expect(warned, "warned").toBe(warns);
        }
        expect(inputs).toEqual(typed());
      });
    }
  });
}
