import { setFlagsFromString } from "node:v8";
import { afterAll, beforeAll, describe, vi } from "vitest";
import { FUSED_BINARY } from "../../src/generated/kernel-binary.ts";
import { forgetKernel } from "../../src/kernel/choose-kernel.ts";

const { Instance, Memory, Module } = WebAssembly;

class ModuleWithoutRelaxedSimd extends Module {
  constructor(bytes: Uint8Array<ArrayBuffer>) {
    if (Buffer.from(bytes).toString("base64") === FUSED_BINARY) throw new Error("Invalid opcode");
    super(bytes);
  }
}

const RUNTIMES = {
  "no WebAssembly": () => vi.stubGlobal("WebAssembly", undefined),
  SIMD: () => vi.stubGlobal("WebAssembly", { Instance, Memory, Module: ModuleWithoutRelaxedSimd }),
  "relaxed SIMD": () => process.version.startsWith("v20.") && setFlagsFromString("--experimental-wasm-relaxed-simd"),
};

/** Runs the same tests on each kernel, by making the runtime look like one that would choose it. */
export function onEveryKernel(tests: (runtime: keyof typeof RUNTIMES) => void): void {
  describe.each(Object.keys(RUNTIMES) as (keyof typeof RUNTIMES)[])("with %s", (runtime) => {
    beforeAll(() => {
      RUNTIMES[runtime]();
      forgetKernel();
    });
    afterAll(() => {
      vi.unstubAllGlobals();
      forgetKernel();
    });
    tests(runtime);
  });
}
