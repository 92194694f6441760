import { expect, test } from "vitest";
import { modelData } from "../../src/data/model-data.ts";
import { expectClose, fixture, frameNamed } from "../fixture.ts";

const mixed = frameNamed("mixed");

test.each(fixture("formulas"))("$formula gives R's model matrix", ({ formula, n, columns, sums }) => {
  const data = modelData(formula, mixed, { onWarning() {} });
  expect(data.design.columns.map(({ name }) => name)).toEqual(columns);
  expect(data.length).toBe(n);
  const weighted = data.columns.map((values) => values.reduce((sum, value, i) => sum + value * Math.sqrt(i + 1), 0));
  expectClose(weighted, sums, 1e-9, 1e-9);
});
