import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { stl } from "../../src/index.ts";
import { fixture } from "../fixture.ts";
import { ends, valuesNamed } from "./helpers.ts";

test.each(fixture("stl"))("agrees with R on $series with $options", (r) => {
  const parts = stl(valuesNamed(r.series), r.options);
  for (const name of ["trend", "seasonal", "remainder", "weights"] as const) {
    expectClose(ends(parts[name]), r.parts[name], { relative: 1e-9, absolute: 1e-9 }, name);
  }
});

test("a robust fit leaves an outlier in the remainder", () => {
  const values = valuesNamed("deaths").map((value, t) => value + (t === 30 ? 20_000 : 0));
  const { remainder, weights } = stl(values, { period: 12, robust: true });
  expectClose(remainder[30], 20_000, 0.02);
  expect(weights[30]).toBe(0);
});

test("a line and a fixed season come back whole, even far from 0", () => {
  const figure = [3, -1, 0, -2];
  const values = Array.from({ length: 40 }, (_, t) => 1e9 + t / 2 + figure[t % 4]!);
  expectClose(stl(values, { period: 4, inner: 50 }).figure, figure, { absolute: 1e-6 });
  expect([...stl(new Array(20).fill(7), { period: 4, robust: true }).trend]).toEqual(new Array(20).fill(7));
});

test("changing its arrays changes none of its answers", () => {
  const parts = stl(valuesNamed("deaths"), { period: 12 });
  const before = [String(parts), parts.toFrame().toRows()];
  parts.trend.fill(0);
  expect([String(parts), parts.toFrame().toRows()]).toEqual(before);
});

test("names what is wrong with its input", () => {
  const values = valuesNamed("lh");
  expect(() => stl(values)).toThrow("Give the period");
  expect(() => stl(values, { period: 24 })).toThrow("at least 49");
  expect(() => stl([...values, null, 1], { period: 4 })).toThrow("missing value at index 48");
  expect(() => stl(values, { period: 4, window: "per" as never })).toThrow('"periodic"');
  expect(() => stl(values, { period: 4, window: 1 })).toThrow("window");
});
