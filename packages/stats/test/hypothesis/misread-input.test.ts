import { column, dataFrame } from "@ogive/data-frame";
import { poisson } from "@ogive/distributions";
import { expect, test } from "vitest";
import * as stats from "../../src/index.ts";

test("a table of frequencies is tested as one list of counts", () => {
  const rolls = stats.fromFrequencies([1, 2, 3], [20, 10, 30]);
  for (const table of [stats.frequencies(rolls), column(rolls).valueCounts()])
    expect(stats.chiSquareTest(table)).toMatchObject({ statistic: 10, df: 2 });
});

test("two ratings in a crosstab are matched by level, not by position", () => {
  const first = stats.fromFrequencies(["no", "no", "yes", "yes"], [20, 10, 5, 15]);
  const second = stats.fromFrequencies(["no", "yes", "no", "yes"], [20, 10, 5, 15]);
  const table = stats.crosstab(first, column(second, { type: "categorical", levels: ["yes", "no"] }));
  expect(stats.mcnemarTest(table).statistic).toBeCloseTo(16 / 15, 12);
  expect(stats.tableStats(table).kappa).toBeCloseTo(0.4, 12);
  const shifted = stats.crosstab([..."aabba"], [..."bcccb"]);
  expect(stats.mcnemarTest(shifted)).toMatchObject({ statistic: 5, df: 3 });
});

test("mcnemarTest says how many pairs changed each way", () => {
  const before = stats.fromFrequencies(["no", "no", "yes", "yes"], [20, 10, 5, 15]);
  const after = stats.fromFrequencies(["no", "yes", "no", "yes"], [20, 10, 5, 15]);
  const frame = dataFrame({ before, after: column(after, { type: "categorical", levels: ["yes", "no"] }) });
  const direction = (test: stats.TestResult) => test.toJSON().direction;
  const crossed = stats.mcnemarTest(stats.crosstab(frame, ["before", "after"]));
  expect(String(crossed)).toMatch(/direction +from before to after: no to yes in 10 pairs, yes to no in 5/);
  expect(direction(stats.mcnemarTest(before, after))).toBe("from x to y: no to yes in 10 pairs, yes to no in 5");
  expect(direction(stats.mcnemarTest(frame, { by: "after", value: "before" }))).toMatch(
    /^from after to before: (?=.*yes to no in 10)(?=.*no to yes in 5)/,
  );
  expect(
    direction(
      stats.mcnemarTest([
        [7, 1],
        [3, 9],
      ]),
    ),
  ).toBe("from rows to columns: level 1 to level 2 in 1 pair, level 2 to level 1 in 3");
  expect(direction(stats.mcnemarTest(stats.crosstab([..."aabbb"], [..."bccab"])))).toBe(
    "from x to y: to a later level in 3 pairs, to an earlier one in 1",
  );
});

test("ksTest refuses a discrete distribution", () => {
  expect(() => stats.ksTest([1, 2, 3, 4], poisson({ rate: 2 }))).toThrow("continuous");
});

test("pairs whose differences vary only by rounding are constant", () => {
  const before = [0.1, 0.2, 0.3].map((value) => value + 1e6);
  const after = [0.101, 0.201, 0.301].map((value) => value + 1e6);
  expect(() => stats.tTest(after, before, { paired: true })).toThrow("constant");
});

test("what a function would pass over is an error", () => {
  expect(() => stats.histogram([1, 7], { bins: 2, range: [0, 4, 8] })).toThrow("range must be two numbers");
  expect(() => stats.combinations([1, 2], 2, { replace: true })).toThrow("takes no options");
  expect(() => stats.mahalanobis([1], [0], [[2]], { inverted: true })).toThrow("takes no options");
});

test("a density's JSON has lists", () => {
  expect(JSON.parse(JSON.stringify(stats.density([1, 2], { from: 0, to: 2, points: 3 }))).x).toEqual([0, 1, 2]);
});
