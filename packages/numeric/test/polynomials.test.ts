import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { interpolate, polyder, polydiv, polyint, seq } from "../src/index.ts";

describe("polynomial arithmetic", () => {
  test("division gives a quotient and a remainder of lower degree", () => {
    // (x² + 1)(2x - 3) + (x + 4)
    expect(polydiv([1, 3, -3, 2], [1, 0, 1])).toEqual({ quotient: [-3, 2], remainder: [4, 1] });
    expect(polydiv([-1, 0, 1, 0], [1, 1, 0])).toEqual({ quotient: [-1, 1], remainder: [0] });
    expect(polydiv([1, 2], [0, 0, 1])).toEqual({ quotient: [0], remainder: [1, 2] });
    expect(polydiv([2, 4], [2])).toEqual({ quotient: [1, 2], remainder: [0] });
  });

  test("derivatives and integrals undo each other", () => {
    expect(polyder([5, 1, 2, 4], { order: 2 })).toEqual([4, 24]);
    expect(polyder([5, 1], { order: 1e15 })).toEqual([0]);
    expect(polyint(polyder([5, 1, 2, 4]), { constant: 5 })).toEqual([5, 1, 2, 4]);
    expect(polyint([])).toEqual([0]);
  });

  test("bad input is refused", () => {
    expect(() => polydiv([1], [0, 0])).toThrow("not 0");
    expect(() => polyder([1, null])).toThrow("index 1");
    expect(() => polyint([1], { constant: NaN })).toThrow("constant");
  });
});

describe("interpolation", () => {
  test("nearest takes the later point halfway, and nothing beyond the ends", () => {
    const curve = interpolate([2, 0, 1], [9, 5, 7], { method: "nearest" });
    expect([...curve([-0.1, 0, 0.49, 0.5, 1.4, 2, 2.1])]).toEqual([NaN, 5, 5, 7, 7, 9, NaN]);
  });

  test("pchip has the slopes of Fritsch and Butland", () => {
    // The slopes are 2.5, 6/7 and 0, and a cubic's midpoint is the mean of its ends plus width (d0 - d1) / 8.
    const curve = interpolate([0, 1, 3], [0, 2, 3], { method: "pchip" });
    expectClose(curve([0.5, 2, 3]), [1 + (2.5 - 6 / 7) / 8, 2.5 + 6 / 7 / 4, 3], 1e-15);
    expect([curve(-1), curve(4)]).toEqual([NaN, NaN]);
    expect(interpolate([0, 2], [1, 5], { method: "pchip" })(0.5)).toBe(2);
    // An end slope is held to three times its chord.
    expectClose(interpolate([0, 1, 2], [0, 1, -10], { method: "pchip" })(0.5), 0.5 + 3 / 8, 1e-15);
  });

  test("pchip never turns back between rising points", () => {
    const curve = interpolate([0, 1, 1.1, 4, 4.5, 9], [0, 0.01, 5, 5, 5.1, 40], { method: "pchip" });
    const values = curve(seq(0, 9, { by: 0.01 }));
    expect(values.every((value, i) => i === 0 || value >= values[i - 1]!)).toBe(true);
  });
});
