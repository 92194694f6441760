/** Compiles a binary from `src/generated/`. Throws where WebAssembly or its SIMD is missing or forbidden. */
export function embeddedModule(hex: string): WebAssembly.Module {
  return new WebAssembly.Module(Uint8Array.from(hex.match(/../g)!, (byte) => parseInt(byte, 16)));
}
