import { readFileSync } from "node:fs";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";

const AT_POINTS = ["pdf", "logPdf", "cdf", "logCdf", "sf", "logSf"] as const;
type Method = (typeof AT_POINTS)[number] | "quantile" | "isf";

const fromR = JSON.parse(readFileSync(new URL("fixtures/from-r.json", import.meta.url), "utf8")) as {
  values: ({ family: string; params: object } & Record<Method | "x" | "p", (number | "-Inf")[]>)[];
  underflowing: [string, object, Method, number, number][];
  draws: Record<string, number[]>;
};
const make = (family: string, params: object): dist.Distribution =>
  (dist as unknown as Record<string, (params: object) => dist.Distribution>)[family]!(params);
const numbers = (values: (number | "-Inf")[]): number[] =>
  values.map((value) => (value === "-Inf" ? -Infinity : value));

test.each(fromR.values)("$family $params agrees with R", (row) => {
  const d = make(row.family, row.params);
  for (const method of [...AT_POINTS, "quantile", "isf"] as const) {
    const isInverse = method === "quantile" || method === "isf";
    const expected = numbers(row[method]);
    numbers(isInverse ? row.p : row.x).forEach((at, i) => {
      expectClose(d[method](at), expected[i]!, isInverse ? 1e-10 : 1e-11, `${method}(${at})`);
    });
  }
});

test.each(fromR.underflowing)("%s %o has a finite %s at %d", (family, params, method, x, expected) => {
  expect(Math.exp(expected)).toBe(0);
  expectClose(make(family, params)[method](x), expected, 1e-13);
});

test("normal, uniform and log-normal samples follow R's stream", () => {
  const random = new Random(1);
  const makers = { normal: { mean: 2, sd: 3 }, uniform: { min: -1, max: 4 }, logNormal: { meanLog: 1, sdLog: 0.5 } };
  for (const [family, params] of Object.entries(makers)) {
    make(family, params)
      .sample(3, { random })
      .forEach((x, i) => expectClose(x, fromR.draws[family]![i]!, 1e-14));
  }
});
