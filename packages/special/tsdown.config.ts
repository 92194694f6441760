import { defineConfig } from "tsdown";
import shared from "../../tsdown.config.ts";
import { licenceNotices } from "./scripts/licence-notices.ts";

/** The shared build, which here also inlines stdlib, so that users install none of its many packages. */
export default defineConfig({
  ...shared,
  deps: { ...shared.deps, onlyBundle: [/^@stdlib\//] },
  inputOptions: { resolve: { mainFields: ["main"] } },
  // Most of stdlib's text is comments, which would slow every import. Our own are in the declarations.
  outputOptions: { comments: { legal: false, jsdoc: false, annotation: true } },
  plugins: [licenceNotices()],
  failOnWarn: true,
});
