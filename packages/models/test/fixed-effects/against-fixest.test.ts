import { describe, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { feglm, feols } from "../../src/index.ts";
import { panel, quiet, saved } from "./panel.ts";

// A small p-value magnifies the error of its statistic. fixest stops its scoring sooner than its demeaning.
const within = (relative: number) => (expected: number) =>
  Math.abs(expected) * relative * (Math.abs(expected) < 1e-3 ? 100 : 1);

describe.each([
  ["feols", feols, saved.feols, within(1e-8)],
  ["feglm", feglm, saved.feglm, within(1e-6)],
] as const)("%s", (_, estimate, cases, tolerance) => {
  describe.each(cases)("$formula $options", ({ formula, options, figures, sample, errors, weakWhenClustered }) => {
    const fit = estimate(formula, panel, { ...options, ...quiet, exactDf: false });

    test("has fixest's rows, figures and fitted values", () => {
      expectClose(fit, figures, tolerance);
      expectClose({ n: fit.n, rows: fit.rows.slice(0, 12), fitted: fit.fitted.slice(0, 12) }, sample, tolerance);
      expectClose(fit.predict().col("fit"), fit.fitted, { absolute: 1e-10 });
    });

    test.each(errors)("has fixest's errors with $vcov", ({ vcov, coefficients }) =>
      expectClose(fit.withVcov(vcov, quiet).coefficients, coefficients, tolerance),
    );

    if (!weakWhenClustered) return;
    test("tests its instruments with its own errors", () =>
      expectClose(fit.withVcov({ cluster: "site" }), { weakInstruments: { statistic: weakWhenClustered } }, tolerance));
  });
});
