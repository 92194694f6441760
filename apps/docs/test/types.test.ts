import { expectTypeOf, test } from "vitest";

// The runtime's build swaps these modules by name, so nothing else would notice that a package's own has changed.
test("each of the playground's stand-ins can take the place of the module that it replaces", () => {
  expectTypeOf<typeof import("../src/worker/platform/dfio.ts")>().toExtend<
    typeof import("../../../packages/dfio/src/platform/browser.ts")
  >();
  expectTypeOf<typeof import("../src/worker/platform/plot.ts")>().toExtend<
    typeof import("../../../packages/plot/src/platform/browser.ts")
  >();
  expectTypeOf<typeof import("../src/worker/platform/sqldf.ts")>().toExtend<
    typeof import("../../../packages/sqldf/src/engine/browser.ts")
  >();
});
