import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as special from "../src/index.ts";

type Name = keyof typeof special;

const regions = JSON.parse(readFileSync(new URL("fixtures/reference.json", import.meta.url), "utf8")) as {
  name: Name;
  region: string;
  rows: number[][];
}[];

/** In units of 2^-52. An inverse for a small shape magnifies the error of the function that it inverts. */
const limitOf = (name: Name): number => (/^(gamma[PQ]|betaInc)Inv$/.test(name) ? 20 : 6);

test.each(regions)("$name matches mpmath for $region", ({ name, rows }) => {
  for (const row of rows) {
    const value = (special[name] as (...values: number[]) => number)(...row.slice(0, -1));
    const units = Math.abs(value / row.at(-1)! - 1) / Number.EPSILON;
    expect(units, `${name}(${row.slice(0, -1).join(", ")})`).toBeLessThanOrEqual(limitOf(name));
  }
});

test("every export has reference values", () => {
  expect(new Set(regions.map(({ name }) => name))).toEqual(new Set(Object.keys(special)));
});
