import { readFileSync } from "node:fs";
import { derive } from "../../src/expression/expr.ts";
import { column, dataFrame, type DataFrame } from "../../src/index.ts";
import type { Case } from "./cases.ts";

const fixture = JSON.parse(readFileSync(new URL("../fixtures/numbers.json", import.meta.url), "utf8"));
const numbers = (text: string) => text.split(" ").map((word) => (word === "NaN" ? null : Number(word)));
const floats = (text: string) => column(numbers(text), { type: "float64" });
const singles = dataFrame({ x: floats(fixture.x) });
const pairs = dataFrame({ a: floats(fixture.a), b: floats(fixture.b) });

/** Each function of numbers, inside its domain, at its ends and outside it, with R's answers. */
export const NUMBER_CASES: [op: string, frame: DataFrame, ...Case][] = [
  ...Object.entries(fixture.unary).map(([op, text]) => [op, singles, (c) => derive(c.x, { op }), numbers(text)]),
  ...Object.entries(fixture.binary).map(([op, text]) => [op, pairs, (c) => derive(c.a, { op }, c.b), numbers(text)]),
];
