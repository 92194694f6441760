import { column, type DataFrame, dataFrame } from "@ogive/data-frame";
import { anova, marginalMeans, pool } from "@ogive/fit";
import { glm } from "@ogive/models";
import { Random, type Warning } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { gee, type GeeOptions } from "../src/index.ts";
import { fixture } from "./support.ts";

type Columns = Record<string, (number | string | null)[]>;
const R = fixture<{
  data: Record<"id" | "t" | "x" | "y" | "w" | "ok", number[]>;
  cases: {
    formula: string;
    options: Omit<GeeOptions, "id">;
    expected: object;
    classical: number[];
    residuals: number[];
  }[];
  nested: number;
  means: object;
  skipped: { numbers: number; levels: number };
  pooled: object;
}>("gee");
const changed = (columns: Columns = {}) => dataFrame({ ...R.data, ...columns }) as DataFrame;
const data = changed();
const { id, t, x, y, w, ok } = R.data;
const random = new Random(1);
const shuffled = changed({ place: id.map(() => random.uniform()) }).sortBy("place");
const TIMED = { id: "id", time: "t" };
const KINDS = ["exchangeable", "ar1", "unstructured"] as const;
const figures = (fit: { coefficients: DataFrame<{ estimate: number | null; stdError: number | null }> }) =>
  fit.coefficients.toRows().map(({ estimate, stdError }) => [estimate, stdError]);

function withWarnings<T>(make: (onWarning: (warning: Warning) => void) => T): [T, string[]] {
  const codes: string[] = [];
  return [make(({ code }) => codes.push(code)), codes];
}

describe("as geepack, on unequal clusters with gaps", () => {
  test.each(R.cases)("$formula with $options, in any order of rows", ({ formula, options, ...wanted }) => {
    const fit = gee(formula, data, { ...options, ...TIMED });
    expectClose(fit, wanted.expected, 1e-8);
    expectClose(fit.residuals.slice(0, 5), wanted.residuals, 1e-8);
    expectClose(fit.withVcov("classical").coefficients.col("stdError"), wanted.classical, 1e-8);
    expectClose(gee(formula, shuffled, { ...options, ...TIMED }), wanted.expected, 1e-8);
  });

  test("nested fits get Wald's test, and means follow the robust errors", () => {
    const fit = gee("ok ~ x + g", shuffled, { id: "id", family: "binomial" });
    expectClose(anova(fit.update(". ~ . - g"), fit).statistic, R.nested, 1e-8);
    expectClose(marginalMeans(fit, "g"), R.means, 1e-8);
  });

  test("a time that no row has is a step only if it is a level", () => {
    const times = t.map((time) => (time === 3 ? null : time));
    const fitOf = (time: unknown) =>
      withWarnings((onWarning) =>
        gee("y ~ x", changed({ t: time as never }), { ...TIMED, correlation: "ar1", onWarning }),
      );
    const levels = column(
      times.map((time) => time && String(time)),
      { type: "categorical", levels: ["1", "2", "3", "4"] },
    );
    expectClose(fitOf(times), [{ workingCorrelation: R.skipped.numbers }, ["uneven-times"]], 1e-8);
    expectClose(fitOf(levels), [{ workingCorrelation: R.skipped.levels }, []], 1e-8);
  });

  test("pool joins the fits by Rubin's rules", () => {
    const fits = [-1, 0, 2].map((v) =>
      gee("y ~ x", changed({ x: x.map((value, i) => (i < 9 ? v : value)) }), { id: "id" }),
    );
    expectClose(pool(fits).coefficients, R.pooled, 1e-8);
  });
});

describe.each(KINDS)("%s", (correlation) => {
  const options = { ...TIMED, correlation };
  const plain = gee("y ~ x", data, options);

  test("a row of weight 0 or with a missing id is as if it were not there", () => {
    const gone = (i: number) => i % 7 === 2;
    const without = gee("y ~ x", changed({ id: id.map((who, i) => (gone(i) ? null : who)) }), {
      ...options,
      weights: w,
    });
    const zero = gee("y ~ x", data, { ...options, weights: w.map((weight, i) => (gone(i) ? 0 : 1e6 * weight)) });
    expectClose(figures(zero), figures(without), 1e-8);
    expect([zero.n, without.omitted]).toEqual([without.n, data.nrow - without.n]);
  });

  test("the origin and the scale do not matter", () => {
    const { estimate, stdError } = plain.coef("x");
    const far = gee("y ~ x", changed({ x: x.map((v) => v + 1e8), y: y.map((v) => v + 1e9) }), options);
    expectClose(far.coef("x"), { estimate, stdError }, 1e-5);
    for (const scale of [1e-100, 1e100]) {
      const fit = gee("y ~ x", changed({ y: y.map((v) => v * scale) }), options);
      expectClose(fit.coef("x"), { estimate: estimate! * scale, stdError: stdError! * scale }, 1e-8);
    }
  });

  test("an aliased term has no estimate, and changes no other", () => {
    expectClose(figures(gee("y ~ x + I(2 * x)", data, options)), [...figures(plain), [null, null]], 1e-8);
  });

  test("dfbetas is in proportion to the change that leaving the row out makes", () => {
    const changes = [0, 1, 2, 3, 4, 5, 6, 7].map((row) => {
      const rest = gee("y ~ x", data, { ...options, weights: y.map((_, i) => Number(i !== row)) });
      return (plain.coef("x").estimate! - rest.coef("x").estimate!) / plain.withVcov("classical").coef("x").stdError!;
    });
    // The correlation is estimated again here, and held there.
    expectClose(plain.dfbetas().col("x").toArray().slice(0, 8), changes, { relative: 0.1, absolute: 0.02 });
    expectClose(
      [...plain.influence().col("leverage")].every((hat) => hat! > 0 && hat! < 1),
      true,
    );
  });
});

test("with independence it is a glm with the plain clustered sandwich", () => {
  const fit = gee("ok ~ x", data, { id: "id", family: "binomial", correlation: "independence" });
  const plain = glm("ok ~ x", data, { family: "binomial", vcov: { cluster: "id" } });
  expectClose(fit.coef("x").stdError, plain.coef("x").stdError! * Math.sqrt(1 - 1 / fit.clusters), 1e-8);
  expectClose(fit.influence().col("leverage"), plain.influence().col("leverage"), 1e-8);
});

test("a pair of times that no cluster has is NaN", () => {
  const apart = changed({ y: y.map((value, i) => (t[i] === (id[i]! % 2 ? 1 : 4) ? null : value)) });
  const { workingCorrelation } = gee("y ~ x", apart, { ...TIMED, correlation: "unstructured" });
  expect([workingCorrelation.get(0, 3), workingCorrelation.get(0, 1) > 0]).toEqual([NaN, true]);
});

test("separation gives the independent fit, and says so", () => {
  const frame = changed({ z: ok.map((value, i) => Number(value === 1 && i % 5 === 0)) });
  const [fit, codes] = withWarnings((onWarning) =>
    gee("ok ~ x + z", frame, { id: "id", family: "binomial", onWarning }),
  );
  expect([fit.converged, fit.correlation, codes, fit.coef("z").stdError]).toEqual([
    false,
    "independence",
    ["separation"],
    null,
  ]);
  expect(fit.coef("x").stdError).toBeGreaterThan(0);
});

test("update takes another id, and larger clusters must keep each id whole", () => {
  const frame = changed({ pair: id.map((who) => who >> 1) });
  const fit = gee("y ~ x", frame, { id: "id" });
  expectClose(figures(fit.update(". ~ .", { id: "pair" })), figures(gee("y ~ x", frame, { id: "pair" })));
  expect(fit.withVcov({ cluster: "pair" }).glance().row(0).standardErrors).toContain("clustered by pair");
  expect(() => fit.withVcov({ cluster: "t" })).toThrow("these clusters split them");
  expect(() => fit.withVcov("HC3")).toThrow('keep the rows of each "id" together');
});

test.each<[string, Columns, object, string]>([
  ["no id", {}, { id: undefined }, "gee needs id"],
  ["an unknown id", {}, { id: "idd" }, 'No column "idd"'],
  ["no time", {}, { correlation: "ar1", time: undefined }, "needs time"],
  ["text for times", { t: t.map(String) }, { correlation: "ar1" }, "no order"],
  ["a repeated time", { t: t.map((time) => time >> 1) }, { correlation: "ar1" }, "both have id 1 and t 1"],
  ["one cluster", { id: id.map(() => 1) }, {}, "at least two clusters"],
  ["an exact fit", { y: x.map((value) => 2 * value + 1) }, {}, "fits every row exactly"],
  ["a constant", { y: x.map(() => 0.1) }, {}, "fits every row exactly"],
  ["too few steps", {}, { maxIterations: 2 }, "no root in 2 steps"],
  [
    "too negative a correlation",
    { id: id.map((_, i) => (i < 40 ? -1 : i >> 1)), y: y.map((v, i) => v + (i % 2) * 9) },
    {},
    "a cluster of 40 rows",
  ],
  [
    "a matrix that is none",
    { y: y.map((v, i) => v + (t[i]! < 3 ? 9 : 0) * Math.sin(id[i]!)) },
    { correlation: "unstructured" },
    "not positive definite",
  ],
  [
    "a correlation above 1, with its cause and the way out",
    { y: y.map((v, i) => v + (t[i]! < 3 ? 9 : 0) * Math.sin(id[i]!)) },
    { correlation: "unstructured" },
    'when the variance differs between times. Use correlation: "ar1" or "exchangeable"',
  ],
])("refuses %s", (_, columns, options, words) => {
  expect(() => gee("y ~ x", changed(columns), { ...TIMED, ...options })).toThrow(words);
});
