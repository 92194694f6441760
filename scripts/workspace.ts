import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The repository's top folder. */
export const root = join(import.meta.dirname, "..");

/** The fields of a package.json that the scripts read. */
export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** A published package. */
export interface Package extends Manifest {
  folder: string;
}

function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

export function packages(): Package[] {
  return readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ ...readManifest(folder), folder }));
}

/** The files below a folder whose names end in `extension`. */
export function filesIn(folder: string, extension: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith(extension) ? [path] : [];
    return /^(node_modules|generated|\..*)$/.test(entry.name) ? [] : filesIn(path, extension);
  });
}
