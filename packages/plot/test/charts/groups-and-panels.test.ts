import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { markCounts, rowsOf, textsOf } from "../drawing.ts";

const frame = dataFrame({
  x: [1, 2, 3, 4, 1001, 1002, 1003, 1004],
  y: [1, 3, 2, 4, 2, 1, 4, 3],
  site: ["a", "a", "a", "a", "b", "b", "b", "b"],
});

test.each(["hexbin", "contour"])("%s fits a free axis to each panel", async (name) => {
  const ticks = async (facetScales) =>
    textsOf(await plot[name](frame, { x: "x", y: "y", facet: "site", facetScales, xFormat: "d" }).toSvg());
  expect(await ticks("fixed")).not.toContain("1002");
  expect(await ticks("free-x")).toContain("1002");
});

test("hexagons of free panels are as fine as each panel's own range", () => {
  const rows = rowsOf(plot.hexbin(frame, { x: "x", y: "y", facet: "site", facetScales: "free" }));
  const centres = rows.filter(({ count }) => count).map(({ x }) => Math.round(x));
  expect(centres.sort((a, b) => a - b)).toEqual(frame.col("x").toArray());
});

test("group gives a survival curve and a line of the risk table to each value", async () => {
  const chart = plot.survival(frame, { time: "x", group: "site", riskTable: [3], band: false });
  const heights = rowsOf(chart).map(({ survival }) => survival);
  expect(heights).toEqual([1, 0.75, 0.5, 0.25, 0, 1, 0.75, 0.5, 0.25, 0]);
  const svg = await chart.toSvg();
  expect(markCounts(svg).line).toBe(2);
  expect(textsOf(svg).slice(-5)).toEqual(["Number at risk", "a", "b", "2", "4"]);
});

test("group gives each value its own quantiles and line", async () => {
  const chart = plot.qq(frame, { y: "x", group: "site" });
  const quantiles = rowsOf(chart).map(({ theoretical }) => theoretical);
  expect(quantiles.slice(4)).toEqual(quantiles.slice(0, 4));
  expect(markCounts(await chart.toSvg())).toEqual({ symbol: 8, line: 2 });
});
