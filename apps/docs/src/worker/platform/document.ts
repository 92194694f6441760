// What the runtime's build puts in place of Node's own modules for `saveDocument`, which is written for Node.
import { Buffer } from "buffer";
import { findFile, readWhole, whyNoFile } from "../files.ts";

export { dirname, join, parse, resolve } from "pathe";
export { Buffer };

export const fileURLToPath = (url: URL): string => decodeURIComponent(url.pathname);
export const unescape = decodeURIComponent;

/** A package's files are served beside the worker. */
export const createRequire = () => ({ resolve: (name: string): URL => new URL(name, location.href) });

export async function readFile(path: string | URL): Promise<Buffer> {
  if (path instanceof URL) {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`Can't load ${path.href}: HTTP ${response.status}.`);
    return Buffer.from(await response.arrayBuffer());
  }
  const file = findFile(path);
  if (!file) throw new Error(whyNoFile(path).replace(/\.$/, ""));
  return Buffer.from(await readWhole(file));
}

export async function mkdir(folder: string): Promise<void> {
  if (folder.endsWith("_files"))
    throw new Error("Markdown keeps its figures in a folder, which a browser cannot write. Save it as .docx or .html.");
}
