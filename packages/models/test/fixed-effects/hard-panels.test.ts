import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { feglm, feols } from "../../src/index.ts";

/**
 * A chain: worker k is seen twice at firm k and twice at firm k + 1. Each pair then has a free mean, so the slope is that
 * within pairs. The third effect puts each half of the firms together, and so adds nothing.
 */
function chain(workers: number, spread = 0) {
  const random = new Random(5);
  const each = (value: (i: number) => number) => Float64Array.from({ length: 4 * workers }, (_, i) => value(i));
  const firm = each((i) => (i + 2) >> 2);
  const x = each((i) => random.normal() + firm[i]! / 50);
  return dataFrame({
    worker: each((i) => i >> 2),
    firm,
    half: firm.map((k) => Number(k > workers / 2)),
    pair: each((i) => i >> 1),
    x,
    y: each((i) => x[i]! + Math.sqrt(firm[i]!) + random.normal()),
    count: each(() => 1 + Math.floor(5 * random.uniform())),
    w: each(() => 10 ** (spread * random.uniform())),
  });
}

test.each(["worker + firm", "half + firm + worker"])(
  "a long chain of %s converges, whatever the weights",
  (effects) => {
    for (const spread of [0, 6]) {
      const frame = chain(3000, spread);
      const fit = feols(`y ~ x + I(firm^2 - worker) | ${effects}`, frame, { weights: "w" });
      const exact = feols("y ~ x | pair", frame, { weights: "w" });
      expectClose(fit.coefficients.col("estimate"), [exact.coef("x").estimate, null], 1e-10);
      expectClose(fit.residuals, exact.residuals, { absolute: 1e-6 });
      expectClose(fit.predict().col("fit"), exact.fitted, { absolute: 1e-6 });
    }
  },
);

test("so does a Poisson model on one", () => {
  const slopeWithin = (effects: string) =>
    feglm(`count ~ x | ${effects}`, chain(500), { family: "poisson" }).coef("x").estimate;
  expectClose(slopeWithin("worker + firm"), slopeWithin("pair"), 1e-8);
});

test("a search that is cut short throws, after reporting each step", () => {
  const steps: number[] = [];
  const options = { maxIterations: 3, onProgress: ({ iteration }: { iteration: number }) => steps.push(iteration) };
  expect(() => feols("y ~ x | worker + firm", chain(200), options)).toThrow("did not converge in 3 iterations");
  expect(steps).toEqual([1, 2, 3]);
});

test("data far from zero, or on a tiny or huge scale, lose only the digits that they lack", () => {
  const frame = chain(30);
  const { estimate, statistic } = feols("y ~ x | worker + firm", frame).coef("x");
  const far = feols("I(y + 1e7 * firm) ~ I(x + 1.7e9) | worker + firm", frame);
  expectClose(far.coefficients.row(0), { estimate, statistic }, 1e-6);
  for (const scale of [1e-120, 1e120]) {
    const scaled = feols(`y ~ I(x * ${scale}) | worker + firm`, frame);
    expectClose(scaled.coefficients.row(0), { estimate: estimate! / scale, statistic }, 1e-9);
  }
});
