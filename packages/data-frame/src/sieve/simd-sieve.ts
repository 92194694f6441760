import { SIEVE_BINARY } from "../generated/sieve-binary.ts";

/** The exports of `assembly/sieve.ts`, and the start of its memory as each type of array. */
export interface Sieve {
  readonly floats: Float64Array;
  readonly integers: Int32Array;
  readonly bytes: Uint8Array;
  keepFloats(least: number, most: number): void;
  keepIntegers(least: number, most: number): void;
  keepCodes(passing: number): void;
  keepMarked(): void;
  listRows(start: number): number;
}

let sieve: Sieve | undefined;

/** Undefined where it can't run. */
export function simdSieve(): Sieve | undefined {
  try {
    sieve ??= instantiate();
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling.
    return undefined;
  }
  // A filter that was interrupted may have left some rows struck out.
  sieve.listRows(0);
  return sieve;
}

/** Makes the next filter look at the runtime afresh, so that one process can test both paths. */
export function forgetSieve(): void {
  sieve = undefined;
}

function instantiate(): Sieve {
  const module = new WebAssembly.Module(Uint8Array.from(atob(SIEVE_BINARY), (character) => character.charCodeAt(0)));
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const { buffer } = memory;
  const views = { floats: new Float64Array(buffer), integers: new Int32Array(buffer), bytes: new Uint8Array(buffer) };
  return { ...(exports as unknown as Sieve), ...views };
}
