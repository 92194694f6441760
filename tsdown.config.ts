import { readFileSync } from "node:fs";
import { defineConfig } from "tsdown";
import { embedCodecs } from "./scripts/embed-codecs.ts";
import { licenceNotices } from "./scripts/licence-notices.ts";

/** Every `./src/…` path in a manifest's `exports` or `imports`, however deep its conditions nest. */
function sourcesIn(target: unknown): string[] {
  if (typeof target === "string") return target.startsWith("./src/") ? [target] : [];
  return Object.values(target ?? {}).flatMap(sourcesIn);
}

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Record<string, unknown>;
const sources = sourcesIn([manifest.exports, manifest.imports]);

/**
 * Libraries that are built in, and so are development dependencies. stdlib is hundreds of small packages, and the rest
 * would make `import "ogive"` half as slow again, being CommonJS or mostly unused.
 */
const INLINED = [
  /^@stdlib\//,
  // It must stay here: aops adds methods to its classes, which others' arrays must not get.
  "ndarray",
  "iota-array",
  "is-buffer",
  "lz-string",
  "simple-statistics",
  "get-east-asian-width",
  "js-tokens",
  "d3-contour",
  "d3-array",
  "internmap",
  // A small part of 9 MB, whose settings would otherwise be shared with the program's own copy.
  "@zip.js/zip.js",
  // Three decoders of its 4 MB, with their WebAssembly inside.
  "compress-utils",
  // 1 MB of its 20, which need none of the packages that it would install.
  "docx",
];

/** Builds the package in the current folder: `src/a/b.ts` in its manifest becomes `dist/a/b.js`. */
export default defineConfig({
  cwd: process.cwd(),
  entry: Object.fromEntries(sources.map((path) => [path.slice("./src/".length, -".ts".length), path])),
  platform: "neutral",
  target: "es2023",
  dts: true,
  logLevel: "warn",
  deps: { neverBundle: [/^node:/, /^#/], onlyBundle: INLINED },
  inputOptions: { resolve: { mainFields: ["main"] } },
  // Doc comments are in the declarations.
  outputOptions: { comments: { legal: false, jsdoc: false, annotation: true } },
  plugins: [embedCodecs(), licenceNotices(String(manifest.name))],
  failOnWarn: true,
});
