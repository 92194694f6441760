import type { AnyRow, Columns, DataFrame } from "@ogive/data-frame";
import { expect } from "vitest";
import { expectClose, type Tolerance } from "../../../test/expect-close.ts";
import type { Engine } from "./engines.ts";

/** Whole numbers must be equal, and the error of a zero is absolute. */
export function asInMemory(relative: number): Tolerance {
  return (expected, actual) =>
    Number.isSafeInteger(actual) && Number.isSafeInteger(expected) ? 0 : relative * (Math.abs(expected) || 1);
}

export function expectSameFrame(actual: DataFrame, expected: DataFrame, tolerance = 1e-12): void {
  const outline = (frame: DataFrame) => contents(frame.head(0));
  expect(outline(actual)).toEqual(outline(expected));
  for (const name of expected.names) expectClose(actual.col(name), expected.col(name), asInMemory(tolerance), name);
}

export function contents(frame: DataFrame): unknown[] {
  return frame.names.map((name) => {
    const column = frame.col(name);
    const { type, unit, label, valueLabels, levels, ordered } = column;
    return { name, type, unit, label, valueLabels, levels, ordered, values: column.toArray() };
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
  expectSameFrame(await pipeline(...tables).collect(), pipeline(...frames), tolerance);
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
