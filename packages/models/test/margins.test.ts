import { column, type DataFrame, dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { tukeyHsd } from "@ogive/stats";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { deltaMethod, glm, lm, marginalEffects, marginalMeans, pairwiseMeans, surveyDesign } from "../src/index.ts";
import { fixture, frameNamed, withWarnings } from "./fixture.ts";

const mixed = frameNamed("mixed");
const numbers = (name: string) => mixed.col(name).toArray() as number[];
const withColumns = (columns: Record<string, unknown[]>): DataFrame =>
  dataFrame({ ...Object.fromEntries(mixed.names.map((name) => [name, mixed.col(name)])), ...columns });
const frame = withColumns({
  arm: mixed.toRows().map(({ g, h }) => (g === "C" && h === "no" ? "a" : g)),
  half: numbers("k").map((k) => k / 2),
  twice: numbers("a").map((a) => 2 * a),
  treated: numbers("ok").map(Number),
});
const fitOf = (formula: string, options) => (options?.family ? glm : lm)(formula, frame, options ?? {});
const quiet = { onWarning() {} };
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const estimates = (result: { coefficients: DataFrame }) => result.coefficients.col("estimate").toArray() as number[];

describe("marginal means", () => {
  test.each(fixture("marginal-means"))("of $name in $formula are emmeans', with $options", (each) => {
    const fit = fitOf(each.formula, each.fit);
    const { adjust, ...options } = { ...each.options, ...quiet };
    expectClose(marginalMeans(fit, each.name, options), each.means, { relative: 1e-7, absolute: 1e-9 });
    // R's studentized range has about five digits.
    const pairs = pairwiseMeans(fit, each.name, { ...options, adjust });
    expectClose(pairs, each.pairs, { relative: 1e-5, absolute: 1e-6 });
  });

  test("of one factor have Tukey's pairs", () => {
    for (const by of ["cat", "ok"]) {
      const expected = tukeyHsd(frame, { value: "y", by });
      expectClose(pairwiseMeans(lm(`y ~ ${by}`, frame), by).toRows(), expected.toRows(), 1e-9);
    }
  });

  test("keep the type and the model's order of each level, and put a reference first", () => {
    const fit = lm("y ~ relevel(factor(k), '4') + ok", frame);
    expectClose(marginalMeans(fit, "k", { by: "ok", at: { ok: true } }), { k: [4, 2, 10], ok: [true, true, true] });
    expect(pairwiseMeans(fit, "k", { reference: 10 }).col("comparison").toArray()).toEqual(["4-10", "2-10", "2-4"]);
  });

  test("take the intervals of cut() as levels, each with the same weight", () => {
    const fit = lm("y ~ cut(a, c(-9, 1, 9)) + h", frame);
    const [base, upper, yes] = estimates(fit) as [number, number, number];
    const expected = { a: ["(-9,1]", "(1,9]"], estimate: [base + yes / 2, base + upper + yes / 2] };
    expectClose(marginalMeans(fit, "a"), expected);
    expectClose(marginalMeans(fit, "h").col("estimate"), [base + upper / 2, base + upper / 2 + yes]);
    expectClose(marginalMeans(fit, "h", { at: { a: 5 } }).col("estimate"), [base + upper, base + upper + yes]);
  });

  test("are missing, with one warning, over an empty cell however it is written", () => {
    const expected = marginalMeans(lm("y ~ arm * h", frame), "arm", quiet).col("estimate").toArray();
    const [means, codes] = withWarnings((on) => marginalMeans(lm("y ~ interaction(arm, h)", frame), "arm", on));
    expect(expected[0]).toBeNull();
    expectClose(means.col("estimate"), expected);
    expect(codes).toEqual(["inestimable"]);
  });

  test("are missing for a level that is separated, and right for the others", () => {
    const trial = dataFrame({ ok: [0, 0, 0, 0, 1, 1, 0, 1], g: [..."aaabbbcc"] });
    const means = marginalMeans(glm("ok ~ g", trial, { family: "binomial", ...quiet }), "g", quiet);
    expectClose(means, { estimate: [null, 2 / 3, 0.5], stdError: [null, Math.sqrt(2 / 27), Math.sqrt(1 / 8)] }, 1e-6);
  });

  test("have an interval that stops at the pole of an inverse link", () => {
    const fit = glm("y ~ g", dataFrame({ y: [1, 30, 2, 90], g: [..."aabb"] }), { family: "gamma" });
    expect(marginalMeans(fit, "g").col("upper").toArray()).toEqual([Infinity, Infinity]);
  });

  test("need no whole grid: with sum contrasts, 40 factors average out", () => {
    const random = new Random(1);
    const names = Array.from({ length: 40 }, (_, i) => `f${i}`);
    const draw = () => Array.from({ length: 600 }, () => "abc"[random.integer(3)]!);
    const wide = dataFrame({
      y: draw().map(() => random.integer(99)),
      ...Object.fromEntries(names.map((n) => [n, draw()])),
    });
    const contrasts = Object.fromEntries(names.map((name) => [name, "sum" as const]));
    const fit = lm(
      `y ~ . + ${names
        .slice(1)
        .map((name, i) => `f${i}:${name}`)
        .join(" + ")}`,
      wide as DataFrame,
      { contrasts },
    );
    const [base, a, b] = estimates(fit) as [number, number, number];
    expectClose(marginalMeans(fit, "f0").col("estimate"), [base + a, base + b, base - a - b], 1e-9);
  });

  test("say what they are of, what was held, which errors they used and what was left out", () => {
    const means = marginalMeans(lm("log(pos) ~ g + h + gap", frame, { vcov: "HC1" }), "g", { at: { gap: 2 } });
    expect(means.title).toMatch(/^Marginal means of log\(pos\), averaged over h, at gap = 2; .*HC1.*; 7 rows left out/);
    expect([means.n, means.omitted]).toEqual([113, 7]);
    expect(String(means)).toContain("113)");
  });
});

describe("marginal effects", () => {
  test.each(fixture("marginal-effects"))("of $formula are those of marginaleffects, with $options", (each) => {
    const effects = marginalEffects(fitOf(each.formula, each.fit), each.options ?? {});
    expectClose(effects, each.effects, { relative: 2e-6, absolute: 1e-8 });
  });

  const slopeOf = (formula: string, x: unknown[]) => {
    const fit = lm(formula, withColumns({ x }));
    return { slope: marginalEffects(fit, quiet).col("estimate").toArray()[0], b: estimates(fit) };
  };

  test.each([1e-12, 1, 1e12])("are exact through a logarithm of values around %s that span many powers", (size) => {
    const x = numbers("a").map((a) => size * Math.exp(6 * a));
    const { slope, b } = slopeOf("y ~ log(x)", x);
    expectClose(slope, b[1]! * mean(x.map((value) => 1 / value)), 1e-6);
  });

  test("are exact far from 0, and near the end of a domain that is not at 0", () => {
    const far = numbers("a").map((a) => 1e9 + a);
    const square = slopeOf("y ~ I((x - 1e9)^2)", far);
    expectClose(square.slope, 2 * square.b[1]! * mean(far.map((x) => x - 1e9)), 1e-6);
    const near = numbers("pos")
      .with(0, 1e-6)
      .map((gap) => 100 - gap);
    const logarithm = slopeOf("y ~ log(100 - x)", near);
    expectClose(logarithm.slope, -logarithm.b[1]! * mean(near.map((x) => 1 / (100 - x))), 1e-5);
  });

  test("keep to one side of a jump, and are missing where a slope is infinite", () => {
    const x = numbers("a").map((a) => Math.max(a, 0));
    const jump = slopeOf("y ~ x + I(x > 0)", x.with(0, 1e-17));
    expectClose(jump.slope, jump.b[1], 1e-6);
    expect(slopeOf("y ~ sqrt(x)", x).slope).toBeNull();
  });

  test("are by the day for a date, and in a column's unit", () => {
    const weighed = dataFrame({ y: numbers("y"), day: mixed.col("day"), x: column(numbers("a"), { unit: "kg" }) });
    const fit = lm("y ~ day + x", weighed);
    expectClose(marginalEffects(fit).col("estimate"), estimates(fit).slice(1), 1e-8);
  });

  test("of a number that is only cut are changes between its classes, from any reference", () => {
    const fit = lm("y ~ cut(a, c(-9, 1, 9)) + I(b > 0)", frame);
    const [, upper, positive] = estimates(fit);
    const expected = { contrast: ["(-9,1]-(1,9]", "TRUE-FALSE"], estimate: [-upper!, positive] };
    expectClose(marginalEffects(fit, { reference: { a: "(1,9]" } }), expected);
  });

  test("are missing where they rest on an aliased term or an empty cell", () => {
    const fit = lm("y ~ a + twice + b + arm * h", frame);
    const missing = marginalEffects(fit, quiet)
      .toRows()
      .filter(({ estimate }) => estimate === null);
    expect(missing.map(({ term }) => term)).toEqual(["a", "twice", "arm", "arm", "h"]);
  });

  test("of a survey's glm are averages over the population, with the design's errors", () => {
    const fit = surveyDesign(frame, { weights: "w0", cluster: "trials" }).glm("y ~ a * ok");
    const weights = numbers("w0");
    const share = mean(weights.map((weight, i) => weight * Number(numbers("ok")[i]))) / mean(weights);
    const { estimate, stdError } = deltaMethod(fit, `a + ${share} * \`a:okTRUE\``);
    expectClose(marginalEffects(fit).toRows()[0], { estimate, stdError, df: fit.residualDf }, 1e-8);
  });

  test("leave out and count the rows that have no group", () => {
    const grouped = withColumns({ side: numbers("gap").map((gap) => (gap === null ? null : gap > 0)) });
    const effects = marginalEffects(lm("y ~ a", grouped), { by: "side" });
    expect([effects.col("side").toArray(), effects.n, effects.omitted]).toEqual([[false, true], 113, 7]);
  });

  test("are the same over many batches of rows", () => {
    const copies = dataFrame(
      Object.fromEntries(["ok", "a", "g"].map((name) => [name, Array(300).fill(numbers(name)).flat()])),
    );
    const [few, many] = [frame, copies].map((rows) => marginalEffects(glm("ok ~ a * g", rows, { family: "binomial" })));
    expectClose(many!.col("estimate"), few!.col("estimate").toArray(), 1e-7);
  });

  test("by groups that share and straddle batches are those of each group alone", () => {
    const repeated = (name: string) => Array(300).fill(numbers(name)).flat();
    const part = Array.from({ length: 36_000 }, (_, i) => (i < 16_384 ? 0 : 1 + (i % 7 ? i % 2 : 2)));
    const rows = dataFrame({ ok: repeated("ok"), a: repeated("a"), g: repeated("g"), part });
    const fit = glm("ok ~ a * g", rows, { family: "binomial" });
    const grouped = marginalEffects(fit, { by: "part" }).toRows();
    for (const group of [0, 1, 2, 3]) {
      const alone = marginalEffects(fit, { weights: part.map((each) => Number(each === group)) });
      const own = grouped.filter((row) => row.part === group);
      expectClose(own, alone.toRows(), 1e-9);
    }
  });
});

test("bad arguments are errors that name the cause", () => {
  const fit = lm("y ~ g + a + day + factor(k)", frame);
  const refusals: [() => unknown, string][] = [
    [() => marginalMeans({} as never, "g"), "needs a fitted model"],
    [() => marginalMeans(fit, "h"), 'and "h" is not'],
    [() => marginalMeans(fit, "g", { by: "g" }), 'by cannot be "g"'],
    [() => marginalMeans(fit, "g", { at: { k: 3 } }), "must be among 2, 4, 10, not 3"],
    [() => marginalMeans(fit, "g", { at: { a: "1" } }), 'at, for "a", must be'],
    [() => marginalMeans(fit, "g", { at: { a: [] } }), "at least one value"],
    [() => marginalMeans(fit, "g", { at: { day: 1 } }), "must be a Date"],
    [() => marginalMeans(fit, "g", { adjust: "holm" } as never), 'no option "adjust"'],
    [() => pairwiseMeans(fit, "a"), "has one value"],
    [() => pairwiseMeans(fit, "g", { at: { g: ["a", "a"] } }), "repeats a value"],
    [() => pairwiseMeans(fit, "g", { adjust: "dunnett" as never }), "adjust must be one of"],
    [() => marginalEffects(fit, { reference: { a: 1 } }), "takes no reference"],
    [() => marginalEffects(fit, { by: "g", at: { g: "a" } }), "the same column"],
    [() => marginalEffects(fit, { by: "nothing" }), 'No column "nothing"'],
    [() => marginalEffects(lm("y ~ 1", frame)), "at least one predictor"],
  ];
  for (const [call, words] of refusals) expect(call).toThrow(words);
});
