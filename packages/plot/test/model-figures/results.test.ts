import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { arima, decompose, holtWinters, lm } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { hclust, kaplanMeier, pca, roc } from "@ogive/stats";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as plot from "../../src/index.ts";
import { listener, textsOf } from "../drawing.ts";
import R from "../fixtures/model-figures.json" with { type: "json" };
import { captionsOf, figuresOf, layersOf } from "./layers.ts";

const [cars, lung, arrests] = [await load("mtcars"), await load("lung"), await load("USArrests")];

describe("a series", async () => {
  const lake = await load("LakeHuron");
  const fit = arima(lake.col(lake.names.at(-1)), { order: [1, 1, 0] });

  test("is followed by R's forecasts", () => {
    const chart = plot.forecast(fit, { h: 3, history: 10 });
    expect(layersOf(chart, "line").map((rows) => rows.map(({ time }) => time).at(0))).toEqual([88, 98]);
    expectClose(
      layersOf(chart, "area")[1].map(({ upper }) => upper),
      R.upper80,
      1e-6,
    );
    expect(() => plot.forecast(lm("mpg ~ wt", cars))).toThrow("a model of a series");
  });

  test("has R's autocorrelations and Ljung-Box tests, without the error that starts the differencing", () => {
    const { concat } = plot.diagnostics(fit).toSpec();
    const heights = (panel, type) =>
      layersOf(concat[panel], type)[0]
        .slice(0, 3)
        .map(({ height }) => height);
    expectClose(heights(1, "bar"), R.autocorrelations, 1e-3);
    expectClose(heights(2, "point"), R.ljungBox, 1e-3);
    expect(plot.diagnostics(holtWinters([1, 3, 2, 5, 4, 7, 5, 9])).toSpec().concat).toHaveLength(4);
  });

  test("is the sum of the panels under it", () => {
    const panels = plot.decomposition(decompose([5, 1, 7, 2, 8, 4, 9, 6], { period: 2 })).toSpec().vconcat;
    const [whole, ...parts] = panels.map(({ data }) => data.values[3].height);
    expectClose([whole, parts[0] + parts[1] + parts[2]], [2, 2], 1e-12);
  });
});

test("a dendrogram joins at R's heights, and a cut tree counts the rows in each leaf", () => {
  const [branches] = layersOf(plot.dendrogram(hclust(cars.drop("model").head(6))), "rule");
  expectClose([...new Set(branches.map(({ top }) => top))], R.merges, 1e-12);
  const tree = hclust([1, 2, null, 10, 11, 12, 30]);
  expect(captionsOf(plot.dendrogram(tree, { leaves: 3, labels: [..."abcdefg"] })).sort()).toEqual(["(2)", "(3)", "g"]);
  expect(() => plot.dendrogram(tree, { labels: ["a"] })).toThrow("labels");
});

test("a biplot has standardized scores, arrows along the correlations, and the same scale on both axes", () => {
  const chart = plot.biplot(pca(arrests.drop("state"), { scale: true }), { width: 500, height: 300 });
  const [points, arrows] = layersOf(chart, "point");
  expectClose([points[0].across, points[0].up].map(Math.abs), R.alabama, 1e-10);
  const urban = arrows.find(({ label }) => label === "UrbanPop");
  expectClose(Math.abs(urban.up / urban.across), R.urban[1] / R.urban[0], 1e-10);
  const [x, y] = ["x", "y"].map((axis) => chart.toSpec().layer[0].encoding[axis].scale.domain);
  expectClose((x[1] - x[0]) / 500, (y[1] - y[0]) / 300, 1e-12);
});

test("missingness counts each column and each pattern, and says what it leaves out", () => {
  const rows = dataFrame({ a: [1, null, null, 4, null], b: ["x", null, "y", "z", "x"], c: [1, 2, 3, 4, 5] });
  const captions = captionsOf(plot.missingness(rows, { patterns: 2 }));
  expect(captions.slice(0, -1)).toEqual(["Rows", "2", "2", "Missing", "a", "b", "3 (60.0%)", "1 (20.0%)"]);
  expect(captions.at(-1)).toContain("2 of 5 (40.0%). Not drawn: 1 rarer pattern, in 1 row. No value is missing in 1");
});

test("a scree plot's line follows the shares, on an axis that ends near the largest", async () => {
  const texts = textsOf(
    await plot.scree({ variances: [3, 2, 2, 2, 1], proportions: [0.3, 0.2, 0.2, 0.2, 0.1] }).toSvg(),
  );
  expect(texts.slice(texts.indexOf("Share of variance") - 1)).toEqual([
    "30%",
    "Share of variance",
    "30%",
    "50%",
    "70%",
    "90%",
    "100%",
    "Cumulative",
  ]);
});

describe("survival", () => {
  const columns = { time: "time", event: "status" };
  const riskTable = [0, 180, 365, 1000];

  test("has R's numbers at risk, from the data or from whole curves", () => {
    const curves = kaplanMeier(lung, { ...columns, by: "sex" });
    for (const chart of [
      plot.survival(lung, { ...columns, color: "sex", riskTable }),
      plot.survival(curves, { riskTable }),
    ])
      expect(captionsOf(chart).slice(3).map(Number)).toEqual(R.atRisk);
    const yearly = kaplanMeier(lung, { ...columns, times: [365, 730] });
    expect(() => plot.survival(yearly, { riskTable })).toThrow("pass the data");
  });

  test("has a risk table whatever its columns are called", () => {
    const chart = plot.survival(lung.rename({ sex: "dx", time: "lines" }), {
      time: "lines",
      event: "status",
      color: "dx",
      riskTable,
    });
    expect(figuresOf(layersOf(chart, "text").at(-1), "dx", "lines", "caption")[1]).toEqual([
      "1",
      180,
      String(R.atRisk[1]),
    ]);
  });

  test("leaves out a missing group, and says so on the chart", async () => {
    const { heard, onWarning } = listener();
    const chart = plot.survival(lung, { ...columns, color: "ph.ecog", censorMarks: false, onWarning });
    const texts = textsOf(await chart.toSvg());
    expect(texts).toContain("Left out 1 row with no value of ph.ecog.");
    expect(texts).not.toContain("(missing)");
    expect([heard.length, layersOf(chart, "point")]).toEqual([1, []]);
  });
});

test("figures of 30,000 rows stay small, and keep their area and their extremes", () => {
  const random = new Random(1);
  const x = Float64Array.from({ length: 30_000 }, () => random.normal());
  const frame = dataFrame({ x, t: x.map(Math.exp), y: x.map((value) => Number(value + random.normal() > 0)) });
  const result = roc(frame, { observed: "y", score: "x" });
  const charts = [
    plot.roc(result),
    plot.decomposition(decompose(x.with(12_345, 99), { period: 12 })),
    plot.survival(frame, { time: "t", event: "y" }),
    plot.effects(lm("y ~ x", frame)),
  ];
  const [curve] = layersOf(charts[0], "line");
  const area = curve
    .slice(1)
    .reduce((sum, { across, up }, i) => sum + ((across - curve[i].across) * (up + curve[i].up)) / 2, 0);
  expectClose(area, result.auc, 1e-4);
  const { values } = charts[1].toSpec().vconcat[0].data;
  expect(values).toContainEqual(expect.objectContaining({ time: 12_345, height: 99 }));
  const most = [curve, values, layersOf(charts[2], "line")[0], layersOf(charts[3], "rule")[0]].map(
    (rows) => rows.length,
  );
  expect(Math.max(...most)).toBeLessThanOrEqual(4002);
});
