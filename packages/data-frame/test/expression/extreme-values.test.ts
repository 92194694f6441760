import { expect, test } from "vitest";
import { dataFrame } from "../../src/index.ts";

const X = [1, 2, 4, 7];
const Y = [2, 1, 5, 6];

test.each([1e300, 2e307, 1e-300])("grouped statistics of values near %d keep their digits", (size) => {
  const frame = dataFrame({
    g: [..."aaaabbbb"],
    x: [...X.map((x) => x * size), ...X],
    y: [...Y.map((y) => y * size), ...Y],
  });
  const found = frame.groupBy("g").summarize((c) => ({ r: c.x.cor(c.y), sd: c.x.sd(), mean: c.x.weightedMean(c.y) }));
  [size, 1].forEach((scale, group) => {
    const { r, sd, mean } = found.row(group);
    expect(r).toBeCloseTo(17 / Math.sqrt(21 * 17), 14);
    expect(sd! / scale).toBeCloseTo(Math.sqrt(7), 14);
    expect(mean! / scale).toBeCloseTo(66 / 14, 14);
  });
});

test("windows of values near the limits of a double neither overflow nor underflow", () => {
  const x = [1e308, 1e308, -1e308, 1, 1, 1e-300, 3e-300];
  const found = dataFrame({ x }).mutate((c) => ({
    mean: c.x.rolling(2).mean(),
    sum: c.x.rolling(3).sum(),
    sd: c.x.rolling(2).sd(),
    total: c.x.cumsum(),
  }));
  expect(found.col("mean").toArray()).toEqual([null, 1e308, 0, -5e307, 1, 0.5, 2e-300]);
  expect(found.row(2)).toMatchObject({ sum: 1e308, total: 1e308 });
  expect(found.row(2).sd! / 1e308).toBeCloseTo(Math.SQRT2, 14);
  expect(found.row(4).sd).toBe(0);
  expect(found.row(6).sd! / 1e-300).toBeCloseTo(Math.SQRT2, 14);
});
