import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { fieldOf, listener, markCounts, rowsOf, textsOf } from "../drawing.ts";
import r from "../fixtures/shapes.json" with { type: "json" };

const [iris, cars] = [await load("iris"), await load("mtcars")];
const near = (values: number[], digits = 8) => values.map((value) => expect.closeTo(value, digits));

describe("violin", () => {
  const chart = plot.violin(iris, { x: "Species", y: "Sepal.Length" });
  const halfWidths = (rows) => [rows[0].offset, rows[rows.length / 2 - 1].offset];

  test("runs from the least value to the greatest, as wide as R's density on one scale", () => {
    const ratios = Object.entries(r.violins).flatMap(([species, { ends, density, hinges }]) => {
      const rows = rowsOf(chart).filter((row) => row.Species === species);
      expect([rows[0].Sepal_Length, rows[rows.length / 2].Sepal_Length]).toEqual(near(ends));
      expect([rows[0].q1, rows[0].median, rows[0].q3]).toEqual(near(hinges));
      return halfWidths(rows).map((pixels, i) => pixels / density[i]);
    });
    // Offsets are rounded to a hundredth of a pixel, and the narrowest end is over two pixels.
    for (const ratio of ratios) expect(ratio / ratios[0]).toBeCloseTo(1, 2);
  });

  test("scales by count or to one width, and draws a lone value as a line", async () => {
    const frame = dataFrame({ g: [..."aabbbbc"], y: [0, 1, 0, 0, 1, 1, 5] });
    const widths = (scale) => {
      const rows = rowsOf(plot.violin(frame, { x: "g", y: "y", bandwidth: 1, scale }));
      return [..."ab"].map((g) => rows.find((row) => row.g === g).offset);
    };
    expect(["count", "width"].map(widths).map(([a, b]) => b / a)).toEqual(near([2, 1], 2));
    const svg = await plot.violin(frame, { x: "g", y: "y", box: false }).toSvg();
    expect(markCounts(svg)).toEqual({ line: 2, rect: 1 });
  });

  test("meets a narrow peak beside a far value, and stays small for many rows", () => {
    const random = new Random(1);
    const values = Float64Array.from({ length: 100_000 }, (_, i) => (i ? random.uniform() : 1000));
    const rows = rowsOf(plot.violin(values));
    expect(rows.length).toBeLessThan(1000);
    expect(rows.reduce((a, b) => (b.offset > a.offset ? b : a)).value).toBeLessThan(1);
  });
});

describe("mosaic", () => {
  test("gives each tile an area as its count", () => {
    const tiles = rowsOf(plot.mosaic(cars, { x: "cyl", y: "gear" }));
    const areas = tiles.map(({ start, end, base, top }) => (end - start) * (top - base));
    const total = areas.reduce((a, b) => a + b);
    expect(areas.map((area) => (32 * area) / total)).toEqual(near(r.mosaic.counts.filter(Boolean)));
  });

  test("shades by R's Pearson residuals, in empty cells too, from rows or from counts", () => {
    const options = { x: "cyl", y: "gear", shade: true } as const;
    const counts = cars.groupBy("cyl", "gear").summarize((c) => ({ cars: c.mpg.count() }));
    for (const chart of [plot.mosaic(cars, options), plot.mosaic(counts, { ...options, weights: "cars" })])
      expect(fieldOf(chart, "height")).toEqual(near(r.mosaic.residuals));
  });

  test("keeps apart the labels of narrow columns, and refuses negative weights", () => {
    const frame = dataFrame({ k: ["big", "one", "two", "six"], g: [..."aaaa"], w: [1000, 1, 1, 1] });
    const places = fieldOf(plot.mosaic(frame, { x: "k", y: "g", weights: "w" }), "end", 2);
    expect(Math.min(...places.slice(1).map((place, i) => 480 * (place - places[i])))).toBeGreaterThan(18);
    const owed = frame.mutate((c) => ({ w: c.w.sub(2) }));
    expect(() => plot.mosaic(owed, { x: "k", y: "g", weights: "w" })).toThrow("negative weights");
  });
});

describe("surface", () => {
  test("has the same cells from a function, a matrix and a frame", () => {
    const cells = (chart, x = "x", y = "y") =>
      rowsOf(chart, 1)
        .map((row) => [row[x], row[y], row.z])
        .sort();
    const expected = [[0.5, 0.5, 5.5], [1.5, 0.5, 6.5]]; // prettier-ignore
    expect(
      cells(
        plot.surface([
          [0, 1, 2],
          [10, 11, 12],
        ]),
        "column",
        "row",
      ),
    ).toEqual(expected);
    const frame = dataFrame({ x: [2, 1, 0, 0, 1, 2], y: [0, 0, 0, 1, 1, 1], z: [2, 1, 0, 10, 11, 12] });
    expect(cells(plot.surface(frame, { x: "x", y: "y", z: "z" }))).toEqual(expected);
    for (const [x, y, z] of cells(plot.surface((a, b) => a + 10 * b))) expect(z).toBeCloseTo(x + 10 * y, 10);
  });

  test.each([35, 125, 215, 305])("paints the farthest cell first when turned by %d degrees", (azimuth) => {
    const ups = fieldOf(
      plot.surface(() => 0, { azimuth }),
      "up",
      1,
    );
    expect([ups[0], ups.at(-1)]).toEqual([Math.max(...ups), Math.min(...ups)]);
  });

  test("thins a fine grid and says so, leaves holes, and refuses scattered points", () => {
    const fine = plot.surface(Array.from({ length: 300 }, (_, i) => [i, i]));
    expect([rowsOf(fine, 1).length, fine.toSpec().title.text[0]]).toEqual([100, expect.stringContaining("101 nodes")]);
    expect(
      rowsOf(
        plot.surface((x) => (x > -0.01 ? 1 : NaN)),
        1,
      ),
    ).toHaveLength(800);
    expect(() => plot.surface(cars, { x: "wt", y: "hp", z: "mpg" })).toThrow("surface needs x and y to form a grid");
    expect(() => plot.surface(() => NaN)).toThrow("nothing to draw");
  });
});

describe("polar", () => {
  const places = (x, options = {}) =>
    rowsOf(plot.polar(dataFrame({ x, y: x.map(() => 1) }), { x: "x", y: "y", type: "point", ...options }), 2).flatMap(
      ({ across, up }) => [across, up],
    );

  test("runs degrees and hours clockwise from the top, and radians anticlockwise from the right", () => {
    expect(places([0, 90, -90])).toEqual(near([0, 1, 1, 0, -1, 0]));
    expect(places([6, 36], { period: 24 })).toEqual(near([1, 0, 0, -1]));
    expect(places([new Date("1969-07-20T18:00Z")])).toEqual(near([-1, 0]));
    expect(places([0, Math.PI / 2])).toEqual(near([1, 0, 0, 1]));
    expect(places([90], { start: 180, clockwise: false })).toEqual(near([1, 0]));
  });

  test("counts in sectors that wrap round, and by calendar months and weekdays", () => {
    const counts = (x, options = {}) =>
      Object.fromEntries(
        rowsOf(plot.polar(dataFrame({ x }), { x: "x", ...options }), 2).map((row) => [row.position, row.count]),
      );
    expect(counts([350, 360, 10, 15, 180, null])).toEqual({ 0: 3, 1: 1, 6: 1 });
    const days = ["2024-01-31", "2024-02-01", "2024-02-29", "1968-12-31"].map((day) => new Date(day));
    expect(counts(days)).toEqual({ 0: 1, 1: 2, 11: 1 });
    expect(counts(days, { period: "week" })).toEqual({ 1: 1, 2: 1, 3: 2 });
  });

  test("draws a function's negative radius across the centre", () => {
    for (const { across, up } of rowsOf(plot.polar(Math.cos), 2))
      expect(Math.hypot(across - 0.5, up)).toBeCloseTo(0.5, 4);
  });

  test("closes a line that goes round, and breaks it at a missing value", () => {
    const line = (y) => rowsOf(plot.polar(dataFrame({ x: [0, 90, 180, 270], y }), { x: "x", y: "y", type: "line" }), 2);
    expect(line([2, 1, 1, 1]).at(-1)).toMatchObject({ across: expect.closeTo(0), up: 1 });
    expect(new Set(line([1, 1, null, 1]).map(({ n }) => n)).size).toBe(2);
  });

  test("refuses what it would draw falsely", () => {
    const frame = dataFrame({ x: [0, 90], y: [-1, 5] });
    expect(() => plot.polar(frame, { x: "x", y: "y", yLimits: [0, 9] })).toThrow("must hold all");
    expect(() => plot.polar(frame, { x: "x", y: "y", yScale: "sqrt" })).toThrow("negative");
    expect(() => plot.polar(frame, { x: "x", y: "y", type: "line", bins: 4 })).toThrow("takes no bins");
    const names = dataFrame({ x: Array.from({ length: 400 }, (_, i) => `k${i}`) });
    expect(() => plot.polar(names, { x: "x" })).toThrow("400 levels");
  });
});

test.each([
  ["violin", { x: "k", y: "z" }],
  ["mosaic", { x: "k", y: "y" }],
  ["surface", { x: "x", y: "y", z: "z" }],
  ["polar", { x: "k", y: "z" }],
])("%s takes facets, themes and a container, and names an unknown option", async (name, base) => {
  const frame = dataFrame({
    k: ["<b>", "<b>", "if", null],
    x: [0, 1, 0, 1],
    y: [0, 0, 1, 1],
    z: [-1, 2, 3, 4],
    f: [..."pppp"],
  });
  const { heard, onWarning } = listener();
  for (const more of [{ facet: "f", theme: "dark" }, { theme: "print" }, { width: "container" }]) {
    const svg = await plot[name](frame, { ...base, ...more, yLabel: "<i>", onWarning }).toSvg();
    expect(textsOf(svg).join()).toContain("<i>");
    expect(svg).not.toMatch(/NaN|undefined|<b>/);
  }
  expect(heard).toEqual([]);
  expect(() => plot[name](frame, { ...base, titel: "" })).toThrow('Did you mean "title"?');
  expect(() => plot[name](frame.head(0), base)).toThrow("no rows");
});
