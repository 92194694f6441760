import { expect, test } from "vitest";
import {
  bootstrap,
  chiSquareTest,
  cohensD,
  cronbachAlpha,
  crosstab,
  equivalenceTest,
  kMeans,
  mean,
  pca,
  powerTTest,
  riskMeasures,
  roc,
  tableStats,
  tTest,
} from "../src/index.ts";

const points = [
  [1, 2],
  [2, 1],
  [8, 9],
  [9, 7],
  [4, 4],
];

test.each([
  ["pca", pca(points)],
  ["kMeans", kMeans(points, 2)],
  ["bootstrap", bootstrap([1, 4, 2, 8, 5], mean)],
  ["crosstab", crosstab([..."aabb"], [..."uvuu"])],
  ["tTest", tTest([1, 4, 2], [8, 5])],
  ["a test with a lift", tTest([1, 4, 2], [8, 7], { reference: "y" })],
  ["equivalenceTest", equivalenceTest([1, 4, 2], [8, 5], { bounds: 9 })],
  ["cohensD", cohensD([1, 4, 2], [8, 5])],
  ["powerTTest", powerTTest({ n: 9, delta: 1 })],
  ["roc", roc([0, 1, 0, 1], [1, 2, 3, 4])],
  ["riskMeasures", riskMeasures(crosstab([..."aabb"], [..."uvuv"]))],
  ["cronbachAlpha", cronbachAlpha(points)],
  ["chiSquareTest", chiSquareTest([20, 30])],
  [
    "tableStats",
    tableStats([
      [20, 30],
      [15, 40],
    ]),
  ],
])("changing the arrays from %s changes none of its later answers", (_, result) => {
  const answers = () => [String(result), JSON.stringify(result)];
  const before = answers();
  for (const value of Object.values(result)) {
    if (value?.shape) value.set(0, 0, 77);
    else if (value?.constructor === Object) for (const key in value) value[key] = 77;
    else if (Array.isArray(value) || value instanceof Float64Array) value.fill(77);
  }
  expect(answers()).toEqual(before);
});
