// Families that the table knows only by the contract. The normal tail of 1.96 is 0.049996, and that of 2 is 0.0455.
import { expect, test } from "vitest";
import { modelTable, type ModelTable } from "../src/index.ts";
import { fittedTo, sketch } from "./sketch.ts";

const shown = (table: ModelTable, options = {}) =>
  table.toString({ width: Infinity, ...options }).replace(/(?<=\S) {2,}/g, " | ");

function withErrors(...stdErrors: number[]) {
  const covariance = Float64Array.from(stdErrors.flatMap((s, i) => stdErrors.map((_, j) => (i === j ? s * s : 0))));
  return { uncertainty: { covariance, df: Infinity } };
}

test("each outcome of a multinomial fit has its own columns, and a threshold has no row", () => {
  const parameters = [
    ...["b", "c"].map((outcome) => ({ name: "x", term: "x", outcome, aliased: false })),
    { name: "scale", term: null, auxiliary: true, aliased: false },
  ];
  const table = modelTable({ M: sketch({ b: 1, c: 4, scale: 9 }, { parameters, ...withErrors(1, 2, 1) }) });
  expect(shown(table)).toMatch(
    /M: b \| M: c\n.*\nx \| 1.00 \(-0.96, 2.96\) \| 0.317 \| 4.00 \(0.08, 7.92\) \| 0.046\n─+\nn \| 6\n/s,
  );
  expect(table.toFrame().col("level").toArray()).toEqual(["b", "c"]);
});

test("a fit with no covariance has estimates alone, and the note says why", () => {
  const text = shown(
    modelTable(sketch({ a: 0.5, b: -0.0004 }, { uncertainty: { absent: "its estimates are shrunk" } })),
  );
  expect(text).toMatch(/Estimate\n─+\na \| 0.50\nb \| -0.00040\n/);
  expect(text).toContain("There are no standard errors, since its estimates are shrunk.");
});

test("a smooth has one joint test, and fixed or random effects are counted", () => {
  const { design } = fittedTo("y ~ 1");
  const blocks = [
    { kind: "basis", label: "s(x)" },
    { kind: "groups", label: "firm", groups: ["a", "b", "c"] },
  ];
  const parameters = ["s(x).1", "s(x).2"].map((name) => ({ name, term: "s(x)", aliased: false }));
  const fit = sketch({ a: 1, b: 2 }, { parameters, design: { ...design, blocks } as never, ...withErrors(1, 1) });
  // A chi-square of 5 on 2 degrees of freedom has the tail exp(-2.5).
  expect(shown(modelTable(fit))).toMatch(/s\(x\) \| 2 dfᵃ \| 0.082\n.*Groups: firm \| 3/s);
});

test("rounding never sets an interval against its p-value, or a minus before zero", () => {
  const fit = sketch({ near: 1.962, nothing: -0.001 }, withErrors(1, 1));
  expect(shown(modelTable(fit))).toContain("near | 1.96 (0.002, 3.92) | 0.0498\nnothing | 0.00 (-1.96, 1.96) | 0.999");
  expect(shown(modelTable(fit, { exponentiate: true, onWarning() {} }))).toContain(
    "near | 7.11 (1.002, 50.50) | 0.0498",
  );
});

test("standard errors go beneath the estimates, with stars at the levels given", () => {
  const table = modelTable([sketch({ a: 2 }, withErrors(1))], {
    statistic: ["stdError", "statistic"],
    stars: [0.01, 0.1, 0.05],
  });
  expect(shown(table)).toMatch(
    /a \| 2.00\*\*\n +\(1.00\)\n +\[2.00\]\n.*\* p < 0.1, \*\* p < 0.05, \*\*\* p < 0.01\./s,
  );
  expect(shown(table, { digits: { estimate: 3 } })).toMatch(/2.000\*\*\n +\(1.000\)\n +\[2.00\]/);
});
