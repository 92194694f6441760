import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { decompose } from "../../src/index.ts";
import { fixture, LIKE_R, seriesNamed } from "../fixture.ts";

test.each(fixture("decompose"))("agrees with R on $series", (r) => {
  const parts = decompose(seriesNamed(r.series), r.options);
  expectClose(parts.figure, r.figure, LIKE_R);
  for (const name of ["trend", "seasonal", "remainder"] as const) {
    expectClose([...parts[name].slice(0, 8), ...parts[name].slice(-8)], r[name], { relative: 1e-10, absolute: 1e-10 });
  }
});

test("names what is wrong with its input", () => {
  expect(() => decompose([1, 2, 3], { period: 2 })).toThrow("at least 4 values");
  expect(() => decompose([1, 2, 3, 4], undefined as never)).toThrow("Give the period");
  expect(() => decompose([1, 2, NaN, 4], { period: 2 })).toThrow("missing");
  expect(() => decompose([1, 2, -3, 4], { period: 2, type: "multiplicative" })).toThrow("index 2 has -3");
});
