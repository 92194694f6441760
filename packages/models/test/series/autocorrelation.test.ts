import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { acf, pacf } from "../../src/index.ts";
import { fixture, LIKE_R, seriesNamed } from "../fixture.ts";

test.each(fixture("autocorrelation"))("agrees with R on $series, with its default lags", (r) => {
  const x = seriesNamed(r.series);
  expectClose(acf(x), r.acf, LIKE_R);
  expectClose(pacf(x), r.pacf, LIKE_R);
  expectClose(acf(x, { lags: 3, type: "covariance" }), r.covariance, LIKE_R);
});

test("stops at the last lag that there is", () => {
  expectClose(acf([1, 2, 3], { lags: 50 }), [1, 0, -0.5], LIKE_R);
});

test("is undefined for a constant series", () => {
  expect(acf([0.1, 0.1, 0.1], { lags: 1 })).toEqual([NaN, NaN]);
});

test("refuses gaps and series that are too short", () => {
  expect(() => acf([1, null, 3])).toThrow("missing value at index 1");
  expect(() => acf([])).toThrow("at least 1");
  expect(() => pacf([1, 2, 3], { lags: 0 })).toThrow("lags");
});
