import { expect, test } from "vitest";
import * as ogive from "../src/index.ts";

const random = new ogive.Random(1);
const each = <T>(value: (i: number) => T) => Array.from({ length: 60 }, (_, i) => value(i));
const frame = ogive.dataFrame({
  x: each((i) => i / 20),
  y: each((i) => 5 + i / 20 + (i % 6) / 3 + random.normal()),
  gappy: each((i) => (i % 7 === 0 ? null : random.normal())),
  count: each(() => Math.floor(3 * random.uniform())),
  grade: ogive.column(
    each((i) => "abc"[(i * i + (i >> 2)) % 3]!),
    { levels: ["a", "b", "c"] },
  ),
  group: each((i) => `g${i % 6}`),
});

const SLOW: Record<string, (options: { onProgress: () => void }) => unknown> = {
  autoArima: (options) => ogive.autoArima(frame.col("y"), options),
  bootstrap: (options) => ogive.bootstrap(frame, (rows) => ogive.mean(rows.col("y")), { resamples: 200, ...options }),
  coxph: (options) => ogive.coxph("Surv(y, count > 0) ~ x", frame, options),
  elasticNet: (options) => ogive.elasticNet("y ~ x + count", frame, options),
  ets: (options) => ogive.ets(frame.col("y"), options),
  feglm: (options) => ogive.feglm("count ~ x | group", frame, { family: "poisson", ...options }),
  feols: (options) => ogive.feols("y ~ x | group + grade", frame, options),
  fineGray: (options) => ogive.fineGray("Surv(y, count) ~ x", frame, { cause: 1, ...options }),
  gam: (options) => ogive.gam("y ~ s(x)", frame, options),
  gee: (options) => ogive.gee("y ~ x", frame, { id: "group", ...options }),
  glm: (options) => ogive.glm("count ~ x", frame, { family: "poisson", ...options }),
  glmer: (options) => ogive.glmer("count ~ x + (1 | group)", frame, { family: "poisson", ...options }),
  impute: (options) => ogive.impute(frame, { imputations: 2, iterations: 2, ...options }),
  lmer: (options) => ogive.lmer("y ~ x + (1 | group)", frame, options),
  loess: (options) => ogive.loess("y ~ x", frame, options),
  multinomialRegression: (options) => ogive.multinomialRegression("grade ~ x", frame, options),
  nls: (options) => ogive.nls("y ~ a * exp(b * x)", frame, { start: { a: 5, b: 0 }, ...options }),
  ordinalRegression: (options) => ogive.ordinalRegression("grade ~ x", frame, options),
  quantileRegression: (options) => ogive.quantileRegression("y ~ x", frame, options),
  robustRegression: (options) => ogive.robustRegression("y ~ x", frame, options),
  survreg: (options) => ogive.survreg("Surv(y, count > 0) ~ x", frame, options),
};

test.each(Object.entries(SLOW))("%s calls onProgress, which must be a function", (_, run) => {
  let calls = 0;
  const quiet = { onWarning() {} };
  ogive.setSeed(1);
  run({ ...quiet, onProgress: () => void calls++ });
  expect(calls).toBeGreaterThan(0);
  expect(() => run({ onProgress: true as never })).toThrow("onProgress must be a function, not true.");
});
