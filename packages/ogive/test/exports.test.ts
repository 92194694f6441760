import { expect, test } from "vitest";
import * as ogive from "../src/index.ts";

// Two `export *` of one name cancel each other out without an error.
test.each([
  "select",
  "data-frame",
  "dfio",
  "stats",
  "models",
  "mixed",
  "survival",
  "impute",
  "sqldf",
  "grid",
  "document",
])("ogive has every export of %s", async (name) => {
  const exported = Object.entries(await import(`../../${name}/src/index.ts`));
  expect(exported.length).toBeGreaterThan(0);
  expect(exported.filter(([key, value]) => ogive[key] !== value).map(([key]) => key)).toEqual([]);
});
