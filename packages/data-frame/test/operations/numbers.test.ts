import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { column, dataFrame } from "../../src/index.ts";
import { NUMBER_CASES } from "./numbers.ts";

test.each(NUMBER_CASES)("%s agrees with R", (_, frame, build, expected) => {
  expectClose(frame.mutate((c) => ({ v: build(c) })).col("v"), expected, 1e-14);
});

test("an angle in degrees is refused until it is converted", () => {
  const frame = dataFrame({ angle: column([30], { unit: "°" }) });
  expect(() => frame.mutate((c) => ({ v: c.angle.sin() }))).toThrow("sin needs radians");
  expectClose(frame.mutate((c) => ({ v: c.angle.mul(Math.PI / 180).sin() })).col("v"), [0.5], 1e-15);
});

test("atan2 needs its two sides in one unit", () => {
  const frame = dataFrame({ x: column([1], { unit: "m" }), y: column([1], { unit: "ft" }) });
  expect(() => frame.mutate((c) => ({ v: c.y.atan2(c.x) }))).toThrow('in "ft" and in "m"');
});
