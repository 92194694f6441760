import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { forgetSieve, simdSieve } from "../../src/sieve/simd-sieve.ts";
import { concatRows, dataFrame, desc } from "../../src/index.ts";
import { A, B, sample } from "../arbitraries.ts";
import { runs } from "../fuzz-runs.ts";

const LENGTH = 17_000;

/** The ids that a verb gives with WebAssembly, once they are seen to be the same without it. */
function idsBothWays(verb) {
  const ids = verb().col("id").toArray();
  forgetSieve();
  vi.stubGlobal("WebAssembly", undefined);
  try {
    expect(simdSieve()).toBeUndefined();
    expect(verb().col("id").toArray().join()).toBe(ids.join());
  } finally {
    vi.unstubAllGlobals();
  }
  return ids;
}

test("filters of a long frame keep the same rows with WebAssembly as without, and as a condition's values say", () => {
  const check = ({ frame: short }, [i, j], op) => {
    fc.pre(short.nrow > 4);
    const frame = concatRows(Array(Math.ceil(LENGTH / short.nrow)).fill(short)).head(LENGTH);
    const long = frame.mutate({ id: Int32Array.from({ length: LENGTH }, (_, row) => row) });
    const [a, b] = [short.col(A).get(i), short.col(B).get(j)];
    const conditions = [
      (c) => (a === null ? c(A).isMissing() : c(A)[op](a)).and(c("x").between(-3, 2)),
      (c) =>
        c(B)
          .isIn([b, short.col(B).get(i)])
          .and(c("id").gt(1023.5))
          .and(c("x").mul(2).ne(2)),
    ];
    for (const condition of conditions) {
      const holds = long
        .mutate((c) => ({ holds: condition(c) }))
        .col("holds")
        .toArray();
      expect(idsBothWays(() => long.where(condition)).join()).toBe(holds.flatMap((is, row) => (is ? row : [])).join());
    }
    idsBothWays(() => long.dropMissing(A, B));
    idsBothWays(() => long.sortBy(desc(A), B).head(9));
  };
  const places = fc.tuple(fc.nat(4), fc.nat(4));
  fc.assert(fc.property(sample, places, fc.constantFrom("eq", "ne", "gt", "ge", "lt", "le"), check), runs(50));
});

test("a long filter is given to WebAssembly, whatever an interrupted one left there", () => {
  const sieve = simdSieve();
  sieve.keepFloats(1, 0);
  const keepIntegers = vi.spyOn(sieve, "keepIntegers");
  const frame = dataFrame({ id: Int32Array.from({ length: LENGTH }, (_, row) => row) });
  expect(frame.where((c) => c.id.lt(5000)).nrow).toBe(5000);
  expect(keepIntegers).toHaveBeenCalled();
  forgetSieve();
});

test.each([30, 31, 32])("any of %i strings can be chosen", (size) => {
  const ids = Array.from({ length: LENGTH }, (_, row) => row);
  const text = ids.map((id) => (id % 100 === 99 ? null : `t${id % size}`));
  const chosen = ["t0", `t${size - 1}`, null];
  const kept = idsBothWays(() => dataFrame({ id: ids, text }).where((c) => c.text.isIn(chosen)));
  expect(kept).toEqual(ids.filter((id) => chosen.includes(text[id])));
});
