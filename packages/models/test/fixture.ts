import { readFileSync } from "node:fs";
import { column, type ColumnOptions, type DataFrame, dataFrame } from "@ogive/data-frame";
import type { Warning } from "@ogive/numeric";

/** How close a direct fit comes to R's. */
export const LIKE_R = { relative: 1e-10, absolute: 1e-12 };

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each script writes a shape of its own
export type Cases = Record<string, any>;

export function fixture<T = Cases[]>(name: string): T {
  return JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));
}

export function frameNamed(name: string): DataFrame {
  return described(fixture<Cases>("frames")[name]);
}

/** A frame from the columns that a script wrote with `describe_column`. */
export function described(columns: Record<string, ColumnOptions & { values: unknown[] }>): DataFrame {
  return dataFrame(
    new Map(Object.entries(columns).map(([key, { values, ...options }]) => [key, column(values, options)])),
  );
}

export function seriesNamed(name: string): (number | null)[] {
  return fixture<Record<string, (number | null)[]>>("series")[name]!;
}

/** A result, with the codes of the warnings on the way to it. */
export function withWarnings<T>(run: (options: { onWarning: (warning: Warning) => void }) => T): [T, string[]] {
  const codes: string[] = [];
  return [run({ onWarning: ({ code }) => codes.push(code) }), codes];
}
