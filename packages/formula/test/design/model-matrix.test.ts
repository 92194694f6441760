import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { modelData } from "../../src/internal.ts";
import cases from "../fixtures/formulas.json" with { type: "json" };
import { mixed } from "../mixed.ts";

function isRefused(formula: string): boolean {
  try {
    modelData(formula, mixed, { onWarning() {} });
    return false;
  } catch (error) {
    return /does nothing/.test(String(error));
  }
}

test("of the formulas that R takes, only those that cross a variable with itself are refused", () => {
  const refused = cases.filter(({ formula }) => isRefused(formula)).map(({ formula }) => formula.replace(/[() ]/g, ""));
  expect(refused.length).toBeGreaterThan(0);
  for (const formula of refused) expect(formula).toMatch(/[-~+*:/%]([^-~+*:/%]+)(?:[*:]\1|\+\1(?:\/\1)?\^)/);
});

test.each(cases.filter(({ formula }) => !isRefused(formula)))(
  "$formula gives R's model matrix",
  ({ formula, n, columns, sums }) => {
    const data = modelData(formula, mixed, { onWarning() {} });
    expect(data.design.columns.map(({ name }) => name)).toEqual(columns);
    expect(data.length).toBe(n);
    const weighted = data.columns.map((values) => values.reduce((sum, value, i) => sum + value * Math.sqrt(i + 1), 0));
    expectClose(weighted, sums, { relative: 1e-9, absolute: 1e-9 });
  },
);
