import { column, dataFrame, type Column, type DataFrame } from "@ogive/data-frame";
import type { Warning } from "@ogive/numeric";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** One of each value that JSON has no word for, and objects that only look like them. */
export function everyTag(): unknown {
  return {
    numbers: [NaN, Infinity, -Infinity, -0, 2 ** 60, 1e300],
    bigints: [1n, -(2n ** 70n)],
    when: new Date("1969-12-31T23:59:59.999Z"),
    bytes: Uint8Array.of(0, 127, 255),
    map: new Map<unknown, unknown>([[1, new Set(["a", 2n])]]),
    arrays: [Float64Array.of(0.1, NaN), Float32Array.of(0.1), Int16Array.of(-3), BigUint64Array.of(2n ** 63n)],
    lookalikes: [{ $date: "soon" }, { $object: { $bigint: 1n } }, { $ref: 1 }, "Infinity", "2020-01-02"],
  };
}

/** A column of each type, each with a missing value and an awkward one. The version 1 fixtures hold this frame. */
export function everyType(): DataFrame {
  return dataFrame(
    new Map<string, ReturnType<typeof column>>([
      ["mass", column([61.5, null, -Infinity, -0], { type: "float64", unit: "kg", label: "Body mass" })],
      ["single", column([0.1, null, 3, 1e30], { type: "float32" })],
      ["2020", column([1, null, -(2 ** 31), 0], { type: "integer", unit: "m" })],
      ["wide", column([1, null, 2 ** 53 - 1, -(2 ** 40)], { type: "integer" })],
      ["big", column([2n ** 53n + 1n, null, -(2n ** 63n), 2n ** 63n - 1n], { type: "bigint" })],
      ["small big", column([1n, null, 2n, 3n], { type: "bigint" })],
      ["__proto__", column([true, null, false, true], { type: "boolean" })],
      ["a.b", column(["007", null, "", '\ufeff"é\n😀'], { type: "string", label: "Text" })],
      ["size", column(["L", null, "S", "L"], { levels: ["S", "M", "L"], ordered: true })],
      ["kind", column(["b", null, "a", "b"], { levels: ["b", "a"] })],
      ["day", column(["2020-01-02", null, "1815-12-10", "1970-01-01"], { type: "date" })],
      [
        "time",
        column(["2020-01-02T03:04:05.678Z", null, "1969-12-31T23:59:59.999Z", "2000-01-01"], { type: "datetime" }),
      ],
      ["nested", column([{ a: [1, "x", null], id: 2n ** 60n }, null, "12", [1.5]], { type: "object" })],
      ["tagged", column([everyTag(), null, 2n ** 64n, new Date("2020-01-02")], { type: "object" })],
      ["bytes", column([Uint8Array.of(0, 255), null, Uint8Array.of(65), new Uint8Array(0)], { type: "object" })],
      ["empty", column([null, null, null, null], { type: "string" })],
    ]),
    { title: "Every type" },
  );
}

/** What version 2 adds. Its fixtures hold this frame. */
export function listsAndCodes(): DataFrame {
  const sizes = { type: "categorical", levels: ["S", "M", "L"], ordered: true } as const;
  return dataFrame(
    {
      answer: column([1, null, 9, -1], {
        label: "Smokes",
        valueLabels: { 1: "Yes", 9: 'Said "no" */', "-1": "Skipped" },
      }),
      single: column([0.1, null, 2, 2], { type: "float32", valueLabels: { 0.1: "Trace" } }),
      region: column(["01", null, "é", "01"], { valueLabels: { "01": "North", é: "East" } }),
      masses: column([[1, null, -0], null, [], [0, -Infinity]], { items: "float64", unit: "kg" }),
      singles: column([[0.1], null, [], [null]], { items: "float32" }),
      codes: column([[1, 2], null, [], [null]], { items: "integer", valueLabels: { 1: "Bus" } }),
      wide: column([[2 ** 40], null, [], [1]], { items: "integer" }),
      bigs: column([[1n], null, [], [null, 2n]], { items: "bigint" }),
      flags: column([[true, null], null, [], [false]], { items: "boolean" }),
      words: column([["a,b", ""], null, [], [null, "😀"]], { items: "string" }),
      sizes: column([["L", null], null, [], ["S", "L"]], { items: sizes }),
      days: column([["1815-12-10"], null, [], [null]], { items: "date" }),
      times: column([["2020-01-02T03:04:05.678901Z"], null, [], [null, "1970-01-01"]], { items: "datetime" }),
      nested: column([[["L"], null, []], null, [], [[null, "S"]]], { items: { type: "list", items: sizes } }),
      objects: column([[{ at: new Date(5), id: 1n }, "12"], null, [], [null, [1]]], { items: "object" }),
      bytes: column([[Uint8Array.of(65)], null, [], [null]], { items: "object" }),
      empty: column([[], null, [], []], { items: "string" }),
    },
    { title: "Lists and codes" },
  );
}

/** All that a frame holds, in a form that `toEqual` shows the differences of. */
export function described(frame: DataFrame): unknown {
  const describe = (values: Column): object => {
    const { type, levels, ordered, unit, label, valueLabels, items } = values;
    return {
      type,
      levels,
      ordered,
      unit,
      label,
      valueLabels,
      items: items && describe(items),
      values: values.toArray(),
    };
  };
  const columns = frame.names.map((name) => ({ name, ...describe(frame.col(name)) }));
  return { title: frame.title, nrow: frame.nrow, columns };
}

/** Each column's type and values, by name. */
export function typed(frame: DataFrame): Record<string, unknown[]> {
  return Object.fromEntries(frame.names.map((name) => [name, [frame.col(name).type, ...frame.col(name).toArray()]]));
}

/** Gives paths in a folder that is removed after the file's tests. */
export function scratchFolder(): (name: string) => string {
  const folder = mkdtempSync(join(tmpdir(), "ogive-formats-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name) => join(folder, name);
}

export function fixture(name: string): URL {
  return new URL(`../fixtures/${name}`, import.meta.url);
}

export function warningLog(): { warnings: Warning[]; codes: () => string[]; onWarning: (warning: Warning) => void } {
  const warnings: Warning[] = [];
  return { warnings, codes: () => warnings.map(({ code }) => code), onWarning: (warning) => warnings.push(warning) };
}
