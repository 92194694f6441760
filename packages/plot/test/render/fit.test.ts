import { load } from "@ogive/datasets";
import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { drawToFit } from "../../src/render/fit.ts";
import { dragDirections } from "../../src/render/touch.ts";
import { textsOf } from "../drawing.ts";

const iris = await load("iris");
const petals = { x: "Petal.Length", y: "Petal.Width" } as const;
const widthOf = (svg: string): number => Number(/<svg[^>]* width="([\d.]+)"/.exec(svg)![1]);

async function fitted(chart: plot.Plot, room: number): Promise<string> {
  let svg = "";
  await drawToFit({ ...chart.toSpec() }, room, async (spec) => {
    svg = await new View(parse(compile(spec as unknown as TopLevelSpec).spec), { renderer: "none" }).toSVG();
    return { width: widthOf(svg), legend: 0 };
  });
  return svg;
}

test("a chart that has room is left as it is", async () => {
  const chart = plot.scatter(iris, petals);
  expect(await fitted(chart, 900)).toContain("h480v320");
});

test.each([{}, { facet: "Species" }] as const)("a wide chart narrows, and keeps every point: %o", async (options) => {
  const svg = await fitted(plot.scatter(iris, { ...petals, ...options }), 350);
  expect(widthOf(svg)).toBeLessThanOrEqual(350);
  expect(widthOf(svg)).toBeGreaterThan(280);
  expect(svg.match(/aria-roledescription="(point|circle)"/g)).toHaveLength(150);
});

test("a legend that goes below clears a table of the numbers at risk", async () => {
  const options = { time: "Sepal.Length", color: "Species", riskTable: [0, 2.5, 5] } as const;
  const [narrowed, asked] = [plot.survival(iris, options), plot.survival(iris, { ...options, legend: "bottom" })];
  for (const svg of [await fitted(narrowed, 500), await fitted(asked, 900)]) {
    const legendTop = Number(/role-legend"[^>]*><g transform="translate\([^,]*,([\d.]+)/.exec(svg)![1]);
    const counts = Array.from(svg.matchAll(/<text[^>]*translate\([^,]*,([\d.]+)\)"[^>]*>50</g), ([, y]) => Number(y));
    expect(counts.length).toBeGreaterThan(5);
    expect(legendTop).toBeGreaterThan(Math.max(...counts));
    expect(textsOf(svg).slice(0, 3)).toEqual(["0", "2.5", "5"]);
  }
});

test("shapes that are drawn in pixels keep their panel's width", async () => {
  for (const chart of [plot.hexbin(iris, petals), plot.violin(iris, { x: "Species", y: "Petal.Width" })])
    expect(widthOf(await fitted(chart, 300))).toBeGreaterThan(Number(chart.toSpec().width));
});

test("a finger's drag is kept from scrolling only in the directions that a brush uses", () => {
  const withSelection = (select: unknown) => dragDirections({ layer: [{ params: [{ name: "a", select }] }] });
  const selections = ["point", "interval", { type: "interval", encodings: ["x"] }];
  expect(selections.map(withSelection)).toEqual(["", "xy", "x"]);
});
