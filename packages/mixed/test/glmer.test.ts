import { dataFrame } from "@ogive/data-frame";
import { anova, glm } from "@ogive/models";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { glmer, type GlmerOptions } from "../src/index.ts";
import { expectAsRecorded, fixture, numbers, quietly, type Recorded, table, warningsOf, whole } from "./support.ts";

type Integrated = { estimate: number[]; stdError: number[]; sd: number; own: number; logLik: number };
const r = fixture<
  { fits: Recorded<GlmerOptions>[] } & Record<"negativeBinomial" | "gamma", Integrated> &
    Record<"type2" | "type3" | "withoutGroups", object>
>("glmer");
const binomial = { family: "binomial" } as const;

test.each(r.fits)("$formula, $options.link on $options.quadraturePoints, agrees with lme4", (recorded) => {
  const { formula, data, options, logLik, aic, bic } = recorded;
  const fit = glmer(formula, table(data), { ...options, ...quietly });
  expectClose(fit, { logLik, aic, bic }, 1e-7);
  expectAsRecorded(fit, recorded, 1e-4);
});

test.each([
  ["negativeBinomial", "spread", "theta"],
  ["gamma", "cost", "sigma"],
] as const)("the %s family maximises the integrated likelihood", (family, response, name) => {
  const { estimate, stdError, sd, own, logLik } = r[family];
  const formula: string = `${response} ~ x + (1 | g)`;
  const fit = glmer(formula, whole, { family, link: "log", quadraturePoints: 25 });
  expectClose(fit, { logLik, [name]: own, coefficients: { estimate, stdError } }, 1e-5);
  expectClose(fit.varianceComponents.row(0).sd, sd, 1e-5);
  expectClose(glmer(formula, whole, { family, link: "log" }), { logLik, [name]: own }, 0.01);
});

test("its tests of terms are car's, and a glm is nested in it", () => {
  const fit = glmer("ok ~ x * a + (1 | g)", whole, binomial);
  expectClose(anova(fit).col("statistic"), r.type3, 1e-4);
  expectClose(anova(fit, { type: 2 }).col("statistic"), r.type2, 1e-4);
  expectClose(anova(glm("ok ~ x * a", whole, binomial), fit), r.withoutGroups, 1e-5);
  expect(() => anova(glm("ok ~ x", whole, { ...binomial, link: "probit" }), fit)).toThrow("cannot compare");
});

test("quadrature keeps the constants of the likelihood, as Laplace's approximation does", () => {
  const fit = glmer("cbind(incidence, size - incidence) ~ factor(period) + (1 | herd)", table("cbpp"), binomial);
  expectClose(fit.update(". ~ .", { quadraturePoints: 100 }).logLik, fit.logLik, { absolute: 0.05 });
});

test("a level with no successes has no standard error, and leaves the rest as if it were absent", () => {
  const ok = numbers(whole, "ok").map((value, i) => (whole.row(i).b === "w" ? 0 : value));
  const frame = whole.mutate(() => ({ ok }));
  expect(warningsOf((options) => glmer("ok ~ x + b + (1 | g)", frame, { ...binomial, ...options }))).toContain(
    "separation",
  );
  const fit = glmer("ok ~ x + b + (1 | g)", frame, { ...binomial, ...quietly });
  const rest = glmer(
    "ok ~ x + b + (1 | g)",
    frame.where((c) => c.b!.ne("w")),
    { ...binomial, ...quietly },
  );
  expect([fit.converged, fit.coef("bw").stdError]).toEqual([false, null]);
  expectClose(fit.coefficients.head(3).toRows(), rest.coefficients.toRows(), 1e-5);
});

test("responses that the groups separate are an error", () => {
  const [x, level] = [
    numbers(whole, "x"),
    whole
      .col("g")
      .toArray()
      .map((g) => Number(String(g).slice(1)) / 8),
  ];
  const fit = (ok: boolean[]) =>
    glmer(
      "ok ~ x + (1 | g)",
      whole.mutate(() => ({ ok })),
      binomial,
    );
  expect(() => fit(level.map((each) => each > 1))).toThrow("only successes or only failures");
  expect(() => fit(level.map((each, i) => x[i]! > each))).toThrow("no estimate is finite");
  expect(() => fit(x.map((each) => each > 1))).toThrow("predict every response perfectly");
});

test("counts, but not single trials, may have an effect for each row", () => {
  const frame = whole.mutate(() => ({ id: Array.from({ length: whole.nrow }, (_, i) => i) }));
  expect(glmer("spread ~ x + (1 | id)", frame, { family: "poisson" }).singular).toBe(false);
  expect(() => glmer("ok ~ x + (1 | id)", frame, binomial)).toThrow("as many groups as there are rows");
});

test("counts with no overdispersion give the Poisson fit", () => {
  const frame = whole.mutate(() => ({ steady: numbers(whole, "t").map((t, i) => 3 * t + (i % 2)) }));
  const { logLik } = glmer("steady ~ 1 + (1 | t)", frame, { family: "poisson" });
  expectClose(glmer("steady ~ 1 + (1 | t)", frame, { family: "negativeBinomial" }), { logLik, theta: Infinity }, 1e-9);
});

test("misuse is named", () => {
  expect(() => glmer("ok ~ x + (1 | g)", whole, undefined as never)).toThrow("needs a family");
  expect(() => glmer("ok ~ x", whole, binomial)).toThrow("use glm");
  expect(() => glmer("ok ~ x + (1 | g)", whole, { family: "quasibinomial" as never })).toThrow("no likelihood");
  expect(() => glmer("ok ~ x + (x | g)", whole, { ...binomial, quadraturePoints: 5 })).toThrow(
    "just one random effect",
  );
  expect(() => glmer("ok ~ x + (1 | g)", whole, { ...binomial, quadraturePoints: 0 })).toThrow("quadraturePoints");
  expect(() => glmer("y ~ x + (1 | g)", whole, { family: "poisson" })).toThrow("0 or more");
});

test("counts of many millions have the errors of their logarithms", () => {
  const logs = [-3, -1, 0, 0.5, 2, 4];
  const k = logs.flatMap((log) => [-1, 0, 1].map((step) => Math.round(1e8 * Math.exp(log)) + 1000 * step));
  const fit = glmer("k ~ 1 + (1 | g)", dataFrame({ k, g: k.map((_, i) => Math.floor(i / 3)) }), { family: "poisson" });
  const variance = logs.reduce((sum, log) => sum + (log - 2.5 / 6) ** 2, 0) / 6;
  expectClose(fit.coef("(Intercept)").stdError, Math.sqrt(variance / 6), 1e-5);
});

test("likelihoods by different approximations are not compared", () => {
  const of = (formula: string, quadraturePoints: number) =>
    glmer(formula, whole, { family: "binomial", quadraturePoints });
  const [smaller, larger] = [of("ok ~ 1 + (1 | g)", 7), of("ok ~ x + (1 | g)", 7)];
  expectClose(anova(smaller, larger).statistic, 2 * (larger.logLik - smaller.logLik), 1e-9);
  expect(() => anova(smaller, of("ok ~ x + (1 | g)", 1))).toThrow("quadraturePoints of 7 and of 1");
});
