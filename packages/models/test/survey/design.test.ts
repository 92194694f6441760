import { dataFrame } from "@ogive/data-frame";
import { needPart } from "@ogive/fit/internal";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { glm, surveyDesign } from "../../src/index.ts";
import { fixture, withWarnings } from "../fixture.ts";

const people = dataFrame(fixture("survey")[0]!);
const options = { weights: "w", strata: "region", cluster: "village" };
const design = surveyDesign(people, options);

describe("a design", () => {
  test("gives the textbook error of a simple random sample without replacement", () => {
    const sample = surveyDesign(dataFrame({ y: [2, 4, 6, 12] }), { population: 10 });
    const stdError = Math.sqrt(((1 - 4 / 10) * (56 / 3)) / 4);
    expectClose(sample.mean("y").row(0), { estimate: 6, stdError, df: 3, n: 4 });
    expectClose(sample.total("y").row(0), { estimate: 60, stdError: 10 * stdError });
    expectClose(sample.mean("y", { df: Infinity, level: 0.9 }).row(0).upper, 6 + 1.6448536269514722 * stdError);
  });

  test("warns of a group that lies in one cluster, whose mean has an error of 0", () => {
    const frame = dataFrame({ y: [1, 3, 4, 8], id: [1, 1, 2, 2] });
    const means = (by: "id"[]) =>
      withWarnings((each) => surveyDesign(frame, { cluster: "id" }).mean("y", { by, ...each }));
    const [found, warnings] = means(["id"]);
    expect([found.row(0), warnings]).toMatchObject([{ stdError: 0, df: 0, lower: null }, ["no-df"]]);
    expect(means([])[1]).toEqual([]);
  });

  test("takes the least value as any quantile that its own weight reaches, as survey 4.5 does", () => {
    const sample = surveyDesign(dataFrame({ y: [1, 2, 3, 4], w: [5, 1, 1, 1] }), { weights: "w" });
    expect(sample.quantile("y", [0.25, 0.5]).col("estimate").toArray()).toEqual([1, 1]);
  });

  test("measures a lonely cluster's total from the mean of all, as survey 4.5 does", () => {
    const adjusted = surveyDesign(people, { ...options, strata: "area", lonely: "adjust" });
    const parts = [
      adjusted,
      adjusted.where((c) => c("x").gt(1).and(c("region").ne("west"))),
      adjusted.where((c) => c("x").gt(1).and(c("area").ne("south edge"))),
    ];
    const errors = parts.map((part) => part.total("x").row(0).stdError);
    expectClose(errors, [1073.42261108, 929.610613559, 1005.84421235], 1e-10);
  });

  test("names a stratum with one cluster, and the option for it", () => {
    expect(() => surveyDesign(people, { ...options, strata: "area" })).toThrow(
      /only one cluster in the stratum area = "north edge"; the stratum area = "south edge".*option lonely/,
    );
    const homes = dataFrame({ town: [1, 1, 2], home: [1, 2, 1], towns: [5, 5, 5], homes: [4, 4, 3] });
    const stages = { cluster: ["town", "home"], population: ["towns", "homes"] } as const;
    expect(() => surveyDesign(homes, stages)).toThrow("only one cluster in the stratum town = 2,");
  });

  test("takes a lone cluster that was drawn for certain", () => {
    const frame = dataFrame({ y: [100, 1, 3], size: ["big", "small", "small"], firms: [1, 8, 8] });
    const total = surveyDesign(frame, { strata: "size", population: "firms" }).total("y").row(0);
    expectClose(total, { estimate: 116, stdError: 8 * Math.sqrt(1 - 2 / 8) });
  });

  test("leaves out and counts the rows that lack a variable of the design", () => {
    const holed = people.mutate((c) => ({ village: c("village").onlyIf(c("x").lt(2)) }));
    const [found, expected] = [holed, holed.dropMissing("village")].map((frame) => surveyDesign(frame, options));
    const lost = holed.col("village").missingCount;
    expect([found!.omitted, found!.mean("x").omitted, found!.glm("x ~ g").omitted]).toEqual([lost, lost, lost]);
    expect(found!.mean("y", { by: "g" }).toColumns()).toEqual(expected!.mean("y", { by: "g" }).toColumns());
    expectClose(found!.glm("y ~ g").vcov, expected!.glm("y ~ g").vcov);
  });

  test("crosses several columns of by, each group as a subpopulation", () => {
    const table = design.total("count", { by: ["h", "g"] });
    const one = design.where((c) => c("h").eq("yes")).where((c) => c("g").eq("b"));
    expect(table.names).toEqual(["h", "g", "estimate", "stdError", "df", "lower", "upper", "n"]);
    expectClose(table.row(4), { h: "yes", g: "b", ...one.total("count").row(0) });
    expect([table.n, table.omitted]).toEqual([people.nrow - 6, 6]);
  });

  test("gives a level that a group lacks a share of 0, and no logit interval", () => {
    const row = (interval: "logit" | "plain") => design.proportions("sparse", { by: "ok", interval }).row(5);
    expect(row("logit")).toMatchObject({ ok: true, sparse: "c", estimate: 0, stdError: 0, lower: null, n: 0 });
    expect(row("plain")).toMatchObject({ lower: 0, upper: 0 });
  });

  test("takes the lower value where a quantile falls between two, whatever the weights' rounding", () => {
    const y = Array.from({ length: 10 }, (_, i) => i + 1);
    const sample = surveyDesign(dataFrame({ y }), { weights: y.map(() => 0.1) });
    expect(sample.quantile("y", [0, 0.3, 0.5, 0.7, 1]).col("estimate").toArray()).toEqual([1, 3, 5, 7, 10]);
  });

  test("prints its stages and weights", () => {
    const text = String(design.where((c) => c("ok")));
    expect(text).toContain(`a subpopulation of ${people.nrow}`);
    expect(text).toMatch(/1 +4 \(region\) +18 \(village\) +no/);
  });

  test.each([
    [() => surveyDesign(people, { wieghts: "w" } as never), 'no option "wieghts"'],
    [() => surveyDesign(people, { weights: "x" }), "not negative"],
    [() => surveyDesign(people, { strata: ["region", "g"] }), "strata has 2 entries"],
    [() => surveyDesign(people, { ...options, population: "homes" }), "population must be the same throughout"],
    [() => surveyDesign(people, { ...options, population: 4 }), 'population is 4 in the stratum region = "north"'],
    [
      () =>
        surveyDesign(
          people.where((c) => c("village").eq(1)),
          { cluster: "village" },
        ),
      "only one cluster",
    ],
    [() => surveyDesign(people.head(0)), "no rows"],
    [() => design.mean("g"), "use proportions"],
    [() => design.mean("y", { by: "gg" }), 'No column "gg"'],
    [() => design.quantile("y", 50), "p must be"],
    [() => design.where((c) => c("x").gt(99)).mean("y"), "The subpopulation has no rows"],
    [() => surveyDesign(dataFrame({ y: [1, Infinity] })).mean("y"), "Infinity in row 1"],
    [() => design.where((c) => c("ok")).chiSquareTest("ok", "g"), 'two levels of "ok"'],
    [() => design.glm("y ~ x", { weights: "w" } as never), 'no option "weights"'],
    [() => design.glm("y ~ x", { vcov: "HC1" } as never), 'no option "vcov"'],
  ])("refuses bad input (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("a survey's glm", () => {
  const fit = design.glm("ok ~ x", { family: "binomial" });
  const refit = needPart(fit.estimation, "refit", "the test");

  test("says where its errors come from, and has nothing that rests on a likelihood", () => {
    expect(String(fit)).toContain("Standard errors are design-based");
    expect([fit.logLik, fit.aic]).toEqual([NaN, NaN]);
    expect(() => fit.confint({ method: "profile" })).toThrow("design-based");
    expect(() => fit.withVcov("classical")).toThrow("design-based");
  });

  test("keeps the design when it is fitted again", () => {
    const larger = design.glm("ok ~ x + h", { family: "binomial", link: "probit" });
    expect(fit.update(". ~ . + h", { link: "probit" }).toJSON()).toEqual(larger.toJSON());
    const rows = Int32Array.from({ length: 100 }, (_, i) => i);
    const first = design.where(Array.from({ length: people.nrow }, (_, i) => i < 100));
    expectClose(fit.withEstimation(refit({ rows })).vcov, first.glm("ok ~ x", { family: "binomial" }).vcov, 1e-8);
  });

  test("cannot be fitted again without its design", () => {
    expect(() => refit({ options: { weights: undefined } })).toThrow('no option "weights"');
    expect(() => refit({ frame: people.head(50) })).toThrow("another frame");
    expect(() => refit({ rows: Int32Array.of(0, 1, 2, 2) })).toThrow("repeated rows");
  });

  test("of a mean alone is that mean", () => {
    const { estimate, stdError } = design.mean("y").row(0);
    expectClose(design.glm("y ~ 1").coefficients.row(0), { estimate, stdError }, 1e-10);
  });

  test("gives separated terms no error", () => {
    const formula = "ok ~ sparse";
    const [separated, codes] = withWarnings((quiet) => design.glm(formula, { family: "binomial", ...quiet }));
    const plain = glm(formula, people, { family: "binomial", onWarning() {} });
    const lacks = ({ coefficients }: typeof plain) =>
      coefficients
        .col("stdError")
        .toArray()
        .map((x) => x === null);
    expect([lacks(separated), codes]).toEqual([[false, false, true], ["separation"]]);
    expect(lacks(separated)).toEqual(lacks(plain));
  });

  test("warns when the design leaves no degrees of freedom, unless they are given", () => {
    const north = design.where((c) => c("region").eq("north"));
    const [few, codes] = withWarnings((quiet) => north.glm("y ~ x * g", quiet));
    expect([few.coefficients.col("pValue").missingCount, codes]).toEqual([6, ["no-df"]]);
    expect(north.glm("y ~ x * g", { df: Infinity }).coefficients.col("pValue").missingCount).toBe(0);
  });
});
