import { column, dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { describe, mean, ranks, sd, summary } from "../../src/index.ts";

const BASE = 2n ** 60n;
const close = [0n, 1n, 2n, 9n].map((step) => BASE + step);
const SD = Math.sqrt(50 / 3);

test("integers that rounding would blur are refused, and others are rounded", () => {
  expect(() => sd(close)).toThrow("too large and too close together");
  expect(() => sd(column([BASE, BASE + 300n, BASE + 900n]))).toThrow(RangeError);
  expect(() => ranks(column([0n, BASE, BASE + 1n]))).toThrow(RangeError);
  expect(mean(column([BASE + 1n, null, 3n * BASE + 1n]))).toBe(2 ** 61);
  expect(sd(column([BASE + 1n, BASE + 1n]))).toBe(0);
});

test("summary and describe keep the spread and the ends of integers past 2^53", () => {
  const frame = dataFrame({ v: [...close, null] });
  const found = summary(frame);
  expect(found.numeric.row(0).sd).toBeCloseTo(SD, 12);
  expect(found.toJSON().variables[0]).toMatchObject({ mean: 2 ** 60, min: `${BASE}`, max: `${BASE + 9n}` });
  expect(found.toString({ width: 200 })).toContain(`${BASE + 9n}`);
  expect(describe(frame).row(2).v).toBeCloseTo(SD, 12);
});

test("each group is measured from its own least value", () => {
  const frame = dataFrame({ v: [...close, ...close.map((v) => -v), 0n, 1n, 2n, 9n], g: [..."aaaabbbbcccc"] });
  for (const row of summary(frame, { by: "g" }).numeric) expect(row.sd).toBeCloseTo(SD, 12);
});
