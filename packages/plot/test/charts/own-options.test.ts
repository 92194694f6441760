import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { lm } from "@ogive/models";
import { hclust, pca } from "@ogive/stats";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as plot from "../../src/index.ts";
import { textsOf } from "../drawing.ts";

const cars = await load("mtcars");
const BY = { x: "cyl", y: "mpg" };

/** The width of the first rectangle of data in a drawing. */
async function firstWidth(chart): Promise<number> {
  return Number(/mark-rect role-mark.*? d="M[-\d.]+,[-\d.]+h([\d.]+)/s.exec(await chart.toSvg())![1]);
}

/** The labels along one axis of a drawing. */
async function labelsOn(axis: "X" | "Y", chart): Promise<string[]> {
  const svg = await chart.toSvg();
  return textsOf(new RegExp(`aria-label="${axis}-axis.*?role-axis-label.*?</g>`, "s").exec(svg)?.[0] ?? "");
}

test.each([
  ["bar", "barWidth", 0.8],
  ["box", "boxWidth", 0.6],
])("a %s fills the share of its place that %s gives", async (chart, option, usual) => {
  const [wide, narrow] = [plot[chart](cars, BY), plot[chart](cars, { ...BY, [option]: usual / 2 })];
  expectClose(await firstWidth(narrow), (await firstWidth(wide)) / 2, 0.02);
});

test("outlierSize is the area of an outlier's square, in which its circle fits", async () => {
  expect(await plot.box([1, 2, 3, 4, 50], { outlierSize: 400 }).toSvg()).toContain('d="M10,0A10,10');
});

test.each(
  Object.entries({
    bar: (horizontal) => plot.bar(cars, { ...BY, horizontal }),
    effects: (horizontal) => plot.effects(lm("mpg ~ factor(cyl)", cars), { x: "cyl", horizontal }),
  }),
)("horizontal moves the categories of %s to the left", async (_, draw) => {
  expect((await labelsOn("X", draw(false))).sort()).toEqual(["4", "6", "8"]);
  expect((await labelsOn("Y", draw(true))).sort()).toEqual(["4", "6", "8"]);
});

test.each([
  [true, [1, 3]],
  [false, [3, 1]],
])("with horizontal %s, a dendrogram's leaves are at %j places across and down", async (horizontal, counts) => {
  const tree = hclust(dataFrame({ name: ["one", "two", "six"], x: [1, 2, 6] }), { labels: "name" });
  const svg = await plot.dendrogram(tree, { horizontal }).toSvg();
  const leaves = [...svg.matchAll(/translate\(([-\d.]+),([-\d.]+)\)[^>]*>(?:one|two|six)</g)];
  expect([1, 2].map((axis) => new Set(leaves.map((leaf) => leaf[axis])).size)).toEqual(counts);
});

test("colorLimits sets the ends of a heatmap's legend", async () => {
  const chart = plot.heatmap(cars, { x: "cyl", y: "gear", colorLimits: [0, 400] });
  expect(textsOf(await chart.toSvg())).toContain("400");
});

test("zLabel names a surface's heights, and colorLabel a biplot's legend", async () => {
  const surface = plot.surface(
    [
      [1, 2],
      [3, 5],
    ],
    { zLabel: "Depth" },
  );
  expect(textsOf(await surface.toSvg())).toContain("Depth");
  const biplot = plot.biplot(pca(cars.select("mpg", "wt", "hp")), { color: cars.col("am"), colorLabel: "Gearbox" });
  expect(textsOf(await biplot.toSvg())).toContain("Gearbox");
});

test("facetColumns is the number of panels in a row", () => {
  expect(plot.scatter(cars, { x: "wt", y: "mpg", facet: "cyl", facetColumns: 1 }).toSpec().columns).toBe(1);
});
