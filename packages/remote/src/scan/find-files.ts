import { quoted } from "@ogive/numeric/internal";
import type { Driver, RunLimits } from "../drivers/driver.ts";
import { loadClient } from "../drivers/load-client.ts";

function literal(path: string): string {
  return path.replace(/[[*?]/g, "[$&]");
}

/** As much of a path as names a real file or folder is no pattern. Nor is `[1]`, which offers no choice. */
function patternOf(path: string, exists: (path: string) => boolean): string {
  const ends = [...Array.from(path.matchAll(/[/\\]/g), ({ index }) => index), path.length];
  const end = ends.findLast((length) => exists(path.slice(0, length))) ?? 0;
  return literal(path.slice(0, end)) + path.slice(end).replace(/\[\w\]/g, literal);
}

/** The files that each path or glob names, in order. */
export async function findFiles(driver: Driver, paths: readonly string[], limits: RunLimits): Promise<string[]> {
  const { existsSync } = await loadClient<typeof import("node:fs")>("node:fs", "DuckDB");
  const found: string[][] = [];
  for (const path of paths) {
    const [files] = await driver.run(`FROM glob(${driver.dialect.text(patternOf(path, existsSync))})`, limits);
    if (files!.cells.length === 0) {
      const advice = existsSync(path) ? " It is a folder: add a pattern, such as /*.csv." : "";
      throw new RangeError(`No file matches ${quoted(path)}.${advice}`);
    }
    found.push(files!.cells as string[]);
  }
  return found.flat();
}

/** The SQL for exactly these files: DuckDB takes every path for a glob. */
export function fileList({ dialect }: Driver, files: readonly string[]): string {
  return `[${files.map((file) => dialect.text(/^\w+:\/\//.test(file) ? file : literal(file))).join(", ")}]`;
}
