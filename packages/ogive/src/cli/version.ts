import { createRequire } from "node:module";

/** The version of the installed package. */
export function version(): string {
  return (createRequire(import.meta.url)("ogive/package.json") as { version: string }).version;
}
