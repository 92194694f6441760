import { dataFrame } from "@ogive/data-frame";
import { anova } from "@ogive/fit";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { coxph, fineGray, survreg } from "../src/index.ts";
import { CLOSE, frameNamed, recorded } from "./recorded.ts";

const columns = recorded.data.tied as Record<"t" | "from" | "x" | "count" | "cause" | "s", number[]>;
const tied = frameNamed("tied");
const changed = (changes: Record<string, unknown[]>) => dataFrame({ ...columns, ...changes });
const slopeOf = (fit: { coef(term: string): object }) => {
  const { estimate, stdError } = fit.coef("x") as Record<string, number>;
  return { estimate, stdError };
};
const quiet = { onWarning() {} };
const MODELS = {
  coxph: (terms: string, frame = tied, options = {}) =>
    coxph(`Surv(t, e) ~ ${terms}`, frame, { ties: "breslow", ...options }),
  survreg: (terms: string, frame = tied, options = {}) => survreg(`Surv(t, e) ~ ${terms}`, frame, options),
  fineGray: (terms: string, frame = tied, options = {}) => fineGray(`Surv(t, cause) ~ ${terms}`, frame, options),
};

describe.each(Object.entries(MODELS))("%s", (name, fit) => {
  const plain = fit("x + g");

  test("does not depend on a predictor's origin, or on the unit of time", () => {
    const moved = changed({ x: columns.x.map((x) => x + 1e6), t: columns.t.map((t) => t * 1e-12) });
    expectClose(slopeOf(fit("x + g", moved)), slopeOf(plain), 1e-7);
  });

  test("treats a whole weight as so many rows, and a weight of 0 as none", () => {
    const weights = columns.count.map((count) => count - 1);
    const rows = weights.flatMap((weight, row) => new Array<number>(weight).fill(row));
    const repeated = dataFrame(
      Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, rows.map((row) => values[row])])),
    );
    const weighted = fit("x + g", tied, { weights });
    expectClose(weighted.coefficients.col("estimate"), fit("x + g", repeated).coefficients.col("estimate"), CLOSE);
    expect(weighted.n).toBe(weights.filter(Boolean).length);
  });

  test("leaves out an aliased term, and predicts only what does not rest on it", () => {
    const aliased = fit("x + g + z", changed({ z: columns.x.map((x) => 2 * x + 1) }));
    expect(aliased.coef("z").estimate).toBe(null);
    const expected = plain.predict({ x: 1, g: "b" }).row(0).fit;
    expectClose(aliased.predict({ x: 1, g: "b", z: [3, 4] }, quiet), { fit: [expected, null] }, CLOSE);
  });

  test("gives a level with no events no error, and the other terms their limits", () => {
    const never = columns.cause.map((cause, i) => cause === 0 && i % 2 === 0);
    const codes: string[] = [];
    const separated = fit("x + never", changed({ never }), {
      onWarning: ({ code }: { code: string }) => codes.push(code),
    });
    expect([separated.converged, separated.coef("neverTRUE").stdError, codes]).toEqual([false, null, ["separation"]]);
    if (name === "fineGray") return;
    expectClose(slopeOf(separated), slopeOf(fit("x", tied, { weights: never.map((each) => Number(!each)) })), 1e-6);
  });

  test("fits with no terms, and reports its progress", () => {
    let steps = 0;
    expect(fit("x", tied, { onProgress: () => steps++ }).iterations).toBe(steps);
    expect(String(fit("1"))).toContain("n = 48");
  });

  test.each([
    ["x", changed({ e: columns.t.map(() => false), cause: columns.t.map(() => 0) }), {}, /needs events|cause must be/],
    ["x", changed({ t: columns.t.with(3, Infinity) }), {}, /Infinity in row 3/],
    ["x + cluster(id)", tied, {}, /vcov/],
    ["x", tied, { tie: "efron" }, /tie/],
    ["x", tied, { maxIterations: 1 }, /did not converge/],
  ])("refuses bad input (%#)", (terms, frame, options, message) =>
    expect(() => fit(terms, frame, options)).toThrow(message),
  );
});

describe("a Cox model", () => {
  const plain = coxph("Surv(from, t, e) ~ x", tied);

  test("ties times that differ by rounding error", () => {
    const blurred = (times: number[]) => times.map((time, i) => time / 10 + i * 7.1 - i * 7.1);
    expectClose(
      slopeOf(coxph("Surv(from, t, e) ~ x", changed({ t: blurred(columns.t), from: blurred(columns.from) }))),
      slopeOf(plain),
      1e-12,
    );
  });

  test("keeps its digits when rows of enormous risk come and go", () => {
    // Each subject is cut into unit intervals, with an offset that is the same for all who are at risk at once.
    const pieces = columns.t.flatMap((t, i) =>
      Array.from({ length: t }, (_, k) => ({ i, stop: k + 1, last: k + 1 === t })),
    );
    const frame = dataFrame({
      start: [...pieces.map(({ stop }) => stop - 1), 0],
      stop: [...pieces.map(({ stop }) => stop), 9],
      e: [...pieces.map(({ i, last }) => last && columns.cause[i]! > 0), false],
      x: [...pieces.map(({ i }) => columns.x[i]!), 0],
      o: [...pieces.map(({ stop }) => 300 * stop), 0],
    });
    expectClose(
      slopeOf(coxph("Surv(start, stop, e) ~ x + offset(o)", frame)),
      slopeOf(coxph("Surv(t, e) ~ x", tied)),
      1e-9,
    );
  });

  test.each([10, 300])("finds no finite estimate for a predictor that orders all %i times", (n) => {
    const t = Array.from({ length: n }, (_, i) => i + 1);
    const fit = coxph("Surv(t) ~ x", dataFrame({ t, x: t.map((each) => -each) }), quiet);
    expect([fit.converged, fit.coef("x").stdError, fit.concordance]).toEqual([false, null, 1]);
  });

  test("has no coefficient for what is constant within strata", () => {
    const fit = coxph("Surv(t, e) ~ x + I(s / 10) + strata(s)", tied);
    const without = coxph("Surv(t, e) ~ x + strata(s)", tied);
    expect(fit.coefficients.row(1).estimate).toBe(null);
    expectClose(fit.survival({ x: 1, s: 2 }), without.survival({ x: 1, s: 2 }), CLOSE);
  });

  test("says why a curve is missing", () => {
    expect(String(plain.survival({ x: 0 }, { times: [99] }))).toContain("after its last follow-up");
    expect(String(plain.survival({ x: [0, null] }, { times: [1] }))).not.toContain("follow-up");
  });

  test("predicts no survival beyond the last follow-up", () =>
    expectClose(plain.survival({ x: [0, null] }, { times: [0, 99] }), {
      row: [0, 0, 1, 1],
      survival: [1, null, null, null],
    }));

  test.each([
    ["t ~ x", "must be Surv(time, event) or Surv(start, stop, event)"],
    ["Surv(t, cause) ~ x", "has both 0 and 2"],
    ["Surv(t, g) ~ x", "Say which value is an event"],
    ["Surv(t, t, e) ~ x", "Each stop must be after its start"],
    ['Surv(t, e, type = "left") ~ x', "This model takes"],
  ])("refuses %s", (formula, message) => expect(() => coxph(formula, tied)).toThrow(message));
});

test("survreg refuses times that are not positive, unless the distribution takes them", () => {
  expect(() => survreg("Surv(t - 1, e) ~ x", tied)).toThrow("needs times above 0");
  const gaussian = (time: string) => slopeOf(survreg(`Surv(${time}, e) ~ x`, tied, { distribution: "gaussian" }));
  expectClose(gaussian("t - 1e7"), gaussian("t"), 1e-7);
});

test("fineGray takes causes as text, and with no competing cause has Cox's estimates", () => {
  const named = changed({ cause: columns.cause.map((cause) => ["alive", "relapse", "death"][cause]) });
  const fit = fineGray("Surv(t, cause) ~ x", named, { cause: "relapse", censored: "alive" });
  expectClose(slopeOf(fit), slopeOf(MODELS.fineGray("x")));
  expect(() => fineGray("Surv(t, cause) ~ x", named, { cause: "relapse" })).toThrow("censored");
  expectClose(
    slopeOf(fineGray("Surv(t, e) ~ x", tied, { cause: true })),
    slopeOf(MODELS.coxph("x", tied, { vcov: "HC0" })),
    1e-9,
  );
});

test("an exponential model's coefficients are the logarithms of time over events, however far from 0", () => {
  const lamps = dataFrame({ t: [1e30, 3e30, 5e30, 2e50, 4e50], e: [1, 0, 1, 0, 1], g: [..."aaabb"] });
  const { coefficients } = survreg("Surv(t, e) ~ 0 + g", lamps, { distribution: "exponential" });
  expectClose(coefficients, { estimate: [Math.log(4.5e30), Math.log(6e50)], stdError: [Math.SQRT1_2, 1] }, 1e-7);
});

test("survreg says why an exact fit has no maximum", () =>
  expect(() => survreg("Surv(t) ~ x", dataFrame({ t: [1, 2, 4, 8], x: [0, 1, 2, 3] }))).toThrow("exactly"));

test("a line is nested in a spline, though neither has an intercept", () => {
  const fits = (options: object) => ["x + g", "ns(x, 3) + g"].map((terms) => MODELS.coxph(terms, tied, options));
  const [line, curve] = fits({});
  expectClose(anova(line!, curve!), { statistic: 2 * (curve!.logLik - line!.logLik), df: 2 });
  const [first, second] = ["x + I(x^2) + I(x^3)", "poly(x, 3)"].map((terms) => MODELS.fineGray(terms));
  const robust = (larger: typeof first) => anova(MODELS.fineGray("x"), larger!).statistic;
  expectClose(robust(second), robust(first), 1e-9);
});
