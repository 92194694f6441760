import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { binomial, normal } from "@ogive/distributions";
import { glm, lm } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { density, kaplanMeier } from "@ogive/stats";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as plot from "../../src/index.ts";
import { fieldOf, rowsOf } from "../drawing.ts";
import r from "../fixtures/charts.json" with { type: "json" };

const [cars, air, geyser] = [await load("mtcars"), await load("airquality"), await load("faithful")];
const LIKE_R = { absolute: 5e-9 };
const ends = (rows) => [rows[0], rows.at(-1)];

test("a histogram has R's bins, and shows density when they are unequal", () => {
  const chart = plot.histogram(geyser, { x: "waiting" });
  expect(fieldOf(chart, "start")).toEqual(r.histogram.breaks.slice(0, -1));
  expect(fieldOf(chart, "top")).toEqual(r.histogram.counts);
  expectClose(fieldOf(plot.histogram(geyser, { x: "waiting", edges: [40, 50, 80, 100] }), "top"), r.unequal, LIKE_R);
});

test("the groups of a histogram share its bins and add up to it", () => {
  const chart = plot.histogram(
    geyser.mutate((c) => ({ long: c.eruptions.gt(3) })),
    { x: "waiting", color: "long", stack: true },
  );
  expect(fieldOf(chart, "top").slice(r.histogram.counts.length)).toEqual(r.histogram.counts);
});

test("boxes and outliers are R's", () => {
  const chart = plot.box(air, { x: "Month", y: "Ozone" });
  expect(rowsOf(chart).map((row) => [row.lower, row.q1, row.median, row.q3, row.upper])).toEqual(r.boxes);
  expect(fieldOf(chart, "Ozone", 4)).toEqual(r.outliers);
});

test("very many outliers share marks, which keep their count and the extremes", () => {
  const values = Float64Array.from({ length: 50_000 }, (_, i) => (i < 5000 ? 1000 + i : i % 2));
  const marks = rowsOf(plot.box(values), 4);
  expect(marks.length).toBeLessThan(700);
  expect(marks.reduce((total, { count }) => total + count, 0)).toBe(5000);
  expect(Math.max(...marks.map(({ value }) => value))).toBe(5999);
});

test("trends are R's, from all rows even when a sample is drawn", () => {
  const view = { x: "wt", y: "mpg" } as const;
  const band = ends(rowsOf(plot.scatter(cars, { ...view, trend: "lm", sample: 5 }), 1));
  expectClose(
    band.map(({ height, lower, upper }) => [height, lower, upper]),
    r.band,
    LIKE_R,
  );
  expectClose(ends(fieldOf(plot.scatter(cars, { ...view, trend: "lowess" }), "height", 1)), r.lowess, LIKE_R);
  const logged = plot.scatter(cars, { ...view, trend: "lm", xScale: "log", yScale: "log" });
  expectClose(ends(fieldOf(logged, "height", 1)), r.logTrend, LIKE_R);
});

test("error bars are the intervals of t.test", () => {
  expectClose(
    rowsOf(plot.errorBar(cars, { x: "cyl", y: "mpg" })).map(({ lower, upper }) => [lower, upper]),
    r.intervals,
    LIKE_R,
  );
});

test("a density is the statistic's", () => {
  expect(fieldOf(plot.density(air, { x: "Ozone" }), "density")).toEqual([...density(air.col("Ozone")).y]);
});

test("quantile plots are those of qqnorm and qqplot", () => {
  expectClose(fieldOf(plot.qq([3, 1, 4, 1, 5, 9, 2, 6]), "theoretical"), r.normalQuantiles, LIKE_R);
  const two = plot.qq(air, { x: "Ozone", y: "Temp" });
  expectClose([fieldOf(two, "theoretical"), fieldOf(two, "Temp")], [r.twoSamples.x, r.twoSamples.y], LIKE_R);
});

test("diagnostics show R's standardized residuals", () => {
  const heights = (fit, panel) =>
    plot
      .diagnostics(fit)
      .toSpec()
      .concat[panel].data.values.map(({ y }) => y);
  expectClose(heights(lm("mpg ~ wt", cars), 1), r.standardized, LIKE_R);
  expectClose(heights(glm("am ~ wt", cars, { family: "binomial" }), 3), r.pearson, { absolute: 5e-6 });
});

test("autocorrelations are R's", async () => {
  expectClose(
    fieldOf(plot.correlogram(await load("lh"), { x: "hormone", lags: 5 }), "correlation"),
    r.autocorrelations,
    LIKE_R,
  );
});

test("a survival curve starts at 1 and marks the censored times", () => {
  const trial = dataFrame({ t: [3, 5, 5, 8, 12, 15], e: [1, 1, 0, 1, 0, 1] });
  for (const chart of [
    plot.survival(trial, { time: "t", event: "e" }),
    plot.survival(kaplanMeier(trial.col("t"), trial.col("e"))),
  ]) {
    expectClose(fieldOf(chart, "survival"), [1, ...r.survival], LIKE_R);
    expect(rowsOf(chart, 2).map((row) => row.t ?? row.time)).toEqual([5, 12]);
  }
});

test("an empirical distribution steps at each distinct value", () => {
  expect(fieldOf(plot.ecdf([2, 1, 2, null, 5]), "share")).toEqual([0, 0.25, 0.75, 1]);
});

test("each point is counted in the hexagon whose centre is nearest", () => {
  const random = new Random(3);
  const [x, y] = [normal().sample(2000, { random }), normal({ sd: 50 }).sample(2000, { random })];
  const { data, encoding, width, height } = plot.hexbin(dataFrame({ x, y }), { x: "x", y: "y", bins: 8 }).toSpec();
  const [perX, perY] = [
    width / (encoding.x.scale.domain[1] - encoding.x.scale.domain[0]),
    height / (encoding.y.scale.domain[1] - encoding.y.scale.domain[0]),
  ];
  const counts = data.values.map(() => 0);
  x.forEach((_, i) => {
    const distances = data.values.map((cell) => Math.hypot((cell.x - x[i]) * perX, (cell.y - y[i]) * perY));
    counts[distances.indexOf(Math.min(...distances))]++;
  });
  expect(data.values.map(({ count }) => count)).toEqual(counts);
});

test("the contour of a bowl is one closed circle", () => {
  const rows = rowsOf(plot.contour((x, y) => x * x + y * y, { xLimits: [-2, 2], yLimits: [-2, 2], levels: [1.1] }));
  expect(new Set(rows.map(({ n }) => n)).size).toBe(1);
  expect(rows.at(-1)).toMatchObject({ x: rows[0].x, y: rows[0].y });
  for (const { x, y } of rows) expect(x * x + y * y).toBeCloseTo(1.1, 2);
});

test("the contours of a plane on an uneven grid end at its edges, and at missing heights", () => {
  const nodes = [0, 1, 3, 4, 8].flatMap((y) => [0, 1, 5].map((x) => ({ x, y })));
  const linesOf = (height: (node: { x: number; y: number }) => number | null) => {
    const frame = dataFrame({ x: nodes.map(({ x }) => x), y: nodes.map(({ y }) => y), z: nodes.map(height) });
    const rows = rowsOf(plot.contour(frame, { x: "x", y: "y", z: "z", levels: [2], onWarning() {} }));
    for (const { x } of rows) expect(x).toBe(2);
    const paths = [...new Set(rows.map(({ n }) => n))];
    const heightsOf = (path: number) => rows.flatMap(({ n, y }) => (n === path ? [y] : []));
    return paths.map((path) => [Math.min(...heightsOf(path)), Math.max(...heightsOf(path))]).sort();
  };
  expect(linesOf(({ x }) => x)).toEqual([[0, 8]]);
  expect(linesOf(({ x, y }) => (x === 5 && y === 3 ? null : x))).toEqual([
    [0, 1],
    [4, 8],
  ]);
});

test("a ridge along the diagonal has one line on each side, until the level passes its saddles", () => {
  const ridge = [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => Number(row === column)));
  const count = (level: number) => new Set(rowsOf(plot.contour(ridge, { levels: [level] })).map(({ n }) => n)).size;
  expect([count(0.4), count(0.6)]).toEqual([2, 4]);
});

test("the density contour of normal points lies where the closed form puts it", () => {
  const random = new Random(1);
  const frame = dataFrame({ x: normal().sample(200_000, { random }), y: normal().sample(200_000, { random }) });
  const rows = rowsOf(plot.contour(frame, { x: "x", y: "y", levels: [Math.exp(-0.5) / (2 * Math.PI)] }));
  for (const { x, y } of rows) expect(Math.abs(Math.hypot(x, y) - 1)).toBeLessThan(0.05);
});

test("a discrete distribution is drawn at its values", () => {
  const rows = rowsOf(plot.distribution(binomial({ n: 2, p: 0.5 })));
  expectClose(
    rows.map(({ x, y }) => [x, y]),
    [
      [0, 0.25],
      [1, 0.5],
      [2, 0.25],
    ],
    LIKE_R,
  );
});

test("bars count, sum, pile up and take shares", () => {
  const frame = dataFrame({ k: [..."aabb"], g: [..."uvuv"], v: [1, -2, 3, 4] });
  const spans = (options) => rowsOf(plot.bar(frame, { x: "k", ...options })).map(({ base, top }) => [base, top]);
  expect(spans({})).toEqual([
    [0, 2],
    [0, 2],
  ]);
  expect(spans({ y: "v", aggregate: "mean" })).toEqual([
    [0, -0.5],
    [0, 3.5],
  ]);
  expect(spans({ y: "v", color: "g" })).toEqual([
    [0, 1],
    [0, -2],
    [0, 3],
    [3, 7],
  ]);
  expect(spans({ frequency: "percent" })).toEqual([
    [0, 50],
    [0, 50],
  ]);
  expect(fieldOf(plot.pie(["a", "b", "b", "b"]), "top")).toEqual([0.25, 1]);
});
