// Bundles the CSV reader's helper thread into one file with just what it needs, since a read waits for it to load.
import { fileURLToPath } from "node:url";
import { build } from "tsdown";

await build({
  config: false,
  cwd: fileURLToPath(new URL("../", import.meta.url)),
  entry: { "csv-helper": "src/csv/threads/helper.ts" },
  platform: "node",
  fixedExtension: false,
  target: "es2023",
  clean: false,
  dts: false,
  minify: true,
  logLevel: "warn",
  deps: { alwaysBundle: [/^@ogive\//], onlyBundle: [] },
  inputOptions: { resolve: { conditionNames: ["ogive-source", "node"] } },
  failOnWarn: true,
});
