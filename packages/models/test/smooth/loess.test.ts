import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { crossValidate, isotonic, lm, loess } from "../../src/index.ts";
import { fixture, withWarnings } from "../fixture.ts";
import { describedFrame } from "./described.ts";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- loess.R writes its shape
const R = fixture<Record<string, any>>("loess");
const LIKE_R = { relative: 1e-8, absolute: 1e-9 };
const mixed = describedFrame(R.frames.mixed);
const x = Array.from({ length: 30 }, (_, i) => i);
const y = x.map((value) => Math.sin(value / 4) + Math.cos(value * 7) / 5);

describe("loess", () => {
  test.each(R.cases as (typeof R)[])("$formula with $options is R's", ({ formula, frame, options, ...expected }) => {
    const fit = loess(formula as string, describedFrame(R.frames[frame]), options);
    expectClose(fit, expected.figures, LIKE_R);
    expectClose(fit.fitted, expected.fitted, LIKE_R);
    const predicted = fit.predict(expected.new, { stdError: true, interval: "confidence", level: 0.9 });
    expectClose(predicted, expected.predicted, LIKE_R);
  });

  test("weights and robustness multiply", () => {
    const fit = loess("y ~ a", mixed, { weights: "w", family: "symmetric" });
    expectClose(fit, R.robust, LIKE_R);
    expectClose(fit.predict().col("fit"), R.robust.fitted, LIKE_R);
  });

  test("with a huge span it is the polynomial of lm, with its intervals and influence", () => {
    const [local, global] = [loess("y ~ a", mixed, { span: 1e12 }), lm("y ~ a + I(a^2)", mixed)];
    const options = { interval: "prediction" } as const;
    const at = { a: [-1, 5] };
    expectClose(local.predict(at, options).toRows(), global.predict(at, options).toRows(), LIKE_R);
    expectClose(local.influence().toRows(), global.influence().toRows(), LIKE_R);
    const folds = dataFrame({ x, y, fold: x.map((i) => i % 3) });
    const rmseOf = (fit: Parameters<typeof crossValidate>[0]) => crossValidate(fit, { folds: "fold" }).rmse;
    expectClose(rmseOf(loess("y ~ x", folds, { span: 1e12 })), rmseOf(lm("y ~ x + I(x^2)", folds)), LIKE_R);
  });

  test("the origin and scale of the data change nothing", () => {
    const { fitted } = loess("y ~ x", dataFrame({ x, y }));
    for (const moved of [x.map((v) => 1e12 + v), x.map((v) => v * 1e-200), x.map((v) => v * 1e200)]) {
      expectClose(loess("y ~ x", dataFrame({ x: moved, y })).fitted, fitted, LIKE_R);
    }
    const shifted = loess("I(y + x^3) ~ x + offset(x^3)", dataFrame({ x, y }));
    expectClose(shifted.predict({ x: 3 }).col("fit"), [fitted[3]! + 27], LIKE_R);
  });

  test("a quadratic comes back exactly, in either family", () => {
    const exact = dataFrame({ x, y: x.map((v) => v * v - 3 * v) });
    for (const family of ["gaussian", "symmetric"] as const) {
      expectClose(
        loess("y ~ x", exact, { family })
          .predict({ x: [2.5, 100] })
          .col("fit"),
        [-1.25, 9700],
        LIKE_R,
      );
    }
  });

  test("where the neighbours are all tied, a row gets their mean and a new point gets nothing", () => {
    const fit = loess("y ~ x", dataFrame({ x: x.map((i) => i % 2), y: x }), { span: 0.4 });
    expectClose(fit.fitted.slice(0, 2), [14, 15], LIKE_R);
    const [predicted, codes] = withWarnings((options) => fit.predict({ x: [0.4, null, Infinity] }, options));
    expect([predicted.col("fit").toArray(), codes]).toEqual([[null, null, null], ["inestimable"]]);
  });

  test("a row of weight 0 has a fitted value and no say", () => {
    const weights = x.map((i) => Number(i !== 9));
    const [plain, spoilt] = [y, y.with(9, 1e6)].map((v) => loess("y ~ x", dataFrame({ x, y: v }), { weights }));
    expectClose(spoilt, { n: 29, sigma: plain!.sigma, fitted: plain!.fitted }, LIKE_R);
  });

  test("progress ends at the total", () => {
    const seen: object[] = [];
    loess("y ~ x", dataFrame({ x, y }), { onProgress: (progress) => seen.push(progress) });
    expect(seen).toEqual([{ done: 30, total: 30 }]);
  });

  test.each([
    ["y ~ g", {}, '"g" is not'],
    ["y ~ 1", {}, "from 1 to 4 predictors"],
    ["y ~ I(0 * x)", {}, "is constant"],
    ["y ~ x + as.numeric(x > 28)", {}, "no trimmed standard deviation"],
    ["y ~ x", { span: 0.1 }, "Raise span"],
    ["y ~ x", { span: 0 }, "span"],
    ["y ~ x", { degree: 3 }, "degree"],
    ["y ~ x", { surface: "direct" }, "surface"],
  ])("%s with %o is refused", (formula, options, message) => {
    const frame = dataFrame({ x, y, g: x.map((i) => "ab"[i % 2]!) });
    expect(() => loess(formula, frame, options as object)).toThrow(message);
  });

  test("too many rows are refused at once", () => {
    const many = Float64Array.from({ length: 60_000 }, (_, i) => i);
    expect(() => loess("y ~ x", dataFrame({ x: many, y: many }))).toThrow("Use gam or lowess");
  });
});

describe("isotonic", () => {
  test.each(R.steps as (typeof R)[])("is isoreg, in the order of the input", (step) => {
    expectClose(isotonic(step.x, step.y), step.fitted, LIKE_R);
    const mirrored = step.x.map((value: number) => -value);
    expectClose(isotonic(mirrored, step.y, { decreasing: true }), step.fitted, LIKE_R);
  });

  test("tied x are pooled before they are compared with the others", () => {
    expect([...isotonic([1, 2, 2], [3, 0, 10])]).toEqual([3, 5, 5]);
  });

  test("weights count as repeats, and a missing pair gets NaN", () => {
    expect([...isotonic([1, 2, null, 3], [4, 0, 9, NaN], { weights: [3, 1, 1, 1] })]).toEqual([3, 3, NaN, NaN]);
    expect([...isotonic([], [])]).toEqual([]);
    expect([...isotonic([1, 2], [1.5e308, -1.5e308])]).toEqual([0, 0]);
  });

  test("bad input is refused", () => {
    expect(() => isotonic([1, 2], [1])).toThrow("but y has 1");
    expect(() => isotonic([1, 2], [1, Infinity])).toThrow("infinite value at index 1");
    expect(() => isotonic([1, 2], [1, 2], { weights: [1, 0] })).toThrow("above 0");
  });
});
