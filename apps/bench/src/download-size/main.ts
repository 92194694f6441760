// What a page must fetch before it can fit lm and glm, with Ogive's built packages and with webR.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { loadedAtStart } from "../../../../scripts/packaging/bundle-sizes.ts";
import { cachePath } from "../data/cached-file.ts";
import { markdown } from "../harness/table.ts";
import { WEBR_FILES } from "../suites/webr/installed.ts";

/** R itself. Its fonts, help pages and other data are left out, since a page fetches those when they are used. */
const WEBR_AT_START = ["webr.js", "webr-worker.js", "R.js", "R.wasm", "libRblas.so", "libRlapack.so"];

function row(name: string, files: Buffer[]): string[] {
  const kilobytes = (parts: Buffer[]) => Math.round(Buffer.concat(parts).length / 1000).toLocaleString("en-US");
  return [name, kilobytes(files), kilobytes(files.map((file) => gzipSync(file)))];
}

const page = 'import { dataFrame, glm, lm } from "ogive"; globalThis.kept = [dataFrame, glm, lm];';
const rows = [row("Ogive", [Buffer.from(await loadedAtStart(cachePath(""), page))])];
const read = (name: string) => readFileSync(join(WEBR_FILES, name));
if (existsSync(WEBR_FILES)) rows.push(row("webR", WEBR_AT_START.map(read)));
else console.log("webR is not installed.\n");
console.log(markdown([["Download", "kB", "Gzipped"], ...rows]));
