import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { markCounts, textsOf } from "../drawing.ts";

const data = dataFrame({ g: [..."aabb"], x: [1, 2, 1, 2], y: [0, 10, 2, 400], net: [30, -10, 20, 20] });
const chart = (mark, encoding, more = {}) => plot.vegaLite({ data, mark, encoding, ...more });

describe("a zero on a log scale", () => {
  test.each([undefined, [1, 1000]])("is an error in a picture and in a page, with the domain %j", async (domain) => {
    const y = { field: "y", scale: { type: "log", domain } };
    for (const lossy of [chart("point", { y }), chart("boxplot", { y }), chart("point", { y, row: { field: "g" } })]) {
      await expect(lossy.toSvg()).rejects.toThrow("symlog");
      await expect(lossy.toHtml()).rejects.toThrow("symlog");
    }
  });

  test("is not, once a filter or a mean has dealt with it", async () => {
    const y = { field: "y", scale: { type: "log", domain: [1, 1000] } };
    const filtered = chart("point", { y }, { transform: [{ filter: "datum.y > 0" }] });
    expect(markCounts(await filtered.toSvg())).toEqual({ symbol: 3 });
    const means = chart("bar", { x: { field: "g" }, y: { ...y, aggregate: "mean" } });
    expect(markCounts(await means.toSvg())).toEqual({ rect: 2 });
  });
});

test("shares of negative values are an error, and their amounts are not", async () => {
  const piled = (mark, stack) => chart(mark, { x: { field: "x" }, y: { field: "net", stack }, color: { field: "g" } });
  for (const shares of [
    piled("area", "normalize"),
    piled("bar", "normalize"),
    chart("arc", { theta: { field: "net" } }),
  ]) {
    await expect(shares.toSvg()).rejects.toThrow('"net" has -10');
  }
  expect(markCounts(await piled("bar", "zero").toSvg())).toEqual({ rect: 4 });
  const totals = chart("arc", { theta: { field: "net", aggregate: "sum" }, color: { field: "g" } });
  expect(markCounts(await totals.toSvg())).toEqual({ arc: 2 });
});

test("words are not dropped from a quantity", async () => {
  const spec = { data: dataFrame({ v: ["1", "2", "<5"] }), mark: "point" } as const;
  const encoding = { x: { field: "v", type: "quantitative" } } as const;
  expect(() => plot.vegaLite({ ...spec, encoding })).toThrow('text such as "<5"');
  expect(() => chart("bar", { y: { field: "g", aggregate: "mean" } })).toThrow('text such as "a"');
  const filtered = plot.vegaLite({ ...spec, encoding, transform: [{ filter: "datum.v != '<5'" }] });
  expect(markCounts(await filtered.toSvg())).toEqual({ symbol: 2 });
});

describe("whole numbers", () => {
  const rows = [2020, 2021, 2021, 2022].map((year) => ({ year }));
  const year = { field: "year", type: "quantitative" } as const;
  const counted = { x: { ...year, bin: true }, y: { aggregate: "count" } } as const;

  test("get whole ticks from plain rows and from a count in a transform", async () => {
    const transform = [{ aggregate: [{ op: "count" as const, as: "n" }], groupby: ["year"] }];
    const line = plot.vegaLite({
      data: { values: rows },
      transform,
      mark: "line",
      encoding: { x: year, y: { field: "n" } },
    });
    expect(textsOf(await line.toSvg())).toEqual(["2020", "2021", "2022", "year", "0", "1", "2", "n"]);
  });

  test("get whole bins, and the greatest its own", async () => {
    const scores = dataFrame({ year: Array.from({ length: 10 + 1 }, (_, i) => 2010 + i) });
    const encoding = { ...counted, x: { ...year, bin: { maxbins: 15 } } };
    expect(markCounts(await plot.vegaLite({ data: scores, mark: "bar", encoding }).toSvg())).toEqual({ rect: 11 });
  });

  test("keep all the rows of a layer that has its own", async () => {
    const layer = [{ mark: "bar" as const }, { mark: "point" as const, data: { values: [{ year: 1990 }] } }];
    const both = plot.vegaLite({ data: { values: rows }, encoding: counted, layer });
    expect(markCounts(await both.toSvg()).symbol).toBe(1);
  });

  test("are not taken for milliseconds, unless they are parsed as dates", async () => {
    const spec = { mark: "point", encoding: { x: { field: "year", type: "temporal" } } } as const;
    expect(() => plot.vegaLite({ ...spec, data: { values: rows } })).toThrow("numbers such as years");
    const parsed = plot.vegaLite({ ...spec, data: { values: rows, format: { parse: { year: "utc:'%Y'" } } } });
    expect(textsOf(await parsed.toSvg())).toContain("2021");
  });
});
