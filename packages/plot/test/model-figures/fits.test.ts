import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { pool } from "@ogive/fit";
import { metaAnalysis } from "@ogive/mixed";
import { feols, glm, lm, loess, multinomialRegression, quantileRegression } from "@ogive/models";
import { coxph } from "@ogive/survival";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as plot from "../../src/index.ts";
import { listener, markCounts, textsOf } from "../drawing.ts";
import R from "../fixtures/model-figures.json" with { type: "json" };
import { captionsOf, figuresOf, layersOf } from "./layers.ts";

const [cars, veterans] = [await load("mtcars"), await load("veteran")];
const cox = coxph("Surv(time, status) ~ celltype + karno", veterans);
const trials = dataFrame({ y: [-0.9, -1.6, -0.2, 0.1], se: [0.5, 0.4, 0.2, 0.1], dose: [3, 4, 2, 0] });
const meta = metaAnalysis(trials, { estimate: "y", stdError: "se" });
const ENDS = ["estimate", "lower", "upper"];

describe("forest", () => {
  test("draws R's hazard ratios on a log axis, with labels, a reference row and the figures", async () => {
    const chart = plot.forest(cox, { exponentiate: true });
    expectClose(figuresOf(layersOf(chart, "point")[0], ...ENDS), R.hazardRatios, 1e-6);
    expect(JSON.stringify(chart)).toContain('"type":"log"');
    const shown = ["Type of cell", "squamous", "1 (reference)", "Karnofsky score", "3.18 (1.79, 5.65)", "<0.001", "2"];
    expect(textsOf(await chart.toSvg())).toEqual(expect.arrayContaining(shown));
  });

  test("leaves out the intercept unless it is named or alone", () => {
    expect(captionsOf(plot.forest(lm("mpg ~ wt", cars)))).not.toContain("Intercept");
    expect(captionsOf(plot.forest(lm("mpg ~ wt", cars), { terms: ["Intercept", "wt"] }))).toContain("Intercept");
    expect(captionsOf(plot.forest(lm("mpg ~ 1", cars)))).toContain("Intercept");
  });

  test("has a section for each outcome, a colour for each fit, and a note on pooling", () => {
    const sections = captionsOf(plot.forest(multinomialRegression("celltype ~ karno", veterans)));
    expect(sections.join("|")).toContain("smallcell|Karnofsky score|adeno|Karnofsky score|large|Karnofsky score");
    const [points] = layersOf(plot.forest({ Crude: lm("mpg ~ wt", cars), Full: lm("mpg ~ wt + hp", cars) }), "point");
    expect(points.map(({ series }) => series)).toEqual(["Crude", "Full", "Full"]);
    const pooled = pool([
      lm("mpg ~ wt", cars),
      lm(
        "mpg ~ wt",
        cars.mutate((c) => ({ wt: c.wt.round() })),
      ),
    ]);
    expect(captionsOf(plot.forest(pooled)).at(-1)).toContain("pooled over 2 imputations");
  });

  test("gives a separated term no interval, and says why", () => {
    const rows = dataFrame({ y: [0, 1, 0, 1, 0, 0], g: [..."aabbcc"] });
    const chart = plot.forest(glm("y ~ g", rows, { family: "binomial", onWarning() {} }), { exponentiate: true });
    expect(layersOf(chart, "point")[0].map(({ label }) => label)).toEqual(["b"]);
    expect(captionsOf(chart).at(-1)).toContain("No finite estimate");
  });

  test("ends an infinite or cropped interval in an arrow, and keeps rows with the same label apart", () => {
    const rows = dataFrame({
      term: ["a", "a", "b"],
      estimate: [1, 2, 0],
      lower: [-Infinity, null, -1],
      upper: [2, null, 9],
    });
    const chart = plot.forest(rows, { xLimits: [-3, 3] });
    expect(figuresOf(layersOf(chart, "point").at(-1), "start", "turn")).toEqual([
      [-3, -90],
      [3, 90],
    ]);
    expect(captionsOf(chart).slice(-6)).toEqual(["a", "a", "b", "1.00 (−∞, 2.00)", "2.00", "0.00 (−1.00, 9.00)"]);
  });

  test("knows that the ratios of tidy are ratios, and refuses what cannot be drawn", () => {
    const ratios = cox.tidy({ exponentiate: true });
    expect(layersOf(plot.forest(ratios), "rule")[1]).toEqual([{ start: 1 }]);
    expect(() => plot.forest(ratios, { exponentiate: true })).toThrow("ratios already");
    expect(() => plot.forest(cox, { xScale: "log" })).toThrow("use exponentiate");
    expect(() => plot.forest(ratios, { lower: "upper", upper: "lower" })).toThrow("above the upper");
    expect(() => plot.forest(ratios.head(0))).toThrow("no rows");
  });

  test("labels an axis of ratios that are all near 1", async () => {
    const rows = dataFrame({ term: ["a"], estimate: [1.07], lower: [0.8], upper: [1.44] });
    expect(
      textsOf(await plot.forest(rows, { xScale: "log" }).toSvg())
        .slice(0, 4)
        .map(Number),
    ).toEqual([0.8, 1, 1.2, 1.4]);
  });

  test("sorts studies by their estimates, and keeps the pooled effect last", () => {
    const labels = captionsOf(plot.forest(meta, { sort: "ascending", figures: false })).slice(1, 6);
    expect(labels).toEqual(["Study 2", "Study 1", "Study 3", "Study 4", "Pooled, random effects"]);
  });

  test("of a meta-analysis has metafor's weights, diamond and prediction interval", () => {
    const chart = plot.forest(meta, { level: 0.9 });
    expect(captionsOf(chart).filter((text) => text.endsWith("%"))).toEqual([...R.weights, "100.0%"]);
    expectClose(
      layersOf(chart, "area")[0].map(({ start }) => start),
      R.pooled,
      1e-6,
    );
    expectClose(figuresOf(layersOf(chart, "rule").at(-1), "start", "end")[0], R.prediction, 1e-6);
  });
});

test("a funnel is centred on the pooled effect, or with moderators on residuals of 0", () => {
  expectClose(layersOf(plot.funnel(meta), "line")[0][0].across, R.pooled[1], 1e-6);
  const [apex, base] = layersOf(plot.funnel(meta.update(". ~ dose")), "line")[1];
  expectClose([apex.across, base.across / base.up], [0, -1.959964], 1e-6);
  expect(() => plot.funnel(cox)).toThrow("metaAnalysis");
});

describe("effects", () => {
  const SHOWN = ["height", "lower", "upper"];

  test("are emmeans's over the range of x", () => {
    const [curve] = layersOf(plot.effects(glm("am ~ wt + hp", cars, { family: "binomial" }), { x: "wt" }), "line");
    expectClose(figuresOf([curve[0], curve.at(-1)], ...SHOWN), R.probabilities, 1e-5);
  });

  test("are relative to the mean where a fit has no level of its own", () => {
    expectClose(figuresOf(layersOf(plot.effects(cox, { x: "karno" }), "line")[0], ...SHOWN)[0], R.relativeToMean, 1e-6);
    const within = feols("mpg ~ wt | cyl", cars);
    const [[lightest]] = layersOf(plot.effects(within), "line");
    expectClose(lightest.height, (1.513 - 3.21725) * lm("mpg ~ wt + factor(cyl)", cars).coef("wt").estimate!, 1e-8);
  });

  test("of a multinomial fit add up to 1, and their bands stay between 0 and 1", () => {
    const [rows] = layersOf(plot.effects(multinomialRegression("celltype ~ karno", veterans)), "line");
    expectClose(
      rows.filter(({ karno }) => karno === 10).reduce((sum, { height }) => sum + height, 0),
      1,
      1e-12,
    );
    expect(rows.every(({ lower, upper }) => lower >= 0 && upper <= 1)).toBe(true);
  });

  test("of a fit with no errors are a curve with no band", async () => {
    expect(markCounts(await plot.effects(loess("mpg ~ wt", cars), { rug: false }).toSvg())).toEqual({ line: 1 });
  });

  test("name a column that is no predictor, and warn of an empty cell", () => {
    expect(() => plot.effects(cox, { x: "karno", color: "age" })).toThrow("color must be a column among");
    expect(() => plot.effects(cox)).toThrow("needs x");
    const { heard, onWarning } = listener();
    const fit = lm("mpg ~ factor(cyl) * factor(gear)", cars, { onWarning() {} });
    plot.effects(fit, { x: "cyl", color: "gear", onWarning });
    expect(heard.map(({ code }) => code)).toEqual(["inestimable"]);
  });
});

test("diagnostics need no leverages", async () => {
  const [martingale] = layersOf(plot.diagnostics(cox).toSpec().concat[0], "point");
  expectClose(
    martingale.slice(0, 3).map(({ y }) => y),
    R.martingale,
    1e-6,
  );
  const texts = textsOf(await plot.diagnostics(quantileRegression("mpg ~ wt", cars)).toSvg());
  expect(texts).toEqual(expect.arrayContaining(["Normal Q-Q", "Residuals in the order of the rows"]));
  expect(() => plot.diagnostics(multinomialRegression("celltype ~ karno", veterans))).toThrow("no residual");
});
