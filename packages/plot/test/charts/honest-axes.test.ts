import { column, dataFrame } from "@ogive/data-frame";
import { glm } from "@ogive/models";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { fieldOf, listener, markCounts, rowsOf, textsOf } from "../drawing.ts";

describe("what an axis cannot show is an error", () => {
  const frame = dataFrame({ x: [1, 2, 3, 4], y: [0, 10, 100, 1000], far: [1, 2, 3, Infinity] });

  test.each(["scatter", "line", "box", "strip", "qq", "hexbin", "bar", "area"])("in %s", (name) => {
    expect(() => plot[name](frame, { x: "x", y: "y", yScale: "log" })).toThrow(/log axis cannot show.*"y"/);
    expect(() => plot[name](frame, { x: "x", y: "far" })).toThrow('infinite values, and "far" has 1');
  });

  test.each(["histogram", "density", "ecdf"])("in %s", (name) => {
    expect(() => plot[name](frame, { x: "y", xScale: "log" })).toThrow("log axis cannot show");
  });

  test("but a mean or a sum that it can show comes from all the values", () => {
    const zeros = dataFrame({ g: [..."aaaa"], y: [0, 8, 8, 8] });
    const options = { x: "g", y: "y", yScale: "log" } as const;
    expect(rowsOf(plot.errorBar(zeros, { ...options, extent: "se" }))[0]).toMatchObject({ y: 6, lower: 4, n: 4 });
    expect(() => plot.errorBar(zeros, options)).toThrow("error bar that reaches -0.36");
    expect(fieldOf(plot.bar(zeros, { ...options, aggregate: "mean" }), "top")).toEqual([6]);
  });

  test("and a tooltip can show anything", () => {
    expect(fieldOf(plot.scatter(frame, { x: "x", y: "y", tooltip: "far" }), "far").at(-1)).toBe("Infinity");
  });
});

test("shares of negative values are an error, and those of nothing are missing", () => {
  const frame = dataFrame({ x: [1, 1, 2, 2], g: [..."abab"], y: [30, -10, 20, 20], none: [0, 0, 1, 3] });
  expect(() => plot.area(frame, { x: "x", y: "y", color: "g", stack: "normalize" })).toThrow("negative");
  expect(() => plot.bar(frame, { x: "x", y: "y", color: "g", frequency: "percent" })).toThrow("has -10");
  const losses = dataFrame({ g: [..."abc"], y: [-1, -2, -3] });
  for (const name of ["bar", "star"])
    expect(() => plot[name](losses, { x: "g", y: "y", frequency: "proportion" })).toThrow("negative");
  const shares = plot.area(frame, { x: "x", y: "none", color: "g", stack: "normalize" });
  expect(fieldOf(shares, "top")).toEqual([null, null, 0.25, 1]);
});

test("an area shows a value that has no neighbour", async () => {
  const chart = plot.area(dataFrame({ x: [6, 1, 2, 3, 4, 5], y: [2, 5, null, 7, 8, null] }), { x: "x", y: "y" });
  expect(fieldOf(chart, "top", 1)).toEqual([5, 2]);
  expect(markCounts(await chart.toSvg()).rule).toBe(2);
});

test("unlike units are not piled up", () => {
  const frame = dataFrame({ x: [1, 2], a: column([1, 2], { unit: "kg" }), b: column([1, 2], { unit: "lb" }) });
  for (const name of ["bar", "area"]) {
    expect(() => plot[name](frame, { x: "x", y: ["a", "b"] })).toThrow('"kg" and in "lb"');
    expect(rowsOf(plot[name](frame, { x: "x", y: ["a", "b"], stack: false }))).toHaveLength(4);
  }
});

test("long ids are categories, and are never added up", () => {
  const frame = dataFrame({ id: [2n ** 60n, 2n ** 60n + 1n], g: ["a", "a"], v: [1, 2] });
  const ids = ["1152921504606846976", "1152921504606846977"];
  expect(fieldOf(plot.bar(frame, { x: "id", y: "v" }), "id")).toEqual(ids);
  expect(fieldOf(plot.scatter(frame, { x: "v", y: "v", tooltip: "id" }), "id")).toEqual(ids);
  expect(() => plot.bar(frame, { x: "id", y: "g" })).toThrow("such as ids");
  expect(() => plot.pie(frame, { x: "g", y: "id" })).toThrow("such as ids");
});

test("times a microsecond apart are different categories", () => {
  const times = ["2024-05-06T07:08:09.000001Z", "2024-05-06T07:08:09.000002Z"];
  const frame = dataFrame({ t: times, y: [1, 2] }).cast({ t: "datetime" });
  expect(fieldOf(plot.bar(frame, { x: "t", y: "y" }), "t")).toEqual([
    "2024-05-06 07:08:09.000001",
    "2024-05-06 07:08:09.000002",
  ]);
  expect(fieldOf(plot.area(frame, { x: "t", y: "y" }), "top")).toEqual([1, 2]);
});

test("no two levels share a colour or a shape", async () => {
  const frame = dataFrame({ x: Array.from({ length: 20 }, (_, i) => i), g: [..."abcdefghijklmnopqrst"] });
  const { heard, onWarning } = listener();
  const svg = await plot.scatter(frame, { x: "x", y: "x", color: "g", onWarning }).toSvg();
  expect(new Set(svg.match(/fill="rgb[^"]*"/g)).size).toBe(20);
  expect(heard.map(({ code }) => code)).toEqual(["many-colors"]);
  expect(() => plot.scatter(frame, { x: "x", y: "x", color: "g", colors: ["red", "blue"] })).toThrow("one for each");
  expect(() => plot.scatter(frame, { x: "x", y: "x", shape: "g" })).toThrow("8 shapes");
});

test("years have no comma, and whole numbers no ticks between them", async () => {
  const years = [2012, 2013, 2014, 2015, 2016, 2017, 2018, 2019, 2020, 2021];
  const frame = dataFrame({ year: years, n: years.map((year) => year % 3) });
  const charts = [
    plot.bar(frame, { x: "year", y: "n" }),
    plot.area(frame, { x: "year", y: "n" }),
    plot.scatter(frame, { x: "n", y: "n", color: "year" }),
    plot.heatmap(frame, { x: "year", y: "n" }),
    plot.histogram(frame, { x: "year" }),
    plot.pairs(frame),
  ];
  for (const chart of charts) expect(textsOf(await chart.toSvg()).join(" ")).not.toMatch(/\d[.,]\d/);
});

test("a line separator in a level is drawn, apart from the level with a space", async () => {
  const frame = dataFrame({ g: ["a\u2028b", "a b", "a\u2029b"], x: [1, 2, 3] });
  const texts = textsOf(await plot.scatter(frame, { x: "x", y: "x", facet: "g" }).toSvg());
  expect(new Set(texts.filter((text) => /a\sb/.test(text))).size).toBe(3);
});

test("a separated fit has its diagnostics", () => {
  const frame = dataFrame({ y: [0, 0, 0, 0, 1, 0, 1, 1, 0, 1], g: [..."aaabbbbccc"] });
  const fit = glm("y ~ g", frame, { family: "binomial", onWarning() {} });
  expect(plot.diagnostics(fit).toSpec().concat[0].data.values).toHaveLength(10);
});

test("long ids never merge or add up", () => {
  const near = dataFrame({ id: [1n, 2n, 3n].map((k) => 2n ** 60n + k), v: [1, 2, 3], g: [..."aab"] });
  expect(new Set(fieldOf(plot.scatter(near, { x: "id", y: "v" }), "id")).size).toBe(3);
  expect(() => plot.histogram(near, { x: "id" })).toThrow("too long to be amounts");
  expect(() => plot.bar(near, { x: "g", y: ["id", "v"] })).toThrow('"id" holds integers too long');
  const apart = dataFrame({ id: [2n ** 60n, 2n ** 60n + 1n, 2n ** 61n], v: [1, 2, 3] });
  expect(fieldOf(plot.area(apart, { x: "id", y: "v" }), "top")).toEqual([1, 2, 3]);
  expect(fieldOf(plot.line(apart, { x: "id", y: "v" }), "id")).toEqual([2 ** 60, 2 ** 60, 2 ** 61]);
});

test("dates are not added up, and stay dates in a list of columns", () => {
  const day = column([new Date("2021-01-01"), new Date("2021-02-01")], { type: "date" });
  const frame = dataFrame({ g: [..."aa"], v: [1, 2], day });
  expect(() => plot.bar(frame, { x: "g", y: "day" })).toThrow("not amounts");
  expect(fieldOf(plot.line(frame, { x: "v", y: ["day"] }), "value")).toEqual(["2021-01-01", "2021-02-01"]);
  expect(() => plot.line(frame, { x: "g", y: ["day", "v"] })).toThrow("mixes times with numbers");
});

test("a density keeps its area of 1 beside a value far out", () => {
  const bulk = Array.from({ length: 1000 }, (_, i) => Math.sin(i));
  const rows = rowsOf(plot.density([...bulk, 1e4]));
  const strips = rows.slice(1).map((row, i) => ((row.value - rows[i].value) * (row.density + rows[i].density)) / 2);
  expect(strips.reduce((a, b) => a + b)).toBeCloseTo(1, 3);
  expect(rows.length).toBeLessThan(512);
  expect(() => plot.density([...bulk, 1e12])).toThrow("Pass from and to");
});

test("on a log axis a negative curve is an error, and survival holds until it falls to zero", () => {
  expect(() => plot.curve(Math.sin, [1, 6], { yScale: "log" })).toThrow("log axis cannot show -");
  const steps = rowsOf(plot.survival(dataFrame({ t: [1, 9] }), { time: "t", yScale: "log" }));
  expect(steps.map(({ t, survival }) => [t, survival])).toEqual([
    [0, 1],
    [1, 0.5],
    [9, 0.5],
    [9, null],
  ]);
});

test("scatter3d gives years whole ticks", async () => {
  const frame = dataFrame({ year: [2020, 2021, 2022] });
  const texts = textsOf(await plot.scatter3d(frame, { x: "year", y: "year", z: "year" }).toSvg());
  expect(new Set(texts)).toEqual(new Set(["2020", "2021", "2022", "year"]));
});
