import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";

interface Budget {
  what: string;
  bytes: number;
  code: string;
}

const BUDGETS: Budget[] = [
  {
    what: "mean and sd",
    bytes: 10_000,
    code: 'import { mean, sd } from "@ogive/stats"; globalThis.kept = [mean, sd];',
  },
  {
    what: "mean and sd from ogive",
    bytes: 10_000,
    code: 'import { mean, sd } from "ogive"; globalThis.kept = [mean, sd];',
  },
  {
    what: "data-frame with parseCsv",
    // The aim is 110 kB. docs/benchmarks.md gives the cause of the excess, and this keeps it from growing unseen.
    bytes: 143_000,
    code: 'import * as frames from "@ogive/data-frame"; import { parseCsv } from "@ogive/dfio"; globalThis.kept = [frames, parseCsv];',
  },
];

/** Bundles `code` for a browser in the folder `project`, and gives the minified script that a page loads at its start. */
export async function loadedAtStart(project: string, code: string): Promise<string> {
  const input = join(project, "entry.js");
  writeFileSync(input, code);
  const options = { write: false, modulePreload: false, rolldownOptions: { input } };
  const { output } = (await build({
    root: project,
    configFile: false,
    logLevel: "error",
    build: options,
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((part) => part.type === "chunk");
  const loaded = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of loaded) for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return [...loaded].map((chunk) => chunk.code).join("\n");
}

/** Holds what a page loads at its start, minified and gzipped, to each budget. */
export async function checkBundleSizes(project: string): Promise<void> {
  for (const { what, bytes, code } of BUDGETS) {
    const size = gzipSync(await loadedAtStart(project, code)).length;
    console.log(`  ${what}: ${size} bytes, of a budget of ${bytes}`);
    assert.ok(size < bytes, `The bundle of ${what} has grown past ${bytes} bytes.`);
  }
}
