import { expect, test } from "vitest";
import { areScattered } from "../../src/column/scattered-rows.ts";
import { dataFrame } from "../../src/index.ts";

const LENGTH = 2 ** 21 + 5;
/** A permutation, since the factor is a prime that does not divide the length. */
const shuffled = new Int32Array(LENGTH).map((_, row) => (row * 1_000_003) % LENGTH);

test("a permutation is scattered, and rows in order, a few rows and short columns are not", () => {
  expect(areScattered(shuffled, LENGTH)).toBe(true);
  expect(areScattered(shuffled.toSorted(), LENGTH)).toBe(false);
  expect(areScattered(shuffled.subarray(0, 1000), LENGTH)).toBe(false);
  expect(areScattered(Int32Array.of(900_000, 0), 1_000_000)).toBe(false);
});

test("a long join gives each row its own match, or missing values", () => {
  const ids = shuffled.toSorted();
  const half = (id: number) => (id % 5 === 0 ? null : id >> 1);
  const right = dataFrame({ id: ids, half: Array.from(ids, half), third: Float64Array.from(ids, (id) => id / 3) });
  const keys = shuffled.map((id, row) => (row % 7 === 3 ? -1 : id));
  const joined = dataFrame({ id: keys }).join(right, { on: "id", how: "left" });
  const [halves, thirds] = [joined.col("half").toArray(), joined.col("third").toArray()];
  expect(joined.nrow).toBe(LENGTH);
  expect(keys.findIndex((id, row) => halves[row] !== (id < 0 ? null : half(id)))).toBe(-1);
  expect(keys.findIndex((id, row) => thirds[row] !== (id < 0 ? null : id / 3))).toBe(-1);
});
