import { embeddedModule } from "../binary/embedded-module.ts";
import { UNPACK_BITS_HEX } from "../generated/unpack-bits-binary.ts";

/** A value of up to so many bits lies within the 32 that begin at its first byte. */
const WIDEST_IN_A_WORD = 25;
/** A shorter run does not repay its copies to and from the kernel. */
const FEWEST_FOR_KERNEL = 128;

/** A page of values of `width` bits, and the array that takes them, with `base` added. */
export interface PackedPage {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly width: number;
  readonly output: Int32Array;
  readonly base: number;
}

interface Kernel {
  input: Uint8Array;
  output: Int32Array;
  unpackBits(groups: number, width: number, base: number): number;
}

let kernel: Kernel | null | undefined;

/** `assembly/unpack-bits.ts`, or null where it can't run. */
function loadKernel(): Kernel | null {
  try {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const { exports } = new WebAssembly.Instance(embeddedModule(UNPACK_BITS_HEX), { env: { memory } });
    const constant = (name: string): number => (exports[name] as WebAssembly.Global).value as number;
    return {
      input: new Uint8Array(memory.buffer, constant("INPUT")),
      output: new Int32Array(memory.buffer, constant("OUTPUT"), 8 * constant("MOST_GROUPS")),
      unpackBits: exports.unpackBits as Kernel["unpackBits"],
    };
  } catch {
    return null;
  }
}

/** Unpacks the run whose bytes begin at `at` into the output from `start` to `end`. Gives its largest value. */
export function unpackRun(page: PackedPage, at: number, start: number, end: number): number {
  const { bytes, width, output, base } = page;
  let largest = 0;
  while (end - start >= FEWEST_FOR_KERNEL && width <= WIDEST_IN_A_WORD) {
    if (kernel === undefined) kernel = loadKernel();
    if (!kernel) break;
    const groups = Math.min(end - start, kernel.output.length) >> 3;
    kernel.input.set(bytes.subarray(at, (at += groups * width)));
    largest = Math.max(largest, kernel.unpackBits(groups, width, base));
    output.set(kernel.output.subarray(0, 8 * groups), start);
    start += 8 * groups;
  }
  return Math.max(largest, unpackPlainly(page, at, start, end));
}

function unpackPlainly({ view, width, output, base }: PackedPage, at: number, start: number, end: number): number {
  const mask = (1 << width) - 1;
  // The values at the very end have fewer than four bytes after their start.
  const room = Math.min(view.byteLength - at - 4, 2 ** 27);
  const quickEnd = width > WIDEST_IN_A_WORD ? start : Math.min(end, start + Math.floor((room * 8) / width));
  let largest = 0;
  let i = start;
  for (let bit = 0; i < quickEnd; i++, bit += width) {
    const value = (view.getInt32(at + (bit >> 3), true) >> (bit & 7)) & mask;
    if (value > largest) largest = value;
    output[i] = value + base;
  }
  for (; i < end; i++) {
    const value = bitsAt(view, 8 * at + (i - start) * width, width);
    largest = Math.max(largest, value);
    output[i] = value + base;
  }
  return largest;
}

function bitsAt(view: DataView, first: number, width: number): number {
  let bits = 0;
  for (let at = Math.ceil((first + width) / 8) - 1; at >= Math.floor(first / 8); at--)
    bits = bits * 256 + view.getUint8(at);
  return Math.floor(bits / 2 ** (first % 8)) % 2 ** width;
}
