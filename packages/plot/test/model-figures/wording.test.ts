import { column, dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { arima, decompose, holtWinters, lm, ordinalRegression, timeSeries } from "@ogive/models";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { textsOf } from "../drawing.ts";
import { captionsOf } from "./layers.ts";

const SECOND_OF_CATEGORIES = "#e69f00";
const cars = await load("mtcars");

describe("a forest's figures follow xFormat", () => {
  const risks = dataFrame({ term: ["a"], estimate: [0.1234], lower: [-0.0212], upper: [0.2679] });
  const costs = dataFrame({ term: ["a"], estimate: [12345.6], lower: [-2000.4], upper: [Infinity] });

  test.each([
    [risks, "percent", "12% (−2%, 27%)"],
    [risks, ".1%", "12.3% (−2.1%, 26.8%)"],
    [risks, "+.3f", "+0.123 (−0.021, +0.268)"],
    [risks, ".1e", "1.2e-1 (−2.1e-2, 2.7e-1)"],
    [costs, "$,d", "$12,346 (−$2,000, ∞)"],
    [costs, ",.2r", "12,000 (−2,000, ∞)"],
  ])("%#", (frame, xFormat, text) => {
    expect(captionsOf(plot.forest(frame, { xFormat }))).toContain(text);
  });

  test("for a fit, whose reference and p-values stay", () => {
    // R: confint(lm(mpg ~ factor(am), mtcars)) is 3.6415 to 10.8484 around 7.2449, with p = 0.000285.
    const shown = captionsOf(plot.forest(lm("mpg ~ factor(am)", cars), { xFormat: ".1f" }));
    expect(shown).toEqual(expect.arrayContaining(["7.2 (3.6, 10.8)", "0.0 (reference)", "<0.001"]));
  });
});

test("a series' axes have its columns' labels and units, until its values are changed", async () => {
  const frame = dataFrame({
    t: column([1, 2, 3, 4, 5, 6, 7, 8, 9], { label: "Age", unit: "d" }),
    w: column([3, 5, 4, 7, 5, 9, 8, 11, 9], { label: "Mass", unit: "g" }),
  });
  const series = timeSeries(frame, { time: "t", value: "w", period: 2 });
  const fit = (values) => arima(values, { order: [0, 1, 0] });
  const charts = [fit(series.slice(1)), holtWinters(series)].map((model) => plot.forecast(model));
  for (const chart of [...charts, plot.decomposition(decompose(series))])
    expect(textsOf(await chart.toSvg())).toEqual(expect.arrayContaining(["Age (d)", "Mass (g)"]));
  for (const changed of [series.map(Math.log), series.diff()])
    expect(JSON.stringify(plot.forecast(fit(changed)))).not.toContain("Mass");
});

test("levels with an order do not get the colours of categories", async () => {
  const size = column(["S", "L"], { levels: ["S", "L"], ordered: true });
  const estimates = dataFrame({ term: ["a", "a"], size, estimate: [1, 2], lower: [0, 1], upper: [2, 3] });
  const banded = cars.mutate((c) => ({ band: c.hp.cut([0, 100, 200, 400]) }));
  for (const chart of [
    plot.effects(lm("mpg ~ wt + hp", cars), { x: "wt", color: "hp" }),
    plot.effects(ordinalRegression("gear ~ wt", cars)),
    plot.forest(estimates, { color: "size" }),
    plot.vegaLite({ data: banded, mark: "point", encoding: { x: { field: "wt" }, color: { field: "band" } } }),
  ])
    expect(await chart.toSvg()).not.toContain(SECOND_OF_CATEGORIES);
  expect(await plot.effects(lm("mpg ~ wt + factor(cyl)", cars), { x: "wt", color: "cyl" }).toSvg()).toContain(
    SECOND_OF_CATEGORIES,
  );
});
