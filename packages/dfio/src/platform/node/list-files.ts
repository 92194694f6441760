import { fileURLToPath } from "node:url";
import type { Listing } from "../listing.ts";
import { fileError } from "./file-error.ts";

/** The files under a folder, or those that a glob matches, by path. Undefined for any other location. */
export async function listFiles(location: string | URL): Promise<Listing | undefined> {
  const path = typeof location === "string" ? location : fileURLToPath(location);
  const [fs, { isAbsolute, join, sep }] = await Promise.all([import("node:fs"), import("node:path")]);
  const exists = fs.existsSync(path);
  if (exists ? !fs.statSync(path).isDirectory() : typeof location !== "string" || !/[*?[{]/.test(path))
    return undefined;

  // As much of a path as names a real folder is no pattern. Nor is `[1]`, which offers no choice.
  const ends = Array.from(path.matchAll(sep === "/" ? /\//g : /[/\\]/g), ({ index }) => index + 1);
  const end = exists ? path.length : (ends.findLast((length) => fs.existsSync(path.slice(0, length))) ?? 0);
  const folder = path.slice(0, end) || ".";
  const pattern = exists
    ? "**"
    : path
        .slice(end)
        .replaceAll(sep, "/")
        .replace(/\[\w\]|[()!]/g, (text) => text.replace(/\W/g, "\\$&"));
  const { glob } = await import("tinyglobby");
  const options = { cwd: folder, onlyFiles: false, expandDirectories: false };
  const names = isAbsolute(pattern) ? [] : (await glob(pattern, options)).sort();
  const files = names.flatMap((name) => {
    const file = join(folder, name);
    try {
      const stats = fs.statSync(file);
      // The library passes over a folder that it may not read, whose rows would be lost.
      if (stats.isDirectory() && exists) fs.accessSync(file, fs.constants.R_OK | fs.constants.X_OK);
      return stats.isDirectory() ? [] : { path: file, name, size: stats.size };
    } catch (cause) {
      throw fileError("read", file, cause);
    }
  });
  return { path, isFolder: exists, files };
}
