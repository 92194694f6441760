import { dataFrame } from "@ogive/data-frame";
import { modelData, newMatrixRows } from "@ogive/formula/internal";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { marginalEffects, marginalMeans, pairwiseMeans } from "../src/index.ts";
import { linearPredicted, type Parts } from "../src/internal.ts";
import { sketch } from "./sketch.ts";

const frame = dataFrame({ y: [1, 2, 3, 4], x: [0, 1, 2, 5], g: [..."abab"], h: [..."uuvv"] });
const { design } = modelData("y ~ 0 + x + I(g == 'b'):I(0 + (h == 'v'))", frame, {});
const source = { frame, rows: () => Int32Array.of(0, 1, 2, 3) };

/** Two outcomes, `s` and `-s`, where `s` is the square of a row's sum, so that it is no sum of terms. */
const predictor: Parts["predictor"] = {
  at(table) {
    const rows = newMatrixRows(design, table);
    const sums = rows.columns[0]!.map((x, i) => x + rows.columns[2]![i]!);
    return [1, -1].map((sign) => ({
      outcome: sign > 0 ? "up" : "down",
      ...linearPredicted(
        rows,
        sums.map((sum) => sign * sum * sum),
        sums.map((sum) => sign * 2 * sum),
      ),
    }));
  },
};
const coefficients = { x: 1, av: 0, bv: 1 };

test("several outcomes go level by level, and a model with no covariance gets estimates alone", () => {
  const fit = sketch(coefficients, { design, source, predictor });
  const level = ["up", "up", "down", "down"];
  expectClose(marginalMeans(fit, "g"), { level, estimate: [4, 6.5, -4, -6.5], stdError: [null, null, null, null] });
  expectClose(pairwiseMeans(fit, "g"), { level: ["up", "down"], estimate: [2.5, -2.5], pValue: [null, null] });
  const effects = marginalEffects(fit, { variables: ["x", "g"] });
  expectClose(effects, { level, term: ["x", "g", "x", "g"], estimate: [4.5, 4, -4.5, -4] }, 1e-9);
});

test("sampling weights weight the average, and degrees of freedom may depend on the contrast", () => {
  const uncertainty = {
    covariance: Float64Array.of(1, 0, 0, 0, 0, 0, 0, 0, 0),
    df: ([row]: Float64Array[]) => row![0]!,
  };
  const weighted = { ...source, samplingWeights: Float64Array.of(1, 2, 0, 1) };
  const effects = marginalEffects(sketch(coefficients, { design, source: weighted, predictor, uncertainty }), {
    variables: "x",
    at: { x: 2 },
  });
  expect(effects.title).toContain("Weighted");
  expectClose(effects.toRows()[0], { estimate: 4.5, stdError: 8.5, df: 8.5 }, 1e-9);
});

test("a fit with no rows says so", () => {
  expect(() => marginalMeans(sketch({}, { design, predictor }), "g")).toThrow("does not work on a sketch");
});
