import { wrapReal } from "@ogive/aops/internal";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { BLOCK_DEPTH } from "../../src/dense/packed-product.ts";
import { gram } from "../../src/internal.ts";
import { around, flip, gaussian, largest, naiveProduct, roundoff, tabulate, valuesOf } from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

onEveryKernel(() => {
  test.each([0, 1, ...around(BLOCK_DEPTH), 1300])("centres, scales and weights %i rows", (rows) => {
    for (const cols of [1, 3, 70]) {
      const x = gaussian(rows, cols);
      const columns = Array.from({ length: cols }, (_, j) => valuesOf(x.pick(null, j)));
      const options = {
        centers: columns.map((_, j) => j),
        factors: columns.map((_, j) => 1 / (j + 1)),
        weights: new Float64Array(rows).map((_, i) => i % 3),
      };
      const z = tabulate(rows, cols, (i, j) => ((x.get(i, j) - j) / (j + 1)) * Math.sqrt(i % 3));
      const expected = naiveProduct(flip(z), z);
      expectClose(wrapReal(gram(columns, options), [cols, cols]), expected, {
        absolute: roundoff(x) * largest(expected),
      });
    }
  });

  test("a NaN spoils only its own variable", () => {
    const columns = [1, 2, NaN].map((value) => new Float64Array(1000).fill(value));
    expect([...gram(columns)]).toEqual([1000, 2000, NaN, 2000, 4000, NaN, NaN, NaN, NaN]);
  });
});
