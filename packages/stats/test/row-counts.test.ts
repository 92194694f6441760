import { inspect } from "node:util";
import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import * as stats from "../src/index.ts";

const survey = dataFrame({
  a: [1, 5, null, 2, 8, 3, 9, 4, 7, 6],
  b: [2.5, 1.1, 7.2, null, 3.3, 9.4, 4.8, 6.1, 8.7, 5.9],
  arm: [..."ppppqqqqq", null],
  cured: [true, false, true, null, true, false, false, true, true, false],
});
const [a, b, both] = [survey.col("a"), survey.col("b"), survey.select("a", "b")];
const byArm = { value: "a", by: "arm" };
const cures = { value: "cured", by: "arm" };
const quiet = { onWarning() {} };
const table = stats.crosstab(survey, ["arm", "cured"]);

const RESULTS: [string, stats.RowCounts, number, number][] = [
  ["tTest of one sample", stats.tTest(a), 9, 1],
  ["tTest of two", stats.tTest(a, b), 18, 2],
  ["tTest of pairs", stats.tTest(a, b, { paired: true }), 8, 2],
  ["tTest of a frame", stats.tTest(survey, byArm), 8, 2],
  ["wilcoxonTest", stats.wilcoxonTest(survey, byArm), 8, 2],
  ["permutationTest", stats.permutationTest(survey, byArm), 8, 2],
  ["varianceTest", stats.varianceTest(survey, byArm), 8, 2],
  ["ksTest", stats.ksTest(survey, byArm), 8, 2],
  ["anovaOneWay", stats.anovaOneWay(survey, byArm), 8, 2],
  ["kruskalTest", stats.kruskalTest(survey, byArm), 8, 2],
  ["bartlettTest", stats.bartlettTest(survey, byArm), 8, 2],
  ["leveneTest", stats.leveneTest(survey, byArm), 8, 2],
  ["tukeyHsd", stats.tukeyHsd(survey, byArm), 8, 2],
  ["shapiroTest", stats.shapiroTest(a), 9, 1],
  ["corTest", stats.corTest(a, b), 8, 2],
  ["proportionTest", stats.proportionTest(survey, { ...cures, ...quiet }), 8, 2],
  ["chiSquareTest", stats.chiSquareTest(survey, { ...cures, ...quiet }), 8, 2],
  ["chiSquareTest of frequencies", stats.chiSquareTest(stats.frequencies(a), quiet), 9, 1],
  ["fisherTest", stats.fisherTest(table), 8, 2],
  ["mcnemarTest", stats.mcnemarTest(table), 8, 2],
  ["crosstab", table, 8, 2],
  ["tableStats", stats.tableStats(table, quiet), 8, 2],
  ["pca", stats.pca(both), 8, 2],
  ["kMeans", stats.kMeans(both, 2), 8, 2],
  ["bootstrap", stats.bootstrap(a, stats.mean, { resamples: 20 }), 9, 1],
  ["frequencies", stats.frequencies(a), 9, 1],
  ["compareGroups", stats.compareGroups(survey, { by: "arm" }), 9, 1],
  ["corTable", stats.corTable(both, { missing: "skip" }), 8, 2],
  ["kaplanMeier", stats.kaplanMeier(a, survey.col("cured")), 8, 2],
];

test.each(RESULTS)("%s counts and prints what it left out", (_, result, n, omitted) => {
  expect([result.n, result.omitted]).toEqual([n, omitted]);
  expect(String(result)).toMatch(new RegExp(`left out +${omitted} |${omitted} rows? left out`));
});

test.each<[string, stats.SourceRows, number]>([
  ["histogram", stats.histogram(a), 1],
  ["density", stats.density(a), 1],
  ["boxplotStats", stats.boxplotStats(a), 1],
  ["cor", stats.cor(both), 2],
  ["cov", stats.cov(both, a), 2],
  ["partialCor", stats.partialCor(both), 2],
  ["precisionMatrix", stats.precisionMatrix(both), 2],
  ["globalVariances", stats.globalVariances(both), 2],
])("%s has the counts among its fields", (_, result, omitted) => {
  expect([result.n, result.omitted]).toEqual([10 - omitted, omitted]);
  expect(inspect(result)).toMatch(new RegExp(`\\n${omitted} (row|value)s? left out`));
});

test("a row of no weight is neither used nor missing", () => {
  expect(stats.histogram([1, 2, null, 4, 5], { weights: [2, 0, 1, null, 3] })).toMatchObject({ n: 2, omitted: 2 });
});

test("a result of complete data says nothing of rows left out", () => {
  const complete = both.dropMissing();
  for (const result of [stats.pca(complete), stats.tTest(complete.col("a")), stats.tukeyHsd(complete)]) {
    expect(result.omitted).toBe(0);
    expect(String(result)).not.toContain("left out");
  }
});
