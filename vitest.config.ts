import { defineConfig } from "vitest/config";

const conditions = ["ogive-source", "node"];

/** Runs the tests of the package in the current folder, against the sources of its dependencies. */
export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["test/**/*.test.ts"],
    // Far from UTC and with daylight saving, so that any use of local time shows.
    env: { TZ: "Pacific/Chatham" },
    isolate: false,
    maxWorkers: 1,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
