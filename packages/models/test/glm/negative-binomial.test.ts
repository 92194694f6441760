import { column, type ColumnOptions, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, drop1, glm, marginalMeans, surveyDesign } from "../../src/index.ts";
import { fixture, withWarnings } from "../fixture.ts";

type Columns = Record<string, ColumnOptions & { values: unknown[] }>;
type Case = { data: string; formula: string; options: object; fit: object };
const saved = fixture<{ frames: Record<string, Columns>; cases: Case[] } & Record<string, unknown>>(
  "negative-binomial",
);
const frameOf = (name: string) =>
  dataFrame(
    new Map(Object.entries(saved.frames[name]!).map(([key, { values, ...options }]) => [key, column(values, options)])),
  );
const family = "negativeBinomial";
const LIKE_MASS = 1e-6;

test.each(saved.cases)("$formula $options agrees with glm.nb", ({ data, formula, options, fit }) =>
  expectClose(glm(formula, frameOf(data), { family, ...options }), fit, LIKE_MASS),
);

describe("inference", () => {
  const fit = glm("Days ~ Sex + Age + Eth", frameOf("quine"), { family });

  test("holds theta in the tests and intervals of one fit", () => {
    expectClose(anova(fit).col("deviance"), saved.sequential, LIKE_MASS);
    expectClose(drop1(fit).col("statistic"), saved.dropped, LIKE_MASS);
    const { lower, upper } = fit.confint().row(5);
    expectClose([lower, upper], saved.interval, LIKE_MASS);
  });

  test("compares two fits each at its own theta", () => {
    const smaller = fit.update("~ . - Age");
    expectClose(anova(smaller, fit), { statistic: saved.nested, df: 3 }, LIKE_MASS);
    expectClose(anova(fit.update("~ 1"), smaller, fit).row(2).statistic, saved.nested, LIKE_MASS);
    expect(() => anova(fit.update("~ Sex", { family: "poisson" }), fit)).toThrow("cannot compare");
  });

  test("has the robust errors, influence and means of sandwich, R and emmeans", () => {
    expectClose(fit.withVcov("HC3").coefficients.col("stdError"), saved.robust, LIKE_MASS);
    expectClose(fit.withVcov({ cluster: "Age" }).coefficients.col("stdError"), saved.clustered, LIKE_MASS);
    expectClose(fit.influence().head(6).col("cooksDistance"), saved.cooks, LIKE_MASS);
    expectClose(marginalMeans(fit, "Eth").col("stdError"), saved.means, LIKE_MASS);
  });

  test("shows theta", () => {
    expect(String(fit)).toMatch(/Family: negativeBinomial[^]*Theta: 1\.\d+, {2}standard error: 0\.\d+/);
    expect(fit.toJSON()).toMatchObject({ family, theta: fit.theta });
    expect(fit.glance().row(0)).toMatchObject({ theta: fit.theta });
  });
});

describe("awkward counts", () => {
  const g = ["a", "a", "a", "b", "b", "b"];

  test("with no overdispersion give the Poisson fit, and say so", () => {
    const frame = dataFrame({ y: [4, 5, 6, 9, 10, 11], g });
    const [fit, codes] = withWarnings((options) => glm("y ~ g", frame, { family, ...options }));
    expect([fit.theta, fit.thetaStdError, codes]).toEqual([Infinity, null, ["no-overdispersion"]]);
    expectClose(fit.coef("gb"), { estimate: Math.log(2), stdError: Math.sqrt(1 / 15 + 1 / 30) }, 1e-9);
    expect(String(fit)).toContain("theta is infinite");
  });

  test("with a level of zeros are separated, and the other level gives theta", () => {
    const [fit, codes] = withWarnings((options) =>
      glm("y ~ g", dataFrame({ y: [1, 20, 6, 0, 0, 0], g }), { family, ...options }),
    );
    expect([fit.converged, fit.coef("gb").stdError, codes]).toEqual([false, null, ["separation"]]);
    expectClose(fit.theta, glm("y ~ 1", dataFrame({ y: [1, 20, 6] }), { family }).theta, 1e-7);
  });

  test("are refused if they are all 0, negative or not whole, or from a survey", () => {
    const fitting = (y: number[]) => () => glm("y ~ 1", dataFrame({ y }), { family });
    expect(fitting([0, 0, 0])).toThrow("Every count is 0");
    expect(fitting([1, -1, 4])).toThrow("The negativeBinomial family needs");
    expect(fitting([1, 0.5, 4])).toThrow("whole numbers");
    const design = surveyDesign(dataFrame({ y: [1, 5, 9], w: [1, 2, 3] }), { weights: "w" });
    expect(() => design.glm("y ~ 1", { family })).toThrow("only glm, gam and glmer, on a frame in memory");
  });
});

test.each(["poisson", "negativeBinomial"] as const)(
  "a %s fit reports its progress, and only while it is fitted",
  (family) => {
    const seen: number[] = [];
    const counts = dataFrame({ x: [1, 2, 3, 4, 5, 6, 7, 8], y: [0, 9, 1, 2, 30, 4, 0, 41] });
    const fit = glm("y ~ x", counts, { family, onProgress: ({ objective }) => seen.push(objective) });
    const steps = seen.length;
    expectClose(seen.at(-1), fit.deviance, 1e-8);
    fit.confint();
    expect(seen).toHaveLength(steps);
  },
);
