import type { Suite } from "../../harness/types.ts";

export default {
  title: "Start-up, and regression on n rows, beside R in WebAssembly",
  sizes: [100_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "webR", module: "webr.ts" },
  ],
  // R's glm stops sooner than Ogive's.
  tolerance: 1e-5,
} satisfies Suite;
