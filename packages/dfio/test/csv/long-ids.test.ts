import { expect, test } from "vitest";
import { parseCsv } from "../../src/index.ts";

const read = (...cells) =>
  parseCsv(`id\n${cells.join("\n")}\n`, { onWarning() {} })
    .col("id")
    .toArray();
const LONG = "9007199254740993";

test("a whole number with a point or an exponent does not round the long ids beside it", () => {
  expect(read("1e+05", LONG, "NA")).toEqual([100000n, BigInt(LONG), null]);
  expect(read(LONG, "5.0")).toEqual([BigInt(LONG), 5n]);
  expect(read("1.23457e+17", LONG)).toEqual(["1.23457e+17", LONG]);
});

test("large measurements stay floats", () => {
  expect(read("0.5", LONG)).toEqual([0.5, 2 ** 53]);
  expect(read("1e3", "602200000000000000000000", "99999999999999991611392")).toEqual([1000, 6.022e23, 1e23]);
});
