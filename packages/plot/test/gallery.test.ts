import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import { afterEach, expect, test, vi } from "vitest";
import * as plot from "../src/index.ts";
import { markCounts, rowsOf } from "./drawing.ts";
import derivedMarks from "./fixtures/gallery-derived.json" with { type: "json" };
import countedMarks from "./fixtures/gallery-marks.json" with { type: "json" };

const folder = new URL("../gallery/", import.meta.url);
const names = readdirSync(folder).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);
const schema = JSON.parse(
  readFileSync(new URL("../node_modules/vega-lite/build/vega-lite-schema.json", import.meta.url), "utf8"),
);
const isValid = new Ajv({
  strict: false,
  validateFormats: false,
  validateSchema: false,
  inlineRefs: false,
  code: { optimize: false },
}).compile(schema);

afterEach(() => vi.restoreAllMocks());

test.each(names)("%s is valid, and draws its marks without a warning", async (name) => {
  const warned = vi.spyOn(console, "warn");
  const { default: chart, section, title, description } = await import(`../gallery/${name}.ts`);
  expect([section, title, description].map((text) => typeof text)).toEqual(["string", "string", "string"]);
  expect(isValid(chart.toSpec())).toBe(true);
  const svg = await chart.toSvg();
  expect(warned).not.toHaveBeenCalled();
  expect(svg).not.toMatch(/NaN|undefined/);
  // The counts follow from the data (gallery-marks.R). Where "rows" stands for one, the next test checks those rows.
  const matching = (count) =>
    Array.isArray(count) ? expect.toSatisfy((found) => found >= count[0] && found <= count[1]) : count;
  const expected = Object.entries(derivedMarks[name] ?? countedMarks[name]).map(([kind, count]) => [
    kind,
    count === "rows" ? rowsOf(chart).length : matching(count),
  ]);
  expect(markCounts(svg)).toEqual(Object.fromEntries(expected));
});

test("the hexagons hold every point, and the bands of a filled contour cover its rectangle once", async () => {
  const rowsIn = async (name: string) => rowsOf((await import(`../gallery/${name}.ts`)).default);
  expect((await rowsIn("hexbin")).reduce((sum, { count }) => sum + count, 0)).toBe(200_000);
  const bands = await rowsIn("contour-filled");
  expect(bands.reduce((sum, { x, y, across2, up2 }) => sum + (across2 - x) * (up2 - y), 0)).toBeCloseTo(6 * 4, 8);
});

test("every chart has an example", () => {
  const code = names.map((name) => readFileSync(new URL(`${name}.ts`, folder), "utf8")).join();
  const others = ["Plot", "row", "column", "textHistogram", "stemAndLeaf"];
  expect(Object.keys(plot).filter((name) => !others.includes(name) && !code.includes(`plot.${name}(`))).toEqual([]);
});
