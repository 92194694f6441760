// Bundles Ogive for the browser, once for both the workers and the page, so that they share their chunks.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { CODEC_MODULES, withEmbeddedCodec } from "../../../../scripts/embed-codecs.ts";
import { empty, GENERATED, PUBLIC, REPOSITORY, SITE, write } from "../build/folders.ts";

const DOCUMENT = join(REPOSITORY, "packages/document/src");
const MATHEMATICS = ["temml/dist/Temml-Local.css", "temml/dist/Temml.woff2"];

const codecs: Plugin = {
  name: "embed-codecs",
  setup: (bundler) =>
    bundler.onLoad({ filter: CODEC_MODULES }, ({ path }) => ({
      contents: withEmbeddedCodec(readFileSync(path, "utf8"), path),
    })),
};

const standIn = (name: string): string => join(SITE, `src/worker/platform/${name}.ts`);

/** In the playground a path names an opened file, and writing one downloads it. */
const files: Plugin = {
  name: "playground-files",
  setup(bundler) {
    bundler.onResolve({ filter: /^#(platform|sqlite)$/ }, ({ importer }) => {
      if (importer.startsWith(DOCUMENT)) return { path: join(DOCUMENT, "platform/node.ts") };
      const [, name] = /packages[/\\](dfio|plot|sqldf)[/\\]src/.exec(importer) ?? [];
      return name === undefined ? undefined : { path: standIn(name) };
    });
    bundler.onResolve({ filter: /^node:/ }, ({ importer }) =>
      importer.startsWith(DOCUMENT) ? { path: standIn("document") } : undefined,
    );
    // A global Buffer would make other libraries take the worker for Node.
    bundler.onLoad({ filter: /packages[/\\]document[/\\]src[/\\]html[/\\]/ }, ({ path }) => ({
      contents: `import { Buffer } from "node:buffer"; ${readFileSync(path, "utf8")}`,
      loader: "ts",
    }));
  },
};

const outdir = join(PUBLIC, "runtime");
empty(outdir);
const { metafile } = await build({
  absWorkingDir: SITE,
  entryPoints: {
    worker: "src/worker/main.ts",
    data: "src/worker/data/main.ts",
    grid: "@ogive/grid/element",
    mount: "src/worker/mount.ts",
    "chart-files": "src/worker/chart-files.ts",
  },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  // Without "worker", the Markdown parser asks for a page.
  conditions: ["ogive-source", "worker"],
  external: ["node:*"],
  plugins: [codecs, files],
  minify: true,
  // Errors and printed values show the names of their classes.
  keepNames: true,
  metafile: true,
  logLevel: "warning",
});
for (const name of MATHEMATICS) write(join(outdir, name), readFileSync(createRequire(DOCUMENT).resolve(name)));
write(
  join(GENERATED, "runtime-modules.json"),
  JSON.stringify(Object.keys(metafile.inputs).map((path) => resolve(SITE, path))),
);
