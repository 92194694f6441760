import { defineConfig } from "vitest/config";

/** These tests drive Chromium over the files that `pnpm site:build` wrote. */
export default defineConfig({
  test: {
    include: ["test/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 120_000,
    fileParallelism: false,
    expect: { poll: { timeout: 60_000 } },
  },
});
