import type { Suite } from "../../harness/types.ts";

/** Left set, the last two would hold OpenBLAS to an older processor's instructions. */
const ONE_THREAD = { OPENBLAS_NUM_THREADS: "1", OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

/** Node 22 has relaxed SIMD, and with it fused multiply-add, by default. */
const withFusedMultiplyAdd = process.version.startsWith("v20.")
  ? [{ name: "Ogive, relaxed SIMD", module: "ogive.ts", nodeFlags: ["--experimental-wasm-relaxed-simd"] }]
  : [];

export default {
  title: "Dense linear algebra on n x n matrices",
  sizes: [200, 1000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    ...withFusedMultiplyAdd,
    { name: "ml-matrix", module: "ml-matrix.ts" },
    { name: "NumPy, 1 thread", command: ["/usr/bin/python3", "with-numpy.py"], env: ONE_THREAD },
  ],
  tolerance: 1e-8,
} satisfies Suite;
