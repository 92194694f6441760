import { expect, test } from "vitest";
import { bootstrap, chiSquareTest, crosstab, kMeans, mean, pca, tableStats, tTest } from "../src/index.ts";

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
    else value?.fill?.(77);
  }
  expect(answers()).toEqual(before);
});
