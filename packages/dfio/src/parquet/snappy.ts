import { snappyUncompress } from "hyparquet/src/snappy.js";
import { embeddedModule } from "../binary/embedded-module.ts";
import { SNAPPY_HEX } from "../generated/snappy-binary.ts";

/** The exports of `assembly/snappy.ts`. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly INPUT: { value: number };
  readonly SPARE_BYTES: { value: number };
  unpackSnappy(packed: number, output: number, size: number): number;
}

const PAGE_BYTES = 65_536;
/** The memory that is kept from page to page. A larger page gets one of its own. */
const KEPT_BYTES = 1 << 23;
const MOST_BYTES = 2 ** 30;

let compiled: WebAssembly.Module | null | undefined;
let kept: Kernel | undefined;

/** Libraries' decoders grow their memory, after which V8 makes every typed-array loop slower. This one's never grows. */
function newKernel(bytes: number): Kernel | undefined {
  if (compiled === null || bytes > MOST_BYTES) return undefined;
  try {
    compiled ??= embeddedModule(SNAPPY_HEX);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) + 1 });
    return new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernel;
  } catch {
    compiled ??= null;
    return undefined;
  }
}

/** The page, unless it is faulty or the kernel can't run. */
export function unpackWithKernel(packed: Uint8Array, length: number): Uint8Array | undefined {
  const bytes = packed.length + length;
  const kernel = bytes <= KEPT_BYTES ? (kept ??= newKernel(KEPT_BYTES)) : newKernel(bytes);
  if (!kernel) return undefined;
  const memory = new Uint8Array(kernel.memory.buffer);
  const output = kernel.INPUT.value + packed.length + kernel.SPARE_BYTES.value;
  memory.set(packed, kernel.INPUT.value);
  return kernel.unpackSnappy(packed.length, output, length) ? memory.slice(output, output + length) : undefined;
}

/** The library's decoder takes several times as long as the kernel, but runs anywhere and names a fault. */
export function unpackSnappy(packed: Uint8Array, length: number): Uint8Array {
  let page = unpackWithKernel(packed, length);
  if (!page) snappyUncompress(packed, (page = new Uint8Array(length)));
  return page;
}
