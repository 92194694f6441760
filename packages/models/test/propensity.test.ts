import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { mean, tableOne } from "@ogive/stats";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { lm, matchRows, propensityWeights, surveyDesign } from "../src/index.ts";
import { type Cases, described, fixture, withWarnings } from "./fixture.ts";
import { coverageOf } from "./propensity-coverage.ts";

const { frames, matches, weights, balance } = fixture<Cases>("propensity");
const quiet = { onWarning() {} };
const TRAINING = "treat ~ age + educ + race + married + nodegree + re74 + re75";

function numbered(name: string): DataFrame {
  const frame = described(frames[name]);
  return frame.mutate(() => ({ row: Array.from({ length: frame.nrow }, (_, row) => row) }));
}

const lalonde = numbered("lalonde");
const small = dataFrame({
  arm: ["placebo", "drug", "placebo", "placebo", "drug", "placebo"],
  coded: [2, 1, 2, 2, 1, 2],
  age: [20, 41, 43, 58, 60, 35],
});

describe("matchRows", () => {
  test.each(matches as Cases[])("gives MatchIt's pairs for $formula with $options", (given) => {
    const matched = matchRows(given.formula as string, numbered(given.data), { ...given.options, ...quiet });
    const { score, ...exact } = given.expected;
    expectClose(matched, exact, 1e-10);
    // MatchIt leaves glm at its default tolerance.
    expectClose(matched.col("score"), score, 1e-4);
    expect(matched.omitted).toBe(given.omitted);
  });

  test("takes the nearest control, whether it is above or below", () => {
    expect(matchRows("arm ~ age", small, { reference: "placebo" }).col("age").toArray()).toEqual([41, 43, 58, 60]);
  });

  test("says who was treated, and how many went unmatched", () => {
    const [matched, codes] = withWarnings((options) => matchRows("arm ~ age", small, options));
    expect(String(matched)).toContain("Matched 2 of 4 treated (arm is placebo) with 2 of 2 controls");
    expect([matched.unmatched, matched.n, codes]).toEqual([{ treated: 2, controls: 0 }, 6, ["too-few-controls"]]);
  });

  test("copes with equal scores and a huge ratio", () => {
    const frame = dataFrame({ t: Array.from({ length: 30_000 }, (_, i) => i % 3 === 0) });
    const matched = matchRows("t ~ 1", frame, { ratio: 1e9, caliper: 0.1 });
    expect([matched.nrow, ...new Set(matched.col("matchWeight"))]).toEqual([30_000, 1]);
  });

  test("names the columns that it adds", () => {
    const options = { reference: 2 };
    const named = matchRows("coded ~ age", small, { ...options, pair: "set", score: "p", ratio: 2 });
    expect(named.select("set", "p", "matchWeight").ncol).toBe(3);
  });

  test.each([
    [{ caliper: 0 }, "No treated row has a control within the caliper"],
    [{ caliper: -1 }, "caliper"],
    [{ ratio: 1.5 }, "ratio"],
    [{ pair: "age" }, 'already has a column "age"'],
    [{ replace: true }, "replace"],
    [{ reference: "none" }, 'reference must be one of "drug", "placebo"'],
  ])("refuses %j", (options, message) => {
    expect(() => matchRows("arm ~ age", small, options as object)).toThrow(message);
  });
});

describe("propensityWeights", () => {
  test.each(weights as Cases[])("agrees with R's glm for $formula", ({ data, formula, link, expected }) => {
    for (const estimand of ["ate", "att", "atc", "overlap"] as const) {
      const found = propensityWeights(formula as string, numbered(data), { estimand, link, ...quiet });
      expectClose(found, expected[estimand], 1e-8);
    }
  });

  test("overlap weights balance every mean exactly", () => {
    const weighted = lalonde.mutate(() => ({ w: propensityWeights(TRAINING, lalonde, { estimand: "overlap" }) }));
    const [controls, treated] = [0, 1].map((group) => weighted.where((c) => c.treat!.eq(group)));
    for (const name of ["age", "re74", "married"])
      expectClose(
        mean(treated!.col(name), { weights: treated!.col("w") }),
        mean(controls!.col(name), { weights: controls!.col("w") }),
        1e-9,
      );
  });

  test("stabilised weights are 1 without covariates, and the reference swaps the groups", () => {
    expectClose(propensityWeights("arm ~ 1", small, { stabilize: true }), [1, 1, 1, 1, 1, 1]);
    expectClose(
      propensityWeights("coded ~ age", small, { estimand: "att", reference: 2 }),
      propensityWeights("arm ~ age", small, { estimand: "atc" }).toArray(),
    );
  });

  test("is the same for a covariate far from zero", () => {
    const shifted = small.mutate((c) => ({ age: c.age.add(1e6) }));
    expectClose(propensityWeights("arm ~ age", shifted), propensityWeights("arm ~ age", small).toArray(), 1e-9);
  });

  test("gives the survey package's balance table, and sandwich's and survey's errors", () => {
    const weighted = lalonde.mutate(() => ({ w: propensityWeights(TRAINING, lalonde, { estimand: "att" }) }));
    const table = tableOne(weighted, { by: "treat", reference: 0, variables: ["age", "educ", "re74"], weights: "w" });
    expectClose(
      [...new Set(table.toFrame().col("smd"))].filter((smd) => smd !== null),
      balance.smd,
      1e-8,
    );
    const { estimate, robust, survey } = balance;
    expectClose(
      lm("re78 ~ treat", weighted, { weights: "w", vcov: "HC3" }).coef("treat"),
      { estimate, stdError: robust },
      1e-8,
    );
    expectClose(surveyDesign(weighted, { weights: "w" }).glm("re78 ~ treat").coef("treat").stdError, survey, 1e-8);
  });

  test("warns of a row that dominates its group", () => {
    const random = new Random(1);
    const x = [-3, ...Array.from({ length: 400 }, () => random.normal())];
    const t = x.map((value, i) => i === 0 || value + 0.5 * random.normal() > 0);
    expect(withWarnings((options) => propensityWeights("t ~ x", dataFrame({ t, x }), options))[1]).toEqual([
      "extreme-weights",
    ]);
  });
});

test.each([propensityWeights, matchRows])("%o names the cause of a score of 0 or 1, or of no two groups", (run) => {
  const frame = dataFrame({ t: [0, 1, 0, 1, 0, 1, 1], x: [1, 2, 3, 4, 5, 6, 500], site: [..."aaaaaab"] });
  const calling =
    (formula: string, data: DataFrame = frame) =>
    () =>
      (run as typeof matchRows)(formula, data);
  expect(calling("t ~ site")).toThrow(/0 or 1 in 1 row, first in row 6, .*\(separation\) by "siteb"/);
  expect(calling("t ~ x")).toThrow(/0 or 1 in 1 row, first in row 6, .*far beyond/);
  expect(calling("x ~ t")).toThrow("must mark two groups, but has 7 values");
  expect(calling("t ~ x", frame.head(1))).toThrow("is the same in every row");
  expect(calling("coded ~ age", small)).toThrow("Pass reference");
});

test("a ratio that uses up the controls is warned of, since it balances nothing", () => {
  const codes = (options: { ratio: number; caliper?: number }) => {
    const given: string[] = [];
    matchRows(TRAINING, lalonde, { ...options, onWarning: ({ code }) => given.push(code) });
    return given;
  };
  expect(codes({ ratio: 3 })).toEqual(["too-few-controls"]);
  expect(codes({ ratio: 3, caliper: 0.2 })).toEqual([]);
});

// Over 100 studies, a coverage of 95% has a standard error of 2.2%, and the ratio of errors one of 7%.
test.each([
  ['Weights for `"ate"`', 1.7],
  ["Pairs, with a caliper of 0.2", 1.2],
  ["Three controls, with a caliper of 0.2", 1.2],
] as const)("the manual's intervals cover the true effect: %s", (analysis, mostRatio) => {
  const { coverage, bias, errorRatio } = coverageOf(analysis, 100);
  expect(coverage).toBeGreaterThan(0.88);
  expect(Math.abs(bias)).toBeLessThan(0.1);
  expect(errorRatio).toBeGreaterThan(0.8);
  expect(errorRatio).toBeLessThan(mostRatio);
});
