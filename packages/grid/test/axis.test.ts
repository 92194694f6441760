import { expect, test } from "vitest";
import { Axis } from "../src/element/axis.ts";

test("over 260 million pixels, the thumb reaches both ends and the wheel moves pixel for pixel", () => {
  const axis = new Axis();
  axis.resize(260_000_500, 500);
  expect(axis.nativeRange).toBeLessThan(17_000_000);
  axis.follow(axis.nativeRange / 2, false);
  expect(axis.offset).toBe(130_000_000);
  axis.follow(axis.nativeRange / 2 + 26, false);
  axis.follow(axis.nativeRange / 2 + 5026, true);
  expect(axis.offset).toBe(130_005_026);
  axis.follow(axis.nativeRange, false);
  expect(axis.offset).toBe(260_000_000);
  axis.follow(0, false);
  expect(axis.offset).toBe(0);
});
