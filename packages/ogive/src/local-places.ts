import { fileURLToPath } from "node:url";

/** The loader of cells marks the address of each local file in this way. */
const LOCAL_FRAME = /(file:\S+)\?edition=\d+:(\d+)/g;

/** The lines of imported files that led to an error, the innermost first. */
export function localPlaces(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  return Array.from(stack.matchAll(LOCAL_FRAME), ([, url, line]) => `${fileURLToPath(url!)}, line ${line}`);
}
