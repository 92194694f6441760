import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as stats from "../../src/index.ts";

const { chiSquareTest, crosstab, permutationTest, tTest, wilcoxonTest } = stats;
const quiet = { onWarning() {} };

describe.each([tTest, wilcoxonTest, permutationTest] as (typeof permutationTest)[])(
  "a paired $name of a frame",
  (test) => {
    const visits = dataFrame({
      who: [..."pqrssrqp"],
      visit: [..."aaaabbbb"],
      v: [10, 20, 30, 40, 44, 31, 23, 12],
    });
    const options = { value: "v", by: "visit", paired: true };

    it("matches rows by id, whatever their order", () => {
      const { statistic, pValue } = test([10, 20, 30, 40], [12, 23, 31, 44], { paired: true });
      expectClose(test(visits, { ...options, id: "who" }), { statistic, pValue });
    });

    it("needs an id, which nothing else takes", () => {
      expect(() => test(visits, options)).toThrow("needs the option id");
      expect(() => test(visits, { value: "v", by: "visit", id: "who" })).toThrow("paired: true");
    });

    it("names a repeated subject", () => {
      const repeated = visits.mutate((c) => ({ who: c.who.replace("r", "q") }));
      expect(() => test(repeated, { ...options, id: "who" })).toThrow('"who" = "q" is repeated where "visit" is "a"');
    });

    it("says that a subject with one side was left out", () => {
      const result = test(visits.head(7), { ...options, id: "who" });
      expect(result).toMatchObject({ n: 3, omitted: 1 });
      expect(String(result)).toContain("1 pair with missing values");
      expect(() => test(visits.head(7), { ...options, id: "who", missing: "error" })).toThrow("missing");
    });
  },
);

it("differences that were taken before the call tie as their decimals do", () => {
  const changes = [0.3 - 0.2, 1.2 - 1.3, 100.4 - 100.2, 2.5 - 2.3, 4.1 - 4.4, 9.1 - 8.8, 0.5];
  const tenths = [1, -1, 2, 2, -3, 3, 5];
  expect(wilcoxonTest(changes, quiet).pValue).toBe(wilcoxonTest(tenths, quiet).pValue);
  const groups = (values: number[]): number[][] => [0, 1].map((side) => values.filter((_, i) => i % 2 === side));
  expect(stats.kruskalTest(groups(changes)).pValue).toBe(stats.kruskalTest(groups(tenths)).pValue);
});

it("an exact p-value that was asked for is never replaced by an approximation", () => {
  const [x, y, exact] = [[1, 2, 2, 4, 7], [2, 3, 5, 6, 9], true];
  expect(() => wilcoxonTest(x, y, { exact })).toThrow("with ties. Pass exact: false");
  expect(() => wilcoxonTest([0, 1, 2], { exact })).toThrow("with zeros");
  expect(() => stats.corTest(x, y, { method: "kendall", exact })).toThrow("with ties");
  expect(() => stats.corTest(x, y, { method: "spearman", exact })).toThrow("with ties");
  expect(() => stats.ksTest(x, (value) => value / 10, { exact })).toThrow("with ties");
});

describe("counts", () => {
  const shares = [
    [20.5, 79.5],
    [60.2, 39.8],
  ];

  it("must be whole", () => {
    for (const test of [chiSquareTest, stats.fisherTest, stats.mcnemarTest, stats.tableStats])
      expect(() => (test as typeof stats.tableStats)(shares)).toThrow("whole counts");
    expect(() => chiSquareTest([0.2, 0.8])).toThrow("whole counts");
    expect(() => stats.proportionTest(0.4, 100)).toThrow("whole counts");
  });

  it("of a crosstab with one column are not a test of fit", () => {
    const table = crosstab([..."aaaaaaaaaaaabb"], new Array<string>(14).fill("no"));
    expect(() => chiSquareTest(table)).toThrow("at least 2 rows and 2 columns");
  });

  it("of a crosstab leave out empty rows and unused levels", () => {
    const survey = dataFrame({ a: [..."xxxxyyyyz"], b: column([..."uuuvvvvu", null], { levels: [..."tuv"] }) });
    const table = crosstab(survey, ["a", "b"]);
    // R: chisq.test(matrix(c(3, 1, 1, 3), 2)) and fisher.test of the same.
    expectClose(chiSquareTest(table, quiet), { statistic: 0.5, df: 1, pValue: 0.479500122186953, n: 8, omitted: 1 });
    expectClose(stats.fisherTest(table).pValue, 17 / 35);
  });
});

it("samples in different units are not compared", () => {
  const [kg, lb] = [column([1, 2, 4], { unit: "kg" }), column([3, 5, 9], { unit: "lb" })];
  for (const test of [tTest, wilcoxonTest, stats.varianceTest, stats.ksTest, permutationTest])
    expect(() => (test as typeof permutationTest)(kg, lb)).toThrow(/kg.*lb/);
  for (const test of [stats.anovaOneWay, stats.kruskalTest, stats.bartlettTest, stats.leveneTest, stats.tukeyHsd])
    expect(() => test(dataFrame({ kg, lb }))).toThrow(/kg.*lb/);
  expect(() => stats.mahalanobisBetween(dataFrame({ m: kg }), dataFrame({ m: lb }))).toThrow(/kg.*lb/);
  const doubled = dataFrame({ kg }).mutate((c) => ({ kg: c.kg.mul(2) }));
  expect(() => tTest(doubled.col("kg"), lb)).toThrow("withUnit");
  expect(() => tTest(doubled.col("kg"), lb)).toThrow(/kg.*lb/);
  expect(tTest(kg, [3, 5, 9]).estimate).toBeCloseTo(-10 / 3, 12);
  expect(stats.corTest(kg, lb).estimate).toBeCloseTo(1, 12);
});

it("a survival curve needs to know what weights with fractions mean", () => {
  expect(() => stats.kaplanMeier([1, 2, 3], { weights: [0.5, 1, 2] })).toThrow("weightType");
});

it("k-means throws if it stops short", () => {
  const points = Array.from({ length: 40 }, (_, i) => i * i);
  expect(() => stats.kMeans(points, [0, 1, 4], { iterations: 1 })).toThrow("did not converge");
});
