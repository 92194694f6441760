import { dataFrame, fromRows } from "@ogive/data-frame";
import { crossValidate, lm } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { glmer, lmer } from "../src/index.ts";
import { fixture, numbers, quietly, warningsOf, whole } from "./support.ts";

describe("small simulated fits end no higher than lme4's", () => {
  const { shapes, linear, logistic } = fixture<{ shapes: string[]; linear: number[]; logistic: number[] }>("simulated");

  /** `Random` gives R's stream, so these are the data of make.R. */
  function simulated(seed: number) {
    const random = new Random(seed);
    const codes = (length: number, count: number) => Array.from({ length }, () => Math.floor(count * random.uniform()));
    const normals = (length: number, sd = 1) => Array.from({ length }, () => sd * random.normal());
    const effects = (count: number) => normals(count, [0, 0, 0.3, 1][codes(1, 4)[0]!]);
    const count = 4 + codes(1, 8)[0]!;
    const n = count * (5 + codes(1, 4)[0]!);
    const [g, h, x, z] = [codes(n, count), codes(n, 4), normals(n), normals(n)];
    const [levels, slopes, others] = [effects(count), effects(count), effects(4)];
    const y = x.map((each, i) => levels[g[i]!]! + slopes[g[i]!]! * each + others[h[i]!]! + random.normal());
    return dataFrame({ g, h, x, z, y, ok: y.map((each) => each > 0) });
  }

  function expectNoHigher(deviances: number[], logLikOf: (terms: string, seed: number) => number): void {
    const gaps = deviances.map((deviance, i) => -2 * logLikOf(`x + ${shapes[(i + 1) % 7]}`, i + 1) - deviance);
    expect(Math.max(...gaps)).toBeLessThan(1e-6);
    expect(gaps.filter((gap) => gap > -1e-6).length).toBeGreaterThan(0.85 * gaps.length);
  }

  test("for lmer", () =>
    expectNoHigher(
      linear,
      (terms, seed) => lmer("y ~ " + terms, simulated(seed), { reml: seed % 2 === 0, ...quietly }).logLik,
    ));

  test("for glmer", () =>
    expectNoHigher(
      logistic,
      (terms, seed) => glmer("ok ~ " + terms, simulated(seed), { family: "binomial", ...quietly }).logLik,
    ));
});

const changed = (columns: Record<string, number[]>) => whole.mutate(() => columns);
const [x, y] = [numbers(whole, "x"), numbers(whole, "y")];
const slopeOf = (frame: typeof whole, weights?: number[]) =>
  lmer("y ~ x + (x | g)", frame, weights && { weights }).coef("x");

test("no origin or scale changes a test", () => {
  const { statistic, df } = slopeOf(whole);
  const far = changed({ x: x.map((each) => each + 1e7), y: y.map((each) => each + 1e8) });
  const tiny = changed({ x: x.map((each) => each * 1e20), y: y.map((each) => each * 1e-100) });
  for (const found of [
    slopeOf(far),
    slopeOf(tiny),
    slopeOf(
      whole,
      x.map(() => 1e12),
    ),
  ]) {
    expectClose(found, { statistic, df }, 1e-6);
  }
});

test.each([3, 1e3, 1e6])("a balanced design has the analysis of variance's estimates, with groups %d apart", (gap) => {
  const frame = dataFrame({ y: [-gap - 1, -gap + 1, -1, 1, gap - 1, gap + 1], g: [0, 0, 1, 1, 2, 2] });
  const fit = lmer("y ~ 1 + (1 | g)", frame);
  expectClose(fit.varianceComponents.col("variance"), [gap ** 2 - 1, 2], 1e-6);
  expectClose(fit.coef("(Intercept)"), { df: 2, stdError: gap / Math.sqrt(3) }, 1e-6);
});

test("crossed effects far larger than the noise keep the analysis of variance's degrees of freedom, or are an error", () => {
  const crossed = (sd: number) => {
    const random = new Random(1);
    const [rows, columns] = [30, 20].map((length) => Array.from({ length }, () => sd * random.normal()));
    const cells = rows!.flatMap((row, a) => columns!.map((column, b) => ({ a, b, y: row + column + random.normal() })));
    return lmer("y ~ 1 + (1 | a) + (1 | b)", fromRows(cells));
  };
  const fit = crossed(1e5);
  const [a, b] = numbers(fit.varianceComponents, "variance").map((variance, i) => variance / [30, 20][i]!);
  expectClose(fit.coef("(Intercept)").df, (a! + b!) ** 2 / (a! ** 2 / 29 + b! ** 2 / 19), 3e-3);
  expect(() => crossed(1e8)).toThrow("too few digits");
});

test("a variance of 0 is reported, and leaves the fit of lm", () => {
  const frame = dataFrame({ y: [1, 5, 2, 4.5, 0, 6.2], g: [0, 0, 1, 1, 2, 2] });
  expect(warningsOf((options) => lmer("y ~ 1 + (1 | g)", frame, options))).toEqual(["singular"]);
  const fit = lmer("y ~ 1 + (1 | g)", frame, quietly);
  expect([fit.singular, fit.varianceComponents.row(0).sd, fit.confint().row(0).lower]).toEqual([true, 0, 0]);
  expect(String(fit)).toContain("singular");
  expectClose(fit.coef("(Intercept)"), { ...lm("y ~ 1", frame).coef("(Intercept)"), df: 5 }, 1e-9);
});

test("variances that the data cannot tell apart are reported", () => {
  expect(warningsOf((options) => lmer("y ~ x + (arm | g)", whole, options))).toContain("unidentified");
});

test("a row of weight 0 counts for nothing, even if its whole group goes", () => {
  const weights = whole
    .col("g")
    .toArray()
    .map((g) => Number(g !== "g12"));
  expectClose(slopeOf(whole, weights), slopeOf(whole.where((c) => c.g!.ne("g12"))), 1e-6);
});

test("an aliased column changes nothing else", () => {
  const fit = lmer("y ~ x + twice + (x | g)", changed({ twice: x.map((each) => 2 * each) }));
  expectClose(fit.coef("x"), slopeOf(whole), 1e-6);
  expect(fit.coef("twice")).toMatchObject({ estimate: null, df: null });
});

test("cross-validation predicts a held-out group from the population", () => {
  const fit = lmer("y ~ x + (1 | g)", whole);
  const rest = lmer(
    "y ~ x + (1 | g)",
    whole.where((c) => c.g!.ne(whole.row(0).g as string)),
  );
  const expected = rest.predict(whole.head(1), { effects: "fixed" }).row(0).fit;
  expectClose(crossValidate(fit, { folds: "g" }).predictions[0], expected, 1e-9);
});

test("progress is reported, and what it throws stops the fit", () => {
  const onProgress = ({ iteration }: { iteration: number }) => {
    if (iteration === 2) throw new Error("Enough");
  };
  expect(() => lmer("y ~ x + (1 | g)", whole, { onProgress })).toThrow("Enough");
});

test.each([
  ["y ~ x", "use lm"],
  ["y ~ x + (1 | id)", "as many groups as there are rows"],
  ["y ~ x + (x | pair)", "random effects for only"],
  ["y ~ x + (1 | one)", "only one group"],
  ["y ~ x + (one | g)", "random slope"],
  ["y ~ x + (0 | g)", "something before its bar"],
  ["y ~ x + (1 | 1)", "groups after its bar"],
  ["y ~ x | g", "in parentheses"],
  ["one ~ x + (1 | g)", "exactly"],
  ["t ~ x + (1 | t)", "residual variance goes to 0"],
])("%s is an error", (formula, words) => {
  const frame = changed({ id: x.map((_, i) => i), pair: x.map((_, i) => i >> 1), one: x.map(() => 1) });
  expect(() => lmer(formula, frame)).toThrow(words);
});

test("unknown options and groups are named", () => {
  expect(() => lmer("y ~ x + (1 | g)", whole, { REML: false } as never)).toThrow("reml");
  expect(() => lmer("y ~ x + (1 | g)", whole, { vcov: "HC3" })).toThrow("not independent");
  expect(() => lmer("y ~ x + (1 | g)", whole).randomEffects("site")).toThrow('no random effects for "site"');
});
