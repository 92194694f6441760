import { expect, it } from "vitest";
import { combinations, permutations, runCount, runLengths } from "../../src/index.ts";

it("runs are of any type, and a missing value is a run of its own", () => {
  expect(runLengths(["a", "a", null, null, "a"])).toEqual({ lengths: [2, 1, 1, 1], values: ["a", null, null, "a"] });
  expect(runLengths([new Date(0), new Date(0)]).lengths).toEqual([2]);
  expect(runLengths([])).toEqual({ lengths: [], values: [] });
});

it("upward runs go on through ties, and the last count takes the longer ones", () => {
  expect(runCount([5, 1, 1, 0, 1, 2, 3], 3)).toEqual([1, 1, 1]);
  expect(
    runCount(
      [
        [8, 1],
        [3, 5],
        [4, 9],
      ],
      3,
    ),
  ).toEqual([
    [1, 1, 0],
    [0, 0, 1],
  ]);
});

it("combinations are in dictionary order, however large the choice", () => {
  expect(combinations([1, 2, 3, 4], 2).map(String)).toEqual(["1,2", "1,3", "1,4", "2,3", "2,4", "3,4"]);
  expect(combinations([1, 2, 3, 4], 3).map(String)).toEqual(["1,2,3", "1,2,4", "1,3,4", "2,3,4"]);
  expect(combinations(new Int32Array(60), 59)).toHaveLength(60);
  expect([combinations([1], 0), combinations([1], 2)]).toEqual([[[]], []]);
  expect(() => combinations(new Int32Array(60), 30)).toThrow("too many");
});

it("permutations are in dictionary order", () => {
  expect(permutations([1, 2, 3]).map(String)).toEqual(["1,2,3", "1,3,2", "2,1,3", "2,3,1", "3,1,2", "3,2,1"]);
  expect(permutations([[1], [2]], 1)).toEqual([[[1]], [[2]]]);
  expect(() => permutations(new Int32Array(13))).toThrow("too many");
});
