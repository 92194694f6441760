import { defineConfig } from "tsdown";

/**
 * Contenders run as plain JavaScript, as an installed program would. A TypeScript loader detaches a buffer, after which
 * V8 checks for that in every typed-array loop of the process.
 */
export default defineConfig({
  entry: ["src/harness/measure.ts", "src/suites/*/*.ts"],
  unbundle: true,
  fixedExtension: false,
  dts: false,
  logLevel: "warn",
});
