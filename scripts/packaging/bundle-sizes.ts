import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";

interface Budget {
  what: string;
  bytes: number;
  /** Marks a budget that is not met. The miss is printed, and the bundle may not grow past this size. */
  missedAt?: number;
  code: string;
}

const BUDGETS: Budget[] = [
  { what: "mean and sd", bytes: 8000, code: 'import { mean, sd } from "@ogive/stats"; globalThis.kept = [mean, sd];' },
  {
    what: "mean and sd from ogive",
    bytes: 8000,
    code: 'import { mean, sd } from "ogive"; globalThis.kept = [mean, sd];',
  },
  {
    what: "data-frame with parseCsv",
    bytes: 60_000,
    missedAt: 79_000,
    code: 'import * as frames from "@ogive/data-frame"; import { parseCsv } from "@ogive/dfio"; globalThis.kept = [frames, parseCsv];',
  },
];

/** Bundles for a browser, and holds what a page loads at its start, minified and gzipped, to each budget. */
export async function checkBundleSizes(project: string): Promise<void> {
  for (const { what, bytes, missedAt, code } of BUDGETS) {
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
    for (const { imports } of loaded)
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
    const size = gzipSync([...loaded].map((chunk) => chunk.code).join("\n")).length;
    console.log(`  ${what}: ${size} bytes, ${size < bytes ? "within" : "OVER"} its budget of ${bytes}`);
    assert.ok(size < (missedAt ?? bytes), `The bundle of ${what} has grown past ${missedAt ?? bytes} bytes.`);
  }
}
