import { FUSED_BINARY, SIMD_BINARY } from "../generated/kernel-binary.ts";
import type { Kernel } from "./kernel.ts";

const DOUBLES_PER_PAGE = 8192;

function instantiate(base64: string, capacity: number): Kernel | undefined {
  try {
    const module = new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    const pages = Math.ceil(capacity / DOUBLES_PER_PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { ...(exports as unknown as Kernel), memory: new Float64Array(memory.buffer) };
  } catch {
    // No WebAssembly, no such instructions, or a content security policy that forbids compiling.
    return undefined;
  }
}

/** Drafts of relaxed SIMD, which some engines still offer behind a flag, gave the operands another order. */
function multipliesThenAdds(kernel: Kernel): boolean {
  kernel.memory.set([3, 0, 0, 0, 5]);
  kernel.addScaled(4, 2, 0, 4);
  return kernel.memory[4] === 11;
}

/** The WebAssembly kernel, with fused multiply-add where the runtime has it, or undefined where it can't run. */
export function createSimdKernel(capacity: number): Kernel | undefined {
  const fused = instantiate(FUSED_BINARY, capacity);
  return fused && multipliesThenAdds(fused) ? fused : instantiate(SIMD_BINARY, capacity);
}
