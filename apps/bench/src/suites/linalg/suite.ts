import type { Suite } from "../../harness/types.ts";

/** Left set, the last two would hold OpenBLAS to an older processor's instructions. */
const ONE_THREAD = { OPENBLAS_NUM_THREADS: "1", OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

/** Node 22 has relaxed SIMD, and with it fused multiply-add, by default. */
const withFusedMultiplyAdd = process.version.startsWith("v20.")
  ? [{ name: "Ogive, relaxed SIMD", module: "ogive.ts", nodeFlags: ["--experimental-wasm-relaxed-simd"] }]
  : [];

const NUMPY: [string, string] = ["/usr/bin/python3", "with-numpy.py"];

/** OpenBLAS with vectors of 256 bits, as on processors without AVX-512. Those of WebAssembly have 128. */
const heldToAvx2 =
  process.arch === "x64"
    ? [{ name: "NumPy, AVX2", command: NUMPY, env: { ...ONE_THREAD, OPENBLAS_CORETYPE: "Haswell" } }]
    : [];

export default {
  title: "Dense linear algebra on n x n matrices",
  sizes: [200, 1000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    ...withFusedMultiplyAdd,
    { name: "ml-matrix", module: "ml-matrix.ts" },
    { name: "NumPy, 1 thread", command: NUMPY, env: ONE_THREAD },
    ...heldToAvx2,
  ],
  tolerance: 1e-8,
} satisfies Suite;
