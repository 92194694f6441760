import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE = fileURLToPath(new URL("../..", import.meta.url));
export const REPOSITORY = join(SITE, "../..");
export const DOCS = join(REPOSITORY, "docs");
export const DIST = join(SITE, "dist");

/** Pages that the build writes. They are served as if they lay in `docs/`. */
export const PAGES = join(DOCS, "generated");

/** Lists that one step of the build leaves for another. */
export const GENERATED = join(SITE, "generated");

/** Files that are served as they are. */
export const PUBLIC = join(GENERATED, "public");

/** The files of the repository that the site serves too, for readers who have no clone. */
export const DOWNLOADS = ["examples/colon.sav"];

export function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export function empty(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}
