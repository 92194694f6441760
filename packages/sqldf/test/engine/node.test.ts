import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { sqldf } from "../../src/index.ts";

test("the statistical aggregates also run over windows", async () => {
  const t = dataFrame({ i: [1, 2, 3, 4, 5], x: [1, 9, null, 2, 4] });
  const result = await sqldf("select median(x) over (order by i rows 2 preceding) m, variance(x) over () v from t", {
    t,
  });
  expect(result.col("m").toArray()).toEqual([1, 5, 5, 5.5, 3]);
  expect(result.col("v").get(4)).toBe(38 / 3);
});

test("a query lets the event loop turn, which is when the driver's memory is freed", async () => {
  await sqldf("select 1");
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await sqldf("select 1");
  expect(hasTurned).toBe(true);
});
