import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { glm } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as plot from "../../src/index.ts";
import { fieldOf, listener, markCounts, rowsOf, textsOf } from "../drawing.ts";
import expected from "../fixtures/trends.json" with { type: "json" };

const path = dataFrame({
  x: [1, 2, 3, 4],
  y: [2, 4, 6, 8],
  lo: [1, 3, null, 7],
  hi: [3, 5, 7, 9],
  g: ["a", "a", "b", "b"],
});
const XY = { x: "x", y: "y" };
const ends = (values) => [values[0], values[(values.length - 1) / 2], values.at(-1)];

test("a ribbon has a gap at a missing edge, and the colour and the axis title of its line", async () => {
  const svg = await plot.layer(plot.ribbon(path, { x: "x", lower: "lo", upper: "hi" }), plot.line(path, XY)).toSvg();
  expect(markCounts(svg)).toEqual({ area: 1, rect: 1, line: 1 });
  expect(svg).not.toContain("#d55e00");
  expect(textsOf(svg).filter((text) => /[a-z]/.test(text))).toEqual(["x", "y"]);
});

test("a rule stretches the axis, even as the first layer, and is in every panel", async () => {
  expect(textsOf(await plot.layer(plot.rule({ y: 20 }), plot.line(path, XY)).toSvg())).toContain("20");
  const panels = plot.layer(
    plot.line(path, { ...XY, facet: "g" }),
    plot.scatter(path, { ...XY, facet: "g" }),
    plot.rule({ y: [3, 5] }),
  );
  expect(markCounts(await panels.toSvg())).toEqual({ line: 2, symbol: 4, rule: 4 });
});

test("a sloping rule runs from edge to edge of its own panel", async () => {
  const points = plot.scatter(path, { ...XY, xLimits: [0, 10], yLimits: [0, 40], width: 100, height: 200 });
  const svg = await plot.row(plot.line(path, XY), plot.layer(points, plot.rule({ slope: 2, intercept: 10 }))).toSvg();
  expect(svg).toMatch(/d="M0,150L[^"]*L100,50"/);
});

test("a rule that has no place on the axis is an error", () => {
  expect(() => plot.rule({})).toThrow("rule needs x, y, or slope");
  expect(() => plot.rule({ y: NaN })).toThrow("y must be");
  expect(() => plot.layer(plot.bar(path, { x: "g" }), plot.rule({ x: "c" }))).toThrow(`A rule's x`);
  expect(() => plot.layer(plot.bar(path, { x: "g" }), plot.rule({ slope: 1 }))).toThrow("x axis of numbers");
  expect(() => plot.layer(plot.line(path, XY), plot.rule({ x: new Date(0) }))).toThrow("shows numbers");
});

test("text writes each label that is present, with fractions rounded", () => {
  const notes = path.addColumn("note", [1 / 3, null, 2, 0.1 + 0.2]);
  expect(fieldOf(plot.text(notes, { ...XY, label: "note" }), "caption")).toEqual([
    expect.stringMatching(/^0\.3{3,7}$/),
    "2",
    "0.3",
  ]);
});

test("jitter stays within its reach, repeats with a seed, and leaves the values and the trend alone", () => {
  const jittered = (jitter) => plot.scatter(path, { ...XY, jitter, trend: "lm", random: new Random(1) });
  const moves = rowsOf(jittered(true)).map(({ y, up }) => Math.abs(up - y));
  expect(moves.every((move) => move > 0 && move <= 0.8)).toBe(true);
  expect(rowsOf(jittered(true))).toEqual(rowsOf(jittered(true)));
  expect(rowsOf(jittered({ x: 0.1 }))[0]).not.toHaveProperty("up");
  expectClose(ends(fieldOf(jittered(true), "height", 1)), [2, 5, 8], 1e-12);
});

test("a loess trend and its band are R's", async () => {
  const chart = plot.scatter(await load("cars"), { x: "speed", y: "dist", trend: "loess" });
  expectClose(ends(fieldOf(chart, "height", 1)), expected.loess.fit, 1e-9);
  expectClose(ends(fieldOf(chart, "lower", 1)), expected.loess.lower, 1e-6);
});

test("a loess trend through many points still follows a parabola", () => {
  const x = Array.from({ length: 5001 }, (_, i) => i / 500);
  const chart = plot.scatter(dataFrame({ x, y: x.map((at) => 1 + at * at) }), { ...XY, trend: "loess", level: false });
  expectClose(ends(fieldOf(chart, "height", 1)), [1, 26, 101], 1e-4);
});

test("a function's model is drawn on the scale of the response", async () => {
  const trend = (points) => glm("y ~ x", points, { family: "binomial" });
  const chart = plot.scatter(await load("mtcars"), { x: "wt", y: "am", trend });
  expectClose(ends(fieldOf(chart, "height", 1)), expected.logistic, 1e-6);
  expect(() => plot.scatter(path, { ...XY, trend: () => 1 })).toThrow("a fit that has predict");
});

test("layers that colour unlike levels share one legend, with no warning", async () => {
  const { heard, onWarning } = listener();
  const other = path.addColumn("h", ["b", "c", "c", "c"]).cast({ g: "categorical" });
  const layers = plot.layer(
    plot.scatter(other, { ...XY, color: "g", onWarning }),
    plot.line(other, { ...XY, color: "h" }),
  );
  expect(textsOf(await layers.toSvg()).filter((text) => /^[abc]$/.test(text))).toEqual(["a", "b", "c"]);
  const layer = ["g", "h"].map((field) => ({ mark: "point", encoding: { color: { field } } }));
  await plot.vegaLite({ data: other, layer }, { onWarning }).toSvg();
  expect(heard).toEqual([]);
});
