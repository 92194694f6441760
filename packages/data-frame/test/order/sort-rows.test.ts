import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { dataFrame, desc } from "../../src/index.ts";

const random = new Random(1);
const LENGTH = 30_000;
const drawn = <T>(draw: (i: number) => T) => Array.from({ length: LENGTH }, (_, i) => draw(i));

test.each<[string, number[]]>([
  ["normal", drawn(() => random.normal())],
  ["of every magnitude", drawn(() => random.normal() * 10 ** (random.integer(600) - 300))],
  ["alike in their leading bits", drawn(() => 1 + random.integer(5000) * 2 ** -52)],
  ["across all 32 bits", drawn(() => Math.floor(random.uniform() * 2 ** 32) - 2 ** 31)],
  ["reversed", drawn((i) => -i)],
  ["constant", drawn(() => 0.5)],
])("sorts and groups many numbers that are %s", (_, x) => {
  const frame = dataFrame({ x, id: drawn((i) => i) });
  expect(frame.sortBy(desc("x")).col("id").toArray()).toEqual(drawn((i) => i).sort((a, b) => x[b]! - x[a]!));
  expect(frame.count("x").col("x").toArray()).toEqual(
    [...new Set(x)].sort((a, b) => a - b).map((value) => (value === 0 ? x[0] : value)),
  );
});

test("sorts many strings that share long prefixes", () => {
  const s = drawn(() => "p".repeat(random.integer(40)) + random.integer(500));
  expect(dataFrame({ s }).sortBy("s").col("s").toArray()).toEqual(s.toSorted());
});

test("finds the distinct rows of 10,000 columns", () => {
  const frame = dataFrame(
    new Map(Array.from({ length: 10_000 }, (_, i) => [`x${i}`, [0.5, 0.5, i === 9999 ? 1 : 0.5]])),
  );
  expect(frame.distinct().nrow).toBe(2);
});
