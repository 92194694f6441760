import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { powerAnova, powerCorTest, powerProportionTest, powerTTest, proportionTest } from "../../src/index.ts";

test("a one-sided plan for proportions prints which side it means", () => {
  const plan = powerProportionTest({ n: 1000, p1: 0.1, lift: 0.2, alternative: "greater" });
  expect(String(plan)).toContain("greater (p1 is above p2)");
});

test("a plan gives every quantity, and the whole numbers to recruit", () => {
  const plan = powerTTest({ delta: 0.5, power: 0.8, ratio: 2 });
  expect(plan).toMatchObject({
    solvedFor: "n",
    delta: 0.5,
    sd: 1,
    alpha: 0.05,
    power: 0.8,
    sizes: [48, 96],
    total: 144,
  });
  expect(String(plan)).toContain("48 and 96, 144 in all");
  expect(powerTTest({ delta: 0.5, power: powerTTest({ n: 30, delta: 0.5 }).power }).sizes).toEqual([30, 30]);
});

test("the answer does not depend on the unit, or on the sign of a two-sided effect", () => {
  const { n } = powerTTest({ delta: 0.5, power: 0.8 });
  for (const sd of [1e-200, 1e200]) {
    expectClose(powerTTest({ delta: -sd / 2, sd, power: 0.8 }).n, n, 1e-10);
    expectClose(powerTTest({ n, sd, power: 0.8 }).delta, sd / 2, 1e-10);
  }
});

test("an effect is found on the side that is tested", () => {
  expect(powerTTest({ n: 20, power: 0.8, alternative: "less" }).delta).toBeLessThan(0);
  const below = powerProportionTest({ n: 200, p1: 0.7, power: 0.8, alternative: "greater" });
  expectClose(below.p2, 1 - powerProportionTest({ n: 200, p1: 0.3, power: 0.8, alternative: "less" }).p2, 1e-10);
});

test("an effect that the smallest sample detects gets that sample and its real power", () => {
  expect(powerTTest({ delta: 10, power: 0.8 })).toMatchObject({ n: 2, power: powerTTest({ n: 2, delta: 10 }).power });
});

test("unequal groups and the continuity correction follow Fleiss's formulas", () => {
  const [za, zb, pooled] = [1.959963984540054, 0.8416212335729143, (0.2 + 3 * 0.3) / 4];
  const n = (za * Math.sqrt(4 * pooled * (1 - pooled)) + zb * Math.sqrt(3 * 0.16 + 0.21)) ** 2 / (3 * 0.01);
  const options = { p1: 0.2, lift: 0.5, power: 0.8, ratio: 3 };
  expectClose(powerProportionTest(options).n, n, 1e-10);
  expectClose(
    powerProportionTest({ ...options, correct: true }).n,
    (n / 4) * (1 + Math.sqrt(1 + 8 / (n * 0.3))) ** 2,
    1e-10,
  );
});

test("an experiment of the planned size is significant about as often as planned", () => {
  const random = new Random(1);
  const { sizes } = powerProportionTest({ p1: 0.3, p2: 0.45, power: 0.8, correct: true });
  const successes = (p: number) =>
    Array.from({ length: sizes[0]! }, () => random.uniform()).filter((u) => u < p).length;
  const pValues = Array.from({ length: 1500 }, () => proportionTest([0.3, 0.45].map(successes), sizes).pValue);
  expect(Math.abs(pValues.filter((p) => p < 0.05).length / 1500 - 0.8)).toBeLessThan(0.035);
});

test.each([
  () => powerTTest({ delta: 1, power: 0.04 }),
  () => powerTTest({ delta: 0, power: 0.8 }),
  () => powerTTest({ delta: 1e-12, power: 0.8 }),
  () => powerTTest({ delta: -1, power: 0.8, alternative: "greater" }),
  () => powerProportionTest({ p1: 0.2, p2: 0.2, power: 0.8 }),
  () => powerProportionTest({ p1: 0.9, n: 10, power: 0.8 }),
  () => powerProportionTest({ p1: 1, n: 10, power: 0.8 }),
  () => powerAnova({ means: [1, 1], withinVariance: 1, power: 0.8 }),
  () => powerCorTest({ r: 0, power: 0.8 }),
])("request %# has no solution, and says so", (call) => {
  expect(call).toThrow("There is no solution");
});

test.each<[() => unknown, string]>([
  [() => powerTTest({ delta: 1 }), "n and power are both left out"],
  [() => powerTTest({ n: 9, delta: 1, power: 0.8 }), "Pass null"],
  [() => powerCorTest({ n: 9, r: 0.5, power: 0.8, alpha: 0.05 }), "all given"],
  [() => powerTTest({ delta: 1, power: 80 }), "below 1"],
  [() => powerTTest({ delta: NaN, power: 0.8 }), "delta must be"],
  [() => powerTTest({ delta: 1, n: 9, type: "paired", ratio: 2 }), "two samples"],
  [() => powerProportionTest({ p1: 0.5, lift: 10, power: 0.8 }), "above 1"],
])("misuse %# names its cause", (call, words) => {
  expect(call).toThrow(words);
});
