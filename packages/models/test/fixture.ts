import { readFileSync } from "node:fs";
import { column, type ColumnOptions, DataFrame, dataFrame } from "@ogive/data-frame";
import type { Warning } from "@ogive/numeric";
import { expect } from "vitest";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each script writes a shape of its own
export function fixture<T = Record<string, any>[]>(name: string): T {
  return JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));
}

export function frameNamed(name: string): DataFrame {
  const columns = fixture<Record<string, Record<string, ColumnOptions & { values: unknown[] }>>>("frames")[name]!;
  return dataFrame(
    new Map(Object.entries(columns).map(([key, { values, ...options }]) => [key, column(values, options)])),
  );
}

export function seriesNamed(name: string): (number | null)[] {
  return fixture<Record<string, (number | null)[]>>("series")[name]!;
}

/** Compares the fields that `expected` names. Its `null` stands for missing, NaN or a field that R does not have. */
export function expectClose(
  actual: unknown,
  expected: unknown,
  relative = 1e-10,
  absolute = 1e-12,
  where = "result",
): void {
  if (expected === null) return expect(Number.isNaN(actual) ? null : actual, where).toBeNull();
  if (typeof expected === "number") {
    expect(actual, where).toBeTypeOf("number");
    const error = Math.abs((actual as number) - expected);
    return expect(error, `${where} is ${actual}, not ${expected}`).toBeLessThanOrEqual(
      relative * Math.abs(expected) + absolute,
    );
  }
  if (typeof expected !== "object") return expect(actual, where).toBe(expected);
  const fields = (actual instanceof DataFrame ? actual.toColumns() : actual) as Record<string, unknown>;
  if (Array.isArray(expected)) expect(fields.length, `${where}.length`).toBe(expected.length);
  for (const [key, part] of Object.entries(expected))
    expectClose(fields[key], part, relative, absolute, `${where}.${key}`);
}

/** A result, with the codes of the warnings on the way to it. */
export function withWarnings<T>(run: (options: { onWarning: (warning: Warning) => void }) => T): [T, string[]] {
  const codes: string[] = [];
  return [run({ onWarning: ({ code }) => codes.push(code) }), codes];
}
