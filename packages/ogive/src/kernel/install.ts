import { mkdir } from "node:fs/promises";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { writeFile } from "@ogive/dfio/internal";
import { escapeTerminal } from "@ogive/display/internal";
import { loadZeroMq } from "./zeromq.ts";

/** Where Jupyter looks for a user's kernels ("Common Directories and File Locations" in its manual). */
function userDataFolder(): string {
  const { JUPYTER_DATA_DIR, APPDATA, XDG_DATA_HOME } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return join(homedir(), "Library", "Jupyter");
  if (process.platform === "win32") return APPDATA ? join(APPDATA, "jupyter") : join(homedir(), ".jupyter", "data");
  return join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "jupyter");
}

/** Registers this copy of Ogive, on this copy of Node, as the kernel `ogive`. */
export async function installKernel(prefix: string | undefined): Promise<void> {
  if (prefix === "") throw new RangeError("--prefix needs a folder, but it is empty.");
  const data = prefix === undefined ? userDataFolder() : join(prefix, "share", "jupyter");
  const folder = resolve(data, "kernels", "ogive");
  const command = join(createRequire(import.meta.url).resolve("ogive/package.json"), "..", "bin.js");
  const specification = {
    argv: [process.execPath, command, "kernel", "start", "{connection_file}"],
    display_name: "Ogive (TypeScript)",
    language: "typescript",
    interrupt_mode: "message",
  };
  await mkdir(folder, { recursive: true }).catch((cause: Error) => {
    throw new Error(`Can't install the kernel in ${folder}: ${cause.message}`, { cause });
  });
  const text = `${JSON.stringify(specification, null, 2)}\n`;
  await writeFile(join(folder, "kernel.json"), new TextEncoder().encode(text), {});
  console.log(`Installed the kernel "${specification.display_name}" in ${escapeTerminal(folder)}`);
  await loadZeroMq().catch(({ message }: Error) => console.warn(`Warning: ${message}`));
}
