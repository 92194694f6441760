import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { anova } from "@ogive/fit";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { metaAnalysis, type MetaAnalysisOptions } from "../src/index.ts";
import { fixture } from "./support.ts";

const R = fixture<{
  data: Record<"b" | "se" | "ablat", number[]>;
  cases: { options: Partial<MetaAnalysisOptions>; expected: object; lower: number }[];
  peaks: Record<"b" | "se" | "tauSquared" | "logLik", number[]>[];
  clustered: object;
  nested: number;
  influence: object;
  fixedDfbetas: number[];
}>("meta-analysis");
const fitOf = (columns: Record<string, (number | string | null)[]>, options: object = {}) =>
  metaAnalysis(dataFrame(columns) as DataFrame, { estimate: "b", stdError: "se", ...options });
const { b, se, ablat } = R.data;

test.each(R.cases)("the BCG trials with $options are as in metafor", ({ options, expected, lower }) => {
  const fit = fitOf(R.data, options);
  expectClose(fit, expected, 1e-8);
  expectClose(fit.predict(undefined, { interval: "prediction" }).row(0).lower, lower, 1e-8);
});

test("clustered errors, the likelihood ratio and influence are as in metafor", () => {
  const fit = fitOf(R.data, { moderators: "~ ablat" });
  expectClose(fit.withVcov({ cluster: "team" }).coefficients, R.clustered, 1e-8);
  expectClose(anova(fit.update(". ~ 1"), fit).statistic, R.nested, 1e-8);
  expectClose(fit.influence(), R.influence, 1e-8);
  expectClose(fit.update(". ~ .", { method: "fixed" }).dfbetas().col("ablat"), R.fixedDfbetas, 1e-8);
});

test.each(R.peaks)("of two peaks of the restricted likelihood it finds the higher", ({ b, se, tauSquared, logLik }) => {
  const best = logLik.indexOf(Math.max(...logLik));
  expect(tauSquared[1]! / tauSquared[0]!).toBeGreaterThan(1000);
  expectClose(fitOf({ b, se }), { tauSquared: tauSquared[best], logLik: logLik[best] }, 1e-8);
});

test("studies holds those that were used, by name", () => {
  const fit = fitOf(
    { b: [1, null, 3, 5], se: [1, 1, 1, 2], who: ["A", "B", null, "D"] },
    { label: "who", method: "fixed" },
  );
  const z = 1.959963984540054;
  expectClose(fit, { n: 3, omitted: 1, predictionInterval: null });
  expectClose(fit.studies, {
    label: ["A", "Study 3", "D"],
    lower: [1 - z, 3 - z, 5 - 2 * z],
    upper: [1 + z, 3 + z, 5 + 2 * z],
    weight: [4 / 9, 4 / 9, 1 / 9],
  });
});

test.each(["reml", "dl"])("%s of two studies has its closed form, however unequal they are", (method) => {
  expectClose(fitOf({ b: [0, 3], se: [1e-9, 1] }, { method }).tauSquared, (9 - 1) / 2, 1e-10);
});

test("studies that agree have no variance between them", () => {
  expectClose(fitOf({ b: [1, 1, 1], se: [1, 2, 3] }), { tauSquared: 0, iSquared: 0, tauSquaredInterval: [0, 0] });
});

test("the origin and the scale do not matter", () => {
  const { tauSquared, iSquared } = fitOf({ b, se });
  expectClose(fitOf({ b: b.map((v) => v + 1e8), se }), { tauSquared, iSquared }, 1e-6);
  for (const scale of [1e-60, 1e60]) {
    const fit = fitOf({ b: b.map((v) => v * scale), se: se.map((v) => v * scale) });
    expectClose(fit, { tauSquared: tauSquared * scale ** 2, iSquared }, 1e-10);
  }
});

test("a dot leaves out the named columns, and aliased or lone levels do no harm", () => {
  const line = fitOf({ b, se, ablat }, { moderators: "~ ." });
  expect(line.formula).toBe("b ~ ablat");
  expectClose(line.update(". ~ . + I(2 * ablat)"), { tauSquared: line.tauSquared, logLik: line.logLik }, 1e-10);
  const lone = fitOf({ b, se, first: b.map((_, i) => Number(i === 0)) }, { moderators: "~ first" });
  expectClose(lone.tauSquared, fitOf({ b: b.slice(1), se: se.slice(1) }).tauSquared, 1e-10);
  expect(fitOf({ "log RR": b, se }, { estimate: "log RR" }).formula).toBe("`log RR` ~ 1");
});

test.each<[string, Parameters<typeof fitOf>[0], object, string]>([
  ["an error of 0", { b: [1, 2], se: [1, 0] }, {}, "above 0, but row 1"],
  ["an infinite estimate", { b: [1, Infinity], se: [1, 1] }, {}, "Infinity in row 1"],
  ["one study", { b: [1], se: [1] }, {}, "from 1 study"],
  ["errors of 0 from knha", { b: [0.1, 0.1, 0.1], se: [1, 2, 3] }, { test: "knha" }, "would be 0"],
  ["text", { b: ["a", "b"], se: [1, 1] }, {}, "estimate must name a column of numbers"],
  ["a response among the moderators", { b, se }, { moderators: "b ~ se" }, "no response"],
  ["an unknown method", { b, se }, { method: "REML" }, "method must be one of"],
  ["weights", { b, se }, { weights: "se" }, 'no option "weights"'],
])("refuses %s", (_, columns, options, words) => expect(() => fitOf(columns, options)).toThrow(words));
