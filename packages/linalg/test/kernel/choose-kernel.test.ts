import { expect, test } from "vitest";
import { eigh, matmul, qr, solve, svd } from "../../src/index.ts";
import { kernelFor } from "../../src/kernel/choose-kernel.ts";
import { KERNEL_CAPACITY } from "../../src/kernel/kernel.ts";
import { gaussian, symmetrized, valuesOf } from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

onEveryKernel((runtime) => {
  test("large problems get WebAssembly wherever it runs, and small ones never do", () => {
    expect(String(kernelFor(Infinity).dot).includes("[native code]")).toBe(runtime !== "no WebAssembly");
    expect(String(kernelFor(8).dot)).not.toContain("[native code]");
  });

  test("results never lie in the kernel's memory, which never grows", () => {
    const { memory } = kernelFor(Infinity);
    const a = gaussian(40, 40);
    const results = [matmul(a, a), solve(a, a), ...Object.values({ ...qr(a), ...svd(a), ...eigh(symmetrized(a)) })];
    const before = results.map(valuesOf);
    memory.fill(NaN);
    expect(results.map(valuesOf)).toEqual(before);
    expect(kernelFor(Infinity).memory).toBe(memory);
    expect(memory.length).toBe(KERNEL_CAPACITY);
  });

  test("what an earlier call left in the kernel's memory changes nothing", () => {
    const a = gaussian(43, 37);
    const run = () => [matmul(a, a.transpose(1, 0)), ...Object.values(svd(a))].map(valuesOf);
    const before = run();
    kernelFor(Infinity).memory.fill(NaN);
    expect(run()).toEqual(before);
  });
});
