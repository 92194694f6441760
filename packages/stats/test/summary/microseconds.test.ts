import { dataFrame } from "@ogive/data-frame";
import { dateOfTime } from "@ogive/data-frame/internal";
import { expect, test } from "vitest";
import { summary } from "../../src/index.ts";

test("a summary tells apart times within one millisecond, and keeps their microseconds", () => {
  const times = dataFrame({ at: [0.5, 0.125, 0.25, 0.5].map((ms) => dateOfTime(1e12 + ms)) });
  expect(summary(times).temporal.col("unique").toArray()).toEqual([3]);
  expect(JSON.stringify(summary(times))).toContain('"start":"2001-09-09T01:46:40.000125Z"');
});
