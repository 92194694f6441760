import { column, dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { fieldOf, listener, markCounts, rowsOf, textsOf } from "../drawing.ts";

const cars = await load("mtcars");
const XY = { x: "wt", y: "mpg" };
const BY = { x: "cyl", y: "mpg" };

/** What each chart of a frame needs at the least. */
const CHARTS = {
  ...{ scatter: { ...XY, trend: "lm" }, line: XY, area: XY, hexbin: XY, contour: XY, scatter3d: { ...XY, z: "hp" } },
  ...{ bar: BY, box: BY, strip: BY, errorBar: BY, pie: BY, star: BY, heatmap: { x: "cyl", y: "gear" } },
  ...{
    histogram: { x: "mpg" },
    density: { x: "mpg" },
    qq: { x: "mpg" },
    ecdf: { x: "mpg" },
    survival: { time: "mpg", event: "vs" },
  },
};
const NO_COLOR = ["hexbin", "contour", "pie"];
const NO_AXES = ["pie", "star", "scatter3d", "heatmap"];

describe.each(Object.entries(CHARTS))("%s", (name, base) => {
  test("takes colours, facets and log axes without a warning", async () => {
    const { heard, onWarning } = listener();
    const logs = NO_AXES.includes(name)
      ? {}
      : base === BY
        ? { yScale: "log" }
        : name === "qq"
          ? { yScale: "log" }
          : { xScale: "log" };
    const color = NO_COLOR.includes(name) ? {} : { color: "big" };
    const frame = cars.addColumn(
      "big",
      cars.toRows().map((_, i) => i % 2),
    );
    const svg = await plot[name](frame, { ...base, ...color, ...logs, facet: "am", title: "Cars", onWarning }).toSvg();
    expect(heard).toEqual([]);
    expect(textsOf(svg)).toEqual(expect.arrayContaining(["Cars", "Gearbox (0 automatic, 1 manual)"]));
    expect(markCounts(svg)).not.toEqual({});
    expect(svg).not.toMatch(/NaN|undefined/);
  });

  test("names an unknown option or column, and refuses an empty frame", () => {
    expect(() => plot[name](cars, { ...base, titel: "" })).toThrow('Did you mean "title"?');
    expect(() => plot[name](cars, { ...base, facet: "gears" })).toThrow('No column "gears". Did you mean "gear"?');
    expect(() => plot[name](cars.head(0), base)).toThrow("no rows");
  });
});

test("only the needed columns go into the specification", () => {
  expect(Object.keys(rowsOf(plot.scatter(cars, XY))[0])).toEqual(["wt", "mpg"]);
});

test("a column may have the name of something that a chart computes", () => {
  const frame = dataFrame({ count: ["a", "a", "b"], top: [1, 2, 4] });
  expect(rowsOf(plot.bar(frame, { x: "count", y: "top" })).map((row) => [row.count_, row.top])).toEqual([
    ["a", 3],
    ["b", 4],
  ]);
});

describe("missing values", () => {
  const frame = dataFrame({ t: [1, 2, 3, 4], y: [5, null, 7, 8], g: ["a", "b", null, "a"] });

  test("are gaps and not zeros", async () => {
    expect(fieldOf(plot.bar(frame, { x: "t", y: "y" }), "top")).toEqual([5, null, 7, 8]);
    expect(fieldOf(plot.area(frame, { x: "t", y: "y" }), "top")).toEqual([5, null, 7, 8]);
    const svg = await plot.line(frame, { x: "t", y: "y" }).toSvg();
    expect(/mark-line role-mark.*? d="([^"]*)"/.exec(svg)![1]!.match(/M/g)).toHaveLength(2);
    expect(markCounts(svg).symbol).toBe(1);
  });

  test("are reported when they cost a point, and are a level of a group", async () => {
    const { heard, onWarning } = listener();
    const svg = await plot.scatter(frame, { x: "t", y: "y", color: "g", onWarning }).toSvg();
    expect([markCounts(svg).symbol, heard[0]!.code]).toEqual([3, "missing-values"]);
    expect(textsOf(svg)).toContain("(missing)");
  });

  test("in a gradient or a size keep their point", async () => {
    const shaded = frame.mutate((c) => ({ shade: c.y.div(3) }));
    expect(markCounts(await plot.scatter(shaded, { x: "t", y: "t", color: "shade", size: "y" }).toSvg()).symbol).toBe(
      4,
    );
  });
});

test("past 50,000 points it warns and keeps them all, unless given a sample", () => {
  const frame = dataFrame({ x: Float64Array.from({ length: 50_001 }, (_, i) => i) });
  const { heard, onWarning } = listener();
  expect(rowsOf(plot.scatter(frame, { x: "x", y: "x", onWarning }))).toHaveLength(50_001);
  const sampled = plot.scatter(frame, { x: "x", y: "x", sample: 100, random: new Random(1), onWarning });
  expect(rowsOf(sampled)).toHaveLength(100);
  expect(sampled.toSpec().title.text).toEqual(["A random sample of 100 rows from 50,001 rows"]);
  expect(heard).toEqual([{ code: "many-points", message: expect.stringMatching(/sample.*hexbin/) }]);
});

test("levels keep their order on axes and in legends", async () => {
  const size = column(["mid", "low", "high"], { levels: ["low", "mid", "high"] });
  const svg = await plot.scatter(dataFrame({ size, v: [1, 2, 3] }), { x: "size", y: "v", color: "size" }).toSvg();
  expect(textsOf(svg).filter((text) => /^(low|mid|high)$/.test(text))).toEqual([
    "low",
    "mid",
    "high",
    "low",
    "mid",
    "high",
  ]);
});

test("labels, limits, colours and the legend can be set", async () => {
  const chart = plot.scatter(cars, {
    ...XY,
    color: "cyl",
    xLabel: "Mass",
    yLimits: [0, 50],
    colors: { 4: "red" },
    legend: false,
  });
  const svg = await chart.toSvg();
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["Mass", "0", "50"]));
  expect([svg.match(/fill="red"/g)!.length, svg.includes("role-legend")]).toEqual([11, false]);
  expect(() => plot.bar(cars, { x: "cyl", xScale: "log" })).toThrow("categories");
});

test.each(["histogram", "density", "box", "strip", "qq", "ecdf", "bar", "pie"])(
  "%s draws a constant sample",
  async (name) => {
    const svg = await plot[name]([2, 2, 2]).toSvg();
    expect(markCounts(svg)).not.toEqual({});
    expect(svg).not.toContain("NaN");
  },
);
