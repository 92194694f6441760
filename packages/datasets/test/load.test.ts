import type { Column, DataFrame } from "@ogive/data-frame";
import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { list, load } from "../src/index.ts";
import { VEGA_FILES, vegaName } from "../src/vega/files.ts";
import * as browser from "../src/vega/folder/browser.ts";
import { findVegaFolder } from "../src/vega/folder/node.ts";

interface Summary {
  rows: number;
  start?: number;
  month?: number;
  series?: number;
  sums?: Record<string, number>;
  levels?: Record<string, string[]>;
  missing?: number;
}

const fromR = JSON.parse(readFileSync(new URL("fixtures/r-tables.json", import.meta.url), "utf8")) as Record<
  string,
  Summary
>;

function checksum(column: Column): number {
  const numberOf = (value: unknown) => (column.levels ? column.levels.indexOf(value as string) + 1 : Number(value));
  return column
    .toArray()
    .reduce((sum: number, value, row) => sum + (value === null ? 0 : numberOf(value) * (row + 1)), 0);
}

function expectAsListed(name: string, frame: DataFrame): void {
  const listed = list()
    .toRows()
    .find((entry) => entry.name === name);
  expect(listed).toMatchObject({ rows: frame.nrow, columns: frame.ncol, title: frame.title });
}

describe("R's tables", () => {
  test.each(Object.entries(fromR))("%s is as in R", async (name, summary) => {
    const { rows, start, month, series, sums, levels, missing } = summary;
    const frame = await load(name);
    expect(frame.nrow).toBe(rows);
    expectAsListed(name, frame);
    for (const [column, sum] of Object.entries(sums ?? { [frame.names.at(-1)!]: series! })) {
      expect(checksum(frame.col(column)) / sum).toBeCloseTo(1, 12);
    }
    for (const [column, expected] of Object.entries(levels ?? {})) expect(frame.col(column).levels).toEqual(expected);
    expect(frame.names.reduce((total, column) => total + frame.col(column).missingCount, 0)).toBe(missing ?? 0);
    if (frame.names[0] === "year" && start) expect(frame.row(0).year).toBe(start);
    if (frame.names[0] === "date") expect(frame.row(0).date).toEqual(new Date(Date.UTC(start!, month)));
  });

  test("row names, units, labels, order and months are kept", async () => {
    const cars = await load("mtcars");
    expect([cars.row(0).model, cars.col("mpg").unit, cars.col("wt").label]).toEqual(["Mazda RX4", "mi/gal", "Weight"]);
    expect((await load("esoph")).col("agegp").ordered).toBe(true);
    expect((await load("UKgas")).row(107).date).toEqual(new Date("1986-10-01"));
    expect((await load("AirPassengers")).row(143)).toEqual({ date: new Date("1960-12-01"), passengers: 432 });
  });

  test("matrices keep the names of their rows, and grids their places", async () => {
    expect((await load("eurodist")).row(1)).toMatchObject({ city: "Barcelona", Athens: 3313, Barcelona: 0 });
    expect((await load("volcano")).row(88)).toEqual({ x: 20, y: 20, height: 101 });
    expect((await load("crimtab")).row(42 * 9 + 21)).toEqual({ finger: 11.5, height: 165.1, Freq: 57 });
    expect((await load("uspop")).row(18)).toEqual({ year: 1970, population: 203.2 });
  });
});

describe("Vega's tables", async () => {
  const folder = await findVegaFolder("vega");
  const text = (file: string) => readFileSync(new URL(file, folder), "utf8");
  const { resources } = JSON.parse(text("../datapackage.json")) as {
    resources: { path: string; type: string; schema?: { fields: { name: string; type: string }[] } }[];
  };

  test("every table of the package is listed", () => {
    const tables = resources.filter(({ type, path }) => type === "table" && !path.endsWith(".arrow"));
    expect(VEGA_FILES.map(([file]) => file)).toEqual(expect.arrayContaining(tables.map(({ path }) => path)));
  });

  test.each(VEGA_FILES.map(([file]) => file))(
    "%s loads with no warning, and with numbers and dates as declared",
    async (file) => {
      const warn = vi.spyOn(console, "warn");
      const frame = await load(vegaName(file));
      expect(warn).not.toHaveBeenCalled();
      warn.mockRestore();
      expectAsListed(vegaName(file), frame);
      const declared = resources.find(({ path }) => path === file)!.schema?.fields ?? [];
      for (const { name, type } of declared.filter((field) => field.name !== "zip_code")) {
        if (type.startsWith("date")) expect(frame.col(name).type).toBe(type);
        if (type === "integer" || type === "number") expect(frame.col(name).type).toMatch(/integer|float/);
      }
    },
  );

  test("awkward spellings get their values", async () => {
    expect((await load("vega/zipcodes")).row(0).zip_code).toBe("00501");
    expect((await load("vega/stocks")).row(1).date).toEqual(new Date("2000-02-01"));
    expect((await load("vega/flights-2k")).row(0).date).toEqual(new Date("2001-01-01T06:55Z"));
    expect((await load("vega/movies")).col("Title").toArray()).toContain("1776");
    const [budget, raw] = [
      await load("vega/budget" as string),
      JSON.parse(text("budget.json")) as Record<string, string>[],
    ];
    for (const year of budget.names.filter((name) => /^(\d{4}|TQ)$/.test(name))) {
      expect(budget.col(year).toArray()).toEqual(raw.map((row) => Number(row[year]!.replaceAll(",", ""))));
    }
  });

  test("a name may be spelt as Vega's tools do, and the folder may be given", async () => {
    expect((await load("vega/seattle_weather")).nrow).toBe(1461);
    expect((await load("vega/cars.json", { baseUrl: folder })).nrow).toBe(406);
    await expect(browser.findVegaFolder("vega/cars")).rejects.toThrow(/npm install vega-datasets.*baseUrl/);
  });
});

test.each([
  ["mtcar", 'Did you mean "mtcars"?'],
  ["penguins", 'Did you mean "vega/penguins"?'],
  ["vega/car", 'Did you mean "vega/cars"?'],
  ["constructor", "datasets.list()"],
  ["vega/../package", "datasets.list()"],
])("the wrong name %s gets a hint", async (name, hint) => {
  await expect(load(name)).rejects.toThrow(hint);
});
