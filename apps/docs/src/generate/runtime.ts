// Bundles Ogive for the browser, once for both the worker and the page, so that they share their chunks.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { CODEC_MODULES, withEmbeddedCodec } from "../../../../scripts/embed-codecs.ts";
import { empty, GENERATED, PUBLIC, SITE, write } from "../build/folders.ts";

const codecs: Plugin = {
  name: "embed-codecs",
  setup: (bundler) =>
    bundler.onLoad({ filter: CODEC_MODULES }, ({ path }) => ({
      contents: withEmbeddedCodec(readFileSync(path, "utf8"), path),
    })),
};

const outdir = join(PUBLIC, "runtime");
empty(outdir);
const { metafile } = await build({
  absWorkingDir: SITE,
  entryPoints: { worker: "src/worker/main.ts", mount: "src/worker/mount.ts" },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  conditions: ["ogive-source"],
  external: ["node:*"],
  plugins: [codecs],
  minify: true,
  // Errors and printed values show the names of their classes.
  keepNames: true,
  metafile: true,
  logLevel: "warning",
});
write(
  join(GENERATED, "runtime-modules.json"),
  JSON.stringify(Object.keys(metafile.inputs).map((path) => resolve(SITE, path))),
);
