import { array } from "@ogive/aops";
import { test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { eigh, svd } from "../../src/index.ts";
import { KERNEL_CAPACITY } from "../../src/kernel/kernel.ts";
import { EPSILON, tabulate } from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

onEveryKernel(() => {
  test("a matrix that outgrows the shared kernel has the spectrum of Brownian motion's covariance", () => {
    const n = Math.ceil(Math.sqrt(KERNEL_CAPACITY));
    const a = tabulate(n, n, (i, j) => 1 + Math.min(i, j));
    const expected = Array.from({ length: n }, (_, k) => 0.25 / Math.sin(((2 * k + 1) * Math.PI) / (4 * n + 2)) ** 2);
    const tolerance = { absolute: Math.sqrt(n) * EPSILON * expected[0]! };
    expectClose(eigh(a, { vectors: false }).values, array(expected), tolerance);
    expectClose(svd(a, { vectors: false }).s, array(expected), tolerance);
  });
});
