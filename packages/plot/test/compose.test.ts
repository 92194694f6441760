import { load } from "@ogive/datasets";
import { expect, test } from "vitest";
import * as plot from "../src/index.ts";
import { listener, markCounts, textsOf } from "./drawing.ts";

const cars = await load("mtcars");
const { heard, onWarning } = listener();
const points = plot.scatter(cars, { x: "wt", y: "mpg", onWarning });

test("layers share the first plot's axes", async () => {
  const svg = await plot
    .layer(
      points,
      plot.curve((x) => 40 - 6 * x, [1, 5]),
      { title: "Both" },
    )
    .toSvg();
  expect(markCounts(svg)).toEqual({ symbol: 32, line: 1 });
  expect(textsOf(svg).filter((text) => /[a-z]/.test(text))).toEqual([
    "Weight (1000 lb)",
    "Fuel economy (mi/gal)",
    "Both",
  ]);
  expect(heard).toEqual([]);
});

test("a second axis has its own scale", async () => {
  const svg = await plot.layer([points, plot.line(cars, { x: "wt", y: "hp" })], { secondAxis: true }).toSvg();
  expect(svg.match(/aria-label="Y-axis/g)).toHaveLength(2);
});

test.each(["row", "column", "grid"])("%s nests plots, each with its own legend", async (name) => {
  const colored = (color) => plot.scatter(cars, { x: "wt", y: "mpg", color });
  const own = plot.vegaLite({
    datasets: { cars },
    data: { name: "cars" },
    mark: "tick",
    encoding: { x: { field: "hp" } },
    config: {},
  });
  const svg = await plot[name](colored("cyl"), plot.row(colored("gear"), own)).toSvg();
  expect(markCounts(svg)).toEqual({ symbol: 64, rect: 32 });
  expect(svg.match(/aria-label="Symbol legend/g)).toHaveLength(2);
});

test("what cannot be combined is refused", () => {
  expect(() => plot.row(points, 3)).toThrow("row takes plots, not 3.");
  expect(() => plot.grid({ columns: 2 }, [points])).toThrow("Options come last.");
  expect(() => plot.layer(points, plot.row(points))).toThrow("one panel");
});

test("with reaches into layers and facets, and leaves the original alone", async () => {
  const original = plot.scatter(cars, { x: "wt", y: "mpg", trend: "lm", facet: "am" });
  const before = original.toSpec();
  const svg = await original
    .with({ width: 150, mark: { color: "teal" }, encoding: { y: { title: "Economy" } } })
    .toSvg();
  expect(svg.match(/fill="teal"/g)).toHaveLength(32);
  expect(textsOf(svg)).toContain("Economy");
  original.toSpec().data.values.length = 0;
  expect(original.toSpec()).toEqual(before);
});

test.each([
  ["bar", "-y", ["4", "8", "6"]],
  ["bar", "y", ["6", "8", "4"]],
  ["errorBar", "descending", ["8", "6", "4"]],
  ["box", [6, 8, 4], ["6", "8", "4"]],
])("with reorders the categories of %s by %j", async (kind, sort, order) => {
  const chart = plot[kind](cars, { x: "cyl", y: "mpg" }).with({ encoding: { x: { sort } } });
  expect(textsOf(await chart.toSvg()).slice(0, 3)).toEqual(order);
});
