import { embeddedModule } from "../../binary/embedded-module.ts";
import { KERNELS_HEX } from "../../generated/kernels-binary.ts";

interface Global {
  readonly value: number;
}

/** The exports of `assembly/kernels.ts`, where each is explained. Addresses come back signed. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  allocate(size: number): number;
  heapTop(): number;
  releaseTo(address: number): void;
  setText(address: number): void;
  setBlock(address: number, columns: number, quote: number, missingWords: number): void;
  setScan(delimiter: number, comment: number, innerBreak: number, longestRow: number, lines: number): void;
  scanRows(offset: number, line: number, limit: number, row: number, maxRows: number): number;
  readonly stopOffset: Global;
  readonly stopLine: Global;
  readIntegers(column: number, rows: number, integers: number): number;
  readNumbers(column: number, row: number, rows: number, mark: number, values: number): number;
  readonly numberTraits: Global;
  readonly POWERS: Global;
  readonly POWER_RANGE: Global;
  readTimes(column: number, row: number, rows: number, values: number): number;
  readonly timeTraits: Global;
  resetTexts(seed: number): void;
  newTable(): number;
  internTexts(table: number, column: number, rows: number, codes: number, bounds: number): number;
}

const PAGE_BYTES = 65_536;
const FIXED_BYTES = 1 << 22;
const BYTES_PER_INPUT_BYTE = 6;
const ASSUMED_SIZE = 1 << 27;
const MOST_RESERVED = 2e9;

let compiled: WebAssembly.Module | null | undefined;

/** The leading 64 bits of ten to the power `exponent`, rounded down. */
function leadingBits(exponent: number): bigint {
  const power = 10n ** BigInt(Math.abs(exponent));
  const scaled = exponent >= 0 ? power << 64n : (1n << 512n) / power;
  return scaled >> BigInt(scaled.toString(2).length - 64);
}

/**
 * Memory that an input of `size` bytes will rarely outgrow. Pages cost nothing until they are touched, whereas growing
 * detaches a buffer, after which V8 checks for that in every typed-array loop of the process.
 */
function roomyMemory(size: number | undefined): WebAssembly.Memory {
  const bytes = Math.min(FIXED_BYTES + BYTES_PER_INPUT_BYTE * (size ?? ASSUMED_SIZE), MOST_RESERVED);
  try {
    return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  } catch {
    return new WebAssembly.Memory({ initial: 1 });
  }
}

/** The kernels with a memory of their own, or undefined where WebAssembly or its SIMD is missing or forbidden. */
export function newKernels(size?: number): Kernels | undefined {
  if (compiled === null) return undefined;
  let kernels: Kernels;
  try {
    compiled ??= embeddedModule(KERNELS_HEX);
    kernels = new WebAssembly.Instance(compiled, { env: { memory: roomyMemory(size) } }).exports as unknown as Kernels;
  } catch {
    // A refusal to compile is lasting; a lack of memory may pass.
    compiled ??= null;
    return undefined;
  }
  const range = kernels.POWER_RANGE.value;
  const powers = new BigUint64Array(kernels.memory.buffer, kernels.POWERS.value, 2 * range + 1);
  for (let i = 0; i < powers.length; i++) powers[i] = leadingBits(i - range);
  return kernels;
}
