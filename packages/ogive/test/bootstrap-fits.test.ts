import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import {
  bootstrap,
  dataFrame,
  datasets,
  glm,
  lm,
  marginalEffects,
  multinomialRegression,
  Random,
} from "../src/index.ts";

const expected = JSON.parse(readFileSync(new URL("../../stats/test/fixtures/bootstrap.json", import.meta.url), "utf8"));
const chicks = dataFrame(expected.chicks as { weight: number[]; Time: number[]; Diet: string[]; Chick: number[] });
const cars = await datasets.load("mtcars");
const seeded = (resamples = 200) => ({ resamples, random: new Random(1) });
const growth = (part: typeof chicks) => lm("weight ~ Time + Diet", part);

test("by clusters, a fit has the covariance of sandwich::vcovBS after the same seed", () => {
  const result = bootstrap(chicks, growth, { ...seeded(), cluster: "Chick" });
  expectClose(result.vcov, expected.clustered, 1e-9);
  expectClose(growth(chicks).withVcov(result.vcov).coefficients.col("stdError"), result.coefficients.col("stdError"));
});

test("within strata, a fit has the figures of the same resamples in R", () => {
  expectClose(bootstrap(chicks, growth, { ...seeded(), strata: "Diet" }).coefficients, expected.stratified, 1e-9);
});

test("the clusters' own coefficients get no error, and the others do", () => {
  const onWarning = vi.fn();
  const options = { ...seeded(50), cluster: "Chick", method: "bca", onWarning } as const;
  const { coefficients } = bootstrap(chicks, (part) => lm("weight ~ Time + factor(Chick)", part), options);
  expect(coefficients.row(1)).toMatchObject({ term: "Time", lower: expect.any(Number) });
  expect([coefficients.row(0).stdError, coefficients.row(2).stdError]).toEqual([null, null]);
  expect(onWarning.mock.calls).toEqual([[expect.objectContaining({ code: "cluster-names" })]]);
});

test("a resample that lacks a level fails, even if it is the baseline", () => {
  const rare = cars.mutate(() => ({ g: Array.from({ length: 32 }, (_, i) => (i === 0 ? 0 : 1 + (i % 2))) }));
  const fit = (part: typeof rare) => lm("mpg ~ wt + factor(g)", part);
  const lacking = bootstrap(rare, (part) => Number(part.col("g").toArray().every(Boolean)), seeded()).replicates;
  expect(bootstrap(rare, fit, { ...seeded(), undefinedReplicates: "skip" }).failed).toBe(
    lacking.filter(Boolean).length,
  );
  expect(bootstrap(rare, fit, { ...seeded(), strata: "g" }).failed).toBe(0);
});

test("a level of three rows costs a fit only the resamples that lack it, but one of a single row is an error", () => {
  const withLevelOf = (size: number) =>
    cars.mutate(() => ({ rare: Array.from({ length: 32 }, (_, i) => (i < size ? "yes" : i % 2 ? "no" : "maybe")) }));
  const three = withLevelOf(3);
  const fit = (part: typeof three) => lm("mpg ~ wt + rare", part);
  const lacking = bootstrap(three, (part) => Number(!part.col("rare").toArray().includes("yes")), seeded());
  const onWarning = vi.fn();
  const { failed } = bootstrap(three, fit, { ...seeded(), onWarning });
  expect(failed).toBe(lacking.replicates.filter(Boolean).length);
  expect(failed / lacking.resamples).toBeGreaterThan(0.025);
  expect(onWarning.mock.calls).toEqual([[expect.objectContaining({ code: "failed-resamples" })]]);
  const two = three.mutate((c) => ({ rare: c.rare.eq("yes") }));
  const ofTwoLevels = bootstrap(two, (part) => lm("mpg ~ wt + factor(rare)", part), { ...seeded(), onWarning });
  expect(ofTwoLevels.failed).toBe(failed);
  expect(() => bootstrap(withLevelOf(1), fit, seeded())).toThrow("not a fair sample");
});

test("separated fits are counted, with nothing on the console", () => {
  const warn = vi.spyOn(console, "warn");
  const fit = (part: typeof cars) => glm("am ~ wt", part, { family: "binomial" });
  const isSeparated = (part: typeof cars) => {
    const weights = (am: number) =>
      part
        .where((c) => c.am.eq(am))
        .col("wt")
        .toArray();
    return Number(Math.max(...weights(1)) <= Math.min(...weights(0)));
  };
  const count = bootstrap(cars, isSeparated, seeded(100)).replicates.filter(Boolean).length;
  expect(() => bootstrap(cars, fit, seeded(100))).toThrow(`In ${count} resamples, the fit is separated`);
  const options = { ...seeded(100), undefinedReplicates: "skip" } as const;
  expect(bootstrap(cars, (part) => ({ wt: fit(part).coef("wt").estimate }), options).failed).toBe(count);
  expect(() => bootstrap(cars, (part) => glm("am ~ wt + qsec", part, { family: "binomial" }))).toThrow(
    "themselves is separated",
  );
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test("an aliased term stays missing, and the rows that a fit leaves out are counted", async () => {
  const result = bootstrap(
    await datasets.load("airquality"),
    (part) => lm("Ozone ~ Wind + I(2 * Wind)", part),
    seeded(20),
  );
  expect([result.coefficients.row(2).stdError, result.failed, result.n, result.omitted]).toEqual([null, 0, 116, 37]);
});

test("the columns that name a fit's or a frame's rows are kept", () => {
  const levels = bootstrap(chicks, (part) => multinomialRegression("Diet ~ weight", part), seeded(5));
  expect(levels.coefficients.names).toEqual(["level", "term", "estimate", "stdError", "lower", "upper"]);
  const effects = bootstrap(chicks, (part) => marginalEffects(growth(part)), seeded(5));
  const direct = bootstrap(chicks, growth, seeded(5)).coefficients.col("stdError").toArray();
  expectClose(effects.coefficients.col("stdError"), direct.slice(1), 1e-6);
  expect(effects.coefficients.col("contrast").length).toBe(4);
});

test("a lost level of the response is an extreme, and so is allowed less often than a predictor's", () => {
  const rare = (others: string[]) =>
    cars.mutate(() => ({ y: Array.from({ length: 32 }, (_, i) => (i < 3 ? "z" : others[i % others.length]!)) }));
  for (const frame of [rare(["a"]), rare(["a", "b"])])
    expect(() => bootstrap(frame, (part) => multinomialRegression("y ~ 1", part), seeded())).toThrow("fair sample");
  const binary = () => bootstrap(rare(["a"]), (part) => glm("y ~ 1", part, { family: "binomial" }), seeded());
  expect(binary).toThrow("fair sample");
});
