import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import { afterEach, expect, test, vi } from "vitest";
import * as plot from "../src/index.ts";
import { markCounts } from "./drawing.ts";
import expectedMarks from "./fixtures/gallery-marks.json" with { type: "json" };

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
  // A number is a count that follows from the data; true stands for some.
  const counts = Object.entries(markCounts(svg)).map(([kind, count]) => [
    kind,
    expectedMarks[name][kind] === true || count,
  ]);
  expect(Object.fromEntries(counts)).toEqual(expectedMarks[name]);
});

test("every chart has an example", () => {
  const code = names.map((name) => readFileSync(new URL(`${name}.ts`, folder), "utf8")).join();
  const others = ["Plot", "row", "column", "textHistogram", "stemAndLeaf"];
  expect(Object.keys(plot).filter((name) => !others.includes(name) && !code.includes(`plot.${name}(`))).toEqual([]);
});
