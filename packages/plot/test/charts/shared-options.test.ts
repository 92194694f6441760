import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { fieldOf, markCounts, textsOf } from "../drawing.ts";

const frame = dataFrame({
  k: ["b", "b", "c", "c", "a", "a"],
  v: [5, 6, 1, 2, 3, 4],
  t: [1, 2, 1, 2, 1, 2],
  g: ["p", "q", "p", "q", "p", "p"],
});
const shown = async (chart) => textsOf(await chart.toSvg());
const order = async (chart) => [...new Set((await shown(chart)).filter((text) => /^[abc]$/.test(text)))].join("");
const fills = async (chart) =>
  Array.from((await chart.toSvg()).matchAll(/"bar" d="[^"]*" fill="([^"]+)"/g), ([, fill]) => fill);

describe("sort", () => {
  const orders = [["ascending", "cab"], ["descending", "bac"], ["reverse", "cba"], ["appearance", "bca"], [["c"], "cab"]]; // prettier-ignore

  test.each(["bar", "box", "strip", "errorBar", "scatter", "line", "pie", "star"])(
    "orders the categories of %s",
    async (name) => {
      for (const [sort, levels] of orders)
        expect(await order(plot[name](frame, { x: "k", y: "v", sort }))).toBe(levels);
    },
  );

  test("orders colours or panels where no axis has categories", async () => {
    expect(await order(plot.ecdf(frame, { x: "v", color: "k", sort: "descending" }))).toBe("bac");
    expect(plot.histogram(frame, { x: "v", facet: "k", sort: "appearance" }).toSpec().facet.sort).toEqual([
      "b",
      "c",
      "a",
    ]);
  });

  test("gives a list to the axis of a heat map that has its levels", async () => {
    expect(await order(plot.heatmap(frame, { x: "g", y: "k", sort: ["c", "b"] }))).toBe("cba");
  });

  test("takes numbers as levels, and refuses a level that is not there", () => {
    expect(fieldOf(plot.bar(frame, { x: "t", sort: [2] }), "t")).toEqual(["2", "1"]);
    expect(() => plot.bar(frame, { x: "k", sort: ["d"] })).toThrow('sort lists "d"');
    expect(() => plot.scatter(frame, { x: "t", y: "v", sort: "up" })).toThrow("sort must be");
  });
});

test("group keeps lines, bands and trends apart", async () => {
  const options = { x: "t", y: "v", group: "k" };
  expect(markCounts(await plot.line(frame, options).toSvg()).line).toBe(3);
  expect(markCounts(await plot.scatter(frame, { ...options, trend: "lowess" }).toSvg()).line).toBe(3);
  expect(fieldOf(plot.area(frame, options), "top")).toEqual([3, 8, 9, 4, 10, 12]);
  expect(markCounts(await plot.ecdf(frame, { x: "v", group: "k" }).toSvg()).line).toBe(3);
});

test("normalised bars are shares of each bar", () => {
  expect(fieldOf(plot.bar(frame, { x: "k", color: "g", stack: "normalize" }), "top")).toEqual([1, 0.5, 1, 0.5, 1]);
});

test("free panels have their own categories and bins", async () => {
  const bars = await shown(plot.bar(frame, { x: "k", facet: "g", facetScales: "free-x" }));
  expect(bars.filter((text) => /^[abc]$/.test(text)).join("")).toBe("abcbc");
  const far = dataFrame({ v: [1, 2, 1001, 1002], g: ["p", "p", "q", "q"] });
  expect(fieldOf(plot.histogram(far, { x: "v", facet: "g", facetScales: "free" }), "start")).toEqual([
    0.5, 1.5, 1000.5, 1001.5,
  ]);
  expect(() => plot.bar(frame, { x: "k", facetScales: "free" })).toThrow("needs facet");
});

test("a format writes an axis's labels, and must suit the axis", async () => {
  expect(await shown(plot.bar(frame, { x: "k", y: "v", yFormat: "$.2f" }))).toContain("$10.00");
  expect(() => plot.bar(frame, { x: "k", yFormat: "pct" })).toThrow("d3 format");
  expect(() => plot.bar(frame, { x: "k", xFormat: "percent" })).toThrow("shows categories");
});

test("the dark theme leaves no dark ink, and the one for print no hue", async () => {
  expect(await plot.box(frame, { x: "k", y: "v", theme: "dark" }).toSvg()).not.toMatch(/#333333|"white"/);
  expect(await plot.pairs(frame, { sample: 3, theme: "dark" }).toSvg()).not.toMatch(/#555555|#dddddd/);
  const printed = await plot.line(frame, { x: "t", y: "v", color: "k", theme: "print" }).toSvg();
  expect(printed.match(/"#\w{6}"/g).filter((color) => !/#(..)\1\1/.test(color))).toEqual([]);
  expect(new Set(printed.match(/stroke-dasharray="[^"]+"/g)).size).toBe(3);
});

test("a plot of one panel may follow its container", async () => {
  const chart = plot.line(frame, { x: "t", y: "v", width: "container" });
  expect(chart.toSpec().width).toBe("container");
  expect(await chart.toSvg()).toContain("h480");
  expect(() => plot.row(chart, chart)).toThrow("one panel");
});

describe("labels", () => {
  const answers = ["first", "second"].map(
    (end) => `A diploma of higher education, or datum.value, at a university: ${end} degree`,
  );
  const survey = dataFrame({ k: answers, v: [1, 2] });

  test.each([{ x: "k" }, { y: "k" }, { x: "v", color: "k" }, { x: "v", facet: "k" }])(
    "are wrapped whole in %j",
    async (options) => {
      const texts = await shown(plot.bar(survey, options));
      for (const answer of answers) expect(texts.join(" ")).toContain(answer);
      expect(Math.max(...texts.map((text) => text.length))).toBeLessThan(50);
    },
  );

  test("of times are as short as they can be", async () => {
    const at = (...times) => dataFrame({ t: times.map((time) => new Date(time)), v: times.map(() => 1) });
    expect(fieldOf(plot.bar(at("2024-01-01", "2024-01-02"), { x: "t" }), "t")).toEqual(["2024-01-01", "2024-01-02"]);
    expect(fieldOf(plot.bar(at("2024-01-01", "2024-01-01T12:30Z"), { x: "t" }), "t")).toEqual([
      "2024-01-01 00:00",
      "2024-01-01 12:30",
    ]);
    expect((await shown(plot.scatter(at("2024-03-05"), { x: "t", y: "v" })))[0]).toBe("2024-03-05");
  });

  test("of a log axis reach under 1", async () => {
    const texts = await shown(plot.scatter(dataFrame({ x: [0.3, 100], y: [1, 1] }), { x: "x", y: "y", xScale: "log" }));
    expect(texts.slice(0, texts.indexOf("x"))).toEqual(["0.5", "1", "2", "5", "10", "20", "50", "100"]);
  });
});

test("ordered levels keep their place on a ramp however they are sorted, and the missing one is grey", async () => {
  const rated = dataFrame({ r: column(["low", "high", null], { levels: ["low", "high"], ordered: true }) });
  expect(await fills(plot.bar(rated, { x: "r", color: "r" }))).toEqual(["#440154", "#bddf26", "#b4b4b4"]);
  expect(await fills(plot.bar(rated, { x: "r", color: "r", sort: ["high"] }))).toEqual([
    "#bddf26",
    "#440154",
    "#b4b4b4",
  ]);
  const bands = dataFrame({ v: [1, 2] }).mutate((c) => ({ r: c.v.cut([0, 1, 2]) }));
  expect(await fills(plot.bar(bands, { x: "r", color: "r" }))).toEqual(["#440154", "#bddf26"]);
});

test("faint points have a solid legend", async () => {
  const svg = await plot.scatter(frame, { x: "t", y: "v", color: "g", opacity: 0.1 }).toSvg();
  expect(svg.match(/opacity="0.1"/g)).toHaveLength(frame.nrow);
});
