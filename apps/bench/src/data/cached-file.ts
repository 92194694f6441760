import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CACHE = join(import.meta.dirname, "../../.cache");
const LINES_PER_WRITE = 50_000;

/** Where a generated file of this name is kept between runs. */
export function cachePath(name: string): string {
  mkdirSync(CACHE, { recursive: true });
  return join(CACHE, name);
}

/** The path of a text file with a header and `rows` lines, which is written if it is not there yet. */
export function cachedLines(name: string, header: string, rows: number, line: (row: number) => string): string {
  const path = cachePath(name);
  if (existsSync(path)) return path;
  const partial = `${path}.${process.pid}.part`;
  const file = openSync(partial, "w");
  writeFileSync(file, `${header}\n`);
  for (let start = 0; start < rows; start += LINES_PER_WRITE) {
    const lines = Array.from({ length: Math.min(LINES_PER_WRITE, rows - start) }, (_, i) => line(start + i));
    writeFileSync(file, `${lines.join("\n")}\n`);
  }
  closeSync(file);
  renameSync(partial, path);
  return path;
}
