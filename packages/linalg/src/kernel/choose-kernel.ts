import { KERNEL_CAPACITY, type Kernel } from "./kernel.ts";
import { createPlainKernel } from "./plain-kernel.ts";
import { createSimdKernel } from "./simd-kernel.ts";

/** Below this many multiplications a problem is not worth compiling WebAssembly for. */
export const SMALL_WORK = 2048;

let plain: Kernel | undefined;
let fastest: Kernel | undefined;

function plainKernel(): Kernel {
  return (plain ??= createPlainKernel(KERNEL_CAPACITY));
}

/** The kernel for a problem of about `work` multiplications, loaded on first use. */
export function kernelFor(work: number): Kernel {
  return work < SMALL_WORK ? plainKernel() : (fastest ??= createSimdKernel(KERNEL_CAPACITY) ?? plainKernel());
}

/** A kernel with `room` zeros at the start of its memory. One that is larger than the shared kernel is not kept. */
export function kernelWithRoom(room: number, work: number): Kernel {
  const kernel = room > KERNEL_CAPACITY ? (createSimdKernel(room) ?? createPlainKernel(room)) : kernelFor(work);
  kernel.memory.fill(0, 0, room);
  return kernel;
}

/** Makes the next large problem look at the runtime afresh, so that one process can test both kernels. */
export function forgetKernel(): void {
  fastest = undefined;
}
