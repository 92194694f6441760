import { expect, test } from "vitest";
import { dataFrame } from "../../src/index.ts";

test.each([1, 3, 1023, 1024, 1025, 2048, 3075])("a formula gives each of %i rows its own value", (length) => {
  const rows = Array.from({ length }, (_, i) => ({ x: i + 0.5, k: i % 7 === 5 ? null : i, group: i % 2 }));
  const frame = dataFrame({ x: rows.map(({ x }) => x), k: rows.map(({ k }) => k), group: rows.map((r) => r.group) });
  const result = frame.groupBy("group").mutate((c) => {
    const square = c.x.mul(c.x);
    return { y: square.sub(c.k).div(4).add(square), above: c.x.sub(c.x.min()), large: square.gt(c.k.mul(1500)) };
  });
  expect(result.toRows()).toEqual(
    rows.map(({ x, k, group }) => ({
      ...{ x, k, group },
      y: k === null ? null : (x * x - k) / 4 + x * x,
      above: x - (group + 0.5),
      large: k === null ? null : x * x > k * 1500,
    })),
  );
});
