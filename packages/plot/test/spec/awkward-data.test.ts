import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { listener, markCounts, textsOf } from "../drawing.ts";

const gappy = dataFrame({ id: [1, 2, 3], "a.b": [4, null, 6], name: ["a", "b", "c"] });
const points = (field: string) => ({ mark: "point", encoding: { x: { field, type: "quantitative" } } });

describe("a missing number is not a zero", () => {
  test.each([
    [[{ calculate: "2 * datum['a.b']", as: "id" }], 2],
    [[{ calculate: "datum['a.b']", as: "copy" }, { filter: "datum.copy < 5" }], 1],
    [[{ fold: ["id", "a.b"] }, { filter: "datum.value < 5" }], 4],
    [[{ filter: "datum['a.b'] < 5" }], 1],
    [[{ filter: { field: "a.b", lt: 5 } }], 1],
    [[{ filter: { or: [{ field: "a.b", range: [-1, 5] }, "datum.id == 3"] } }], 2],
    [[{ filter: "datum['a.b'] !== null" }], 2],
    [[{ filter: "null == datum['a.b']" }], 1],
    [[{ filter: "!isValid(datum['a.b'])" }], 1],
  ])("in %j", async (transform, symbol) => {
    expect(markCounts(await plot.vegaLite({ data: gappy, transform, ...points("id") }).toSvg())).toEqual({ symbol });
  });

  test("in a density", async () => {
    const encoding = { x: { field: "value" }, y: { field: "density" } };
    const drawn = (data) => plot.vegaLite({ data, transform: [{ density: "a.b" }], mark: "line", encoding }).toSvg();
    expect(await drawn(gappy)).toBe(await drawn(gappy.dropMissing()));
  });
});

test("a point with no colour is still drawn", async () => {
  const chart = plot.vegaLite({ data: gappy, ...points("id") }).with({ encoding: { color: { field: "a.b" } } });
  expect(markCounts(await chart.toSvg())).toEqual({ symbol: 3 });
});

test.each(["if", "constructor", "__proto__"])("a level named %s is drawn, or refused by name", async (level) => {
  const data = dataFrame({ g: column([level, "a", level, "a"], { type: "categorical" }), x: [1, 2, 3, 4] });
  const svg = await plot.scatter(data, { x: "x", y: "x", facet: "g", color: "g", colors: { [level]: "red" } }).toSvg();
  expect(markCounts(svg)).toEqual({ symbol: 4 });
  expect(textsOf(svg)).toContain(level);
  expect(markCounts(await plot.box(data, { y: "x", color: "g" }).toSvg()).rect).toBeGreaterThanOrEqual(2);
  expect(() => plot.vegaLite({ data, mark: "point", encoding: { row: { field: "g" } } })).toThrow(level);
});

test("a script in a link is disarmed, and the other links stay", async () => {
  const { heard, onWarning } = listener();
  const data = dataFrame({ link: ["javascript:alert(1)", "https://example.org/a"] });
  const svg = await plot
    .vegaLite({ data, mark: "point", encoding: { href: { field: "link" } } }, { onWarning })
    .toSvg();
  expect(svg.match(/href="[^"]*"/g)).toEqual(['href="#"', 'href="https://example.org/a"']);
  expect(heard).toEqual([{ code: "vega", message: expect.stringMatching(/not a safe address/) }]);
});

test("a picture with no marks warns, and a box with no outliers does not", async () => {
  const { heard, onWarning } = listener();
  await plot.vegaLite({ data: gappy, mark: "boxplot", encoding: { y: { field: "id" } } }, { onWarning }).toSvg();
  expect(heard).toEqual([]);
  await plot.vegaLite({ data: gappy.head(0), ...points("id") }, { onWarning }).toSvg();
  expect(heard.map(({ code }) => code)).toEqual(["nothing-drawn"]);
});

test("text on a numeric axis, a bad format and a bad colour are named", async () => {
  expect(() => plot.vegaLite({ data: gappy, ...points("name") })).toThrow(/"name" holds text such as "a"/);
  const formatted = plot
    .vegaLite({ data: gappy, ...points("id") })
    .with({ encoding: { x: { axis: { format: "%Y" } } } });
  await expect(formatted.toSvg()).rejects.toThrow(/invalid format: %Y/);
  expect(() => plot.histogram([1, 2], { colors: "stealblue" })).toThrow(/Did you mean "steelblue"/);
});

test("axes label constants, tiny numbers and dates plainly", async () => {
  const labels = async (x) => textsOf(await plot.scatter(dataFrame({ x, y: [2, 2] }), { x: "x", y: "y" }).toSvg());
  expect(await labels([3, 3])).toEqual(["3", "x", "2", "y"]);
  expect(await labels([1e-12, 5e-12])).toContain("3e-12");
  const days = column([new Date("2020-01-02"), new Date("2020-01-04")], { type: "date" });
  expect(await labels(days)).toEqual(["Thu 02", "Fri 03", "Sat 04", "x", "2", "y"]);
});

test("years have no comma, and counts no ticks between them", async () => {
  const data = dataFrame({ year: [2020, 2021, 2022], n: [1, 2, 1] });
  const labels = async (mark, y) =>
    textsOf(await plot.vegaLite({ data, mark, encoding: { x: { field: "year" }, y } }).toSvg()).join(" ");
  expect(await labels("line", { field: "n" })).toBe("2020 2021 2022 year 0 1 2 n");
  expect(await labels("point", { field: "n" })).toBe("2020 2021 2022 year 0 1 2 n");
  expect(await labels("line", { aggregate: "count" })).toContain("year 0 1 Count");
  expect(await labels("line", { field: "n", aggregate: "mean" })).toContain("1.2");
});

test("long ids and times a microsecond apart stay different categories", async () => {
  const times = ["2024-05-06 07:08:09.000001", "2024-05-06 07:08:09.000002", "2024-05-06 07:08:09.001"];
  const ids = [999_999_999_999_999_999n, 2n ** 60n, 2n ** 60n + 1n];
  const data = dataFrame({ t: times, id: ids }).cast({ t: "datetime" });
  const labels = async (encoding) => textsOf(await plot.vegaLite({ data, mark: "point", encoding }).toSvg());
  expect(await labels({ y: { field: "id" } })).toEqual([...ids.map(String), "id"]);
  for (const encoding of [
    { y: { field: "t", type: "ordinal" } },
    { color: { field: "t", type: "nominal" } },
    { column: { field: "t" } },
  ])
    expect((await labels(encoding)).filter((text) => text !== "t")).toEqual(times);
});

test("an infinite value is an error in a column that is used", () => {
  const data = dataFrame({ x: [1, 2], far: [1, Infinity] });
  expect(() => plot.vegaLite({ data, ...points("far") })).toThrow('infinite values of "far"');
  expect(() => plot.vegaLite({ data, ...points("x") })).not.toThrow();
});

test("a line separator in a panel's level is drawn", async () => {
  const data = dataFrame({ g: column(["a\u2028b", "c"], { type: "categorical" }) });
  const encoding = { row: { field: "g" }, x: { field: "g" }, color: { field: "g" } };
  expect(markCounts(await plot.vegaLite({ data, mark: "point", encoding }).toSvg())).toEqual({ symbol: 2 });
});
