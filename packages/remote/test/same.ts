import { inspect, isDeepStrictEqual } from "node:util";
import type { AnyRow, Columns, DataFrame } from "@ogive/data-frame";
import { expect } from "vitest";
import type { Engine } from "./engines.ts";

/** `actual`, with each number that is within the tolerance replaced by the expected one, so that a diff shows the rest. */
function snapped(actual: unknown, expected: unknown, tolerance: number): unknown {
  if (typeof actual === "number" && typeof expected === "number") {
    const bothWhole = Number.isSafeInteger(actual) && Number.isSafeInteger(expected);
    const allowed = bothWhole ? 0 : tolerance * (Math.abs(expected) || 1);
    return Number.isFinite(expected) && Math.abs(actual - expected) <= allowed ? expected : actual;
  }
  if (Array.isArray(actual)) return actual.map((item, i) => snapped(item, expected?.[i], tolerance));
  if (actual?.constructor !== Object) return actual;
  return Object.fromEntries(
    Object.entries(actual).map(([key, item]) => [key, snapped(item, expected?.[key], tolerance)]),
  );
}

function differences(found: unknown, expected: unknown, path = ""): string[] {
  if (found?.constructor === Object || Array.isArray(found))
    return Object.keys({ ...found, ...expected }).flatMap((key) =>
      differences(found[key], expected?.[key], `${path}/${key}`),
    );
  return isDeepStrictEqual(found, expected) ? [] : [`${path} is ${inspect(found)}, not ${inspect(expected)}`];
}

export function expectClose(actual: unknown, expected: unknown, tolerance = 1e-12): void {
  const found = snapped(actual, expected, tolerance);
  expect(found, differences(found, expected).slice(0, 4).join("; ")).toEqual(expected);
}

export function contents(frame: DataFrame): unknown[] {
  return frame.names.map((name) => {
    const column = frame.col(name);
    const { type, unit, label, levels, ordered } = column;
    return { name, type, unit, label, levels, ordered, values: column.toArray() };
  });
}

export type Pipeline = (frame: DataFrame, ...others: DataFrame[]) => DataFrame;
export type Expressions = ((c: Columns<AnyRow>) => unknown)[];

/** Runs a pipeline in memory and on the engine. An old server must refuse one that needs a window, when it is built. */
export async function expectSame(
  engine: Engine,
  frames: DataFrame[],
  pipeline: Pipeline,
  { windows = false, tolerance = 1e-12 } = {},
) {
  const tables = [];
  for (const frame of frames) tables.push(await engine.load(frame));
  if (windows && engine.old) return expect(() => pipeline(...tables)).toThrow(/needs a window function.*ClickHouse 18/);
  expectClose(contents(await pipeline(...tables).collect()), contents(pipeline(...frames)), tolerance);
}

/** Test cases named after their own source. */
export function named<F>(functions: F[]): [string, F][] {
  return functions.map((fn) => [
    String(fn)
      .replace(/\(0,\s*__\w+\.(\w+)\)/g, "$1")
      .replace(/\s+/g, " ")
      .slice(0, 130),
    fn,
  ]);
}
