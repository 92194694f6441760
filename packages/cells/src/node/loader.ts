import { createRequire, isBuiltin, register } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Loader } from "../run.ts";
import { waits } from "../waits.ts";
import { CELL_SCHEME, isOgive, WAITS } from "./requests.ts";

/** The options of {@link nodeLoader}. */
export interface NodeLoaderOptions {
  /** Where relative paths start, and packages are looked for. */
  folder: string;
  /** The address of a module that can import `ogive`. Cells and their files get that copy, wherever they are. */
  home: string;
}

let isRegistered = false;

/**
 * Loads Node's modules, packages, and local files of JavaScript, TypeScript or JSON. Once a local file has changed, the
 * next import loads it again.
 *
 * @example
 * import { runCell } from "@ogive/cells";
 * import { nodeLoader } from "@ogive/cells/node";
 * const load = nodeLoader({ folder: ".", home: import.meta.url });
 * await runCell('import { extname } from "node:path"; extname("a.csv")', { load }); // => ".csv"
 */
export function nodeLoader({ folder, home }: NodeLoaderOptions): Loader {
  const dirname = resolve(folder);
  const url = pathToFileURL(join(dirname, "[cell]")).href;
  function load(name: string): Promise<unknown> {
    if (isBuiltin(name)) return import(name);
    if (isOgive(name)) return import(pathToFileURL(createRequire(home).resolve(name)).href);
    // Hooks slow every later import, so they wait until they are needed.
    if (!isRegistered) register("#hooks", import.meta.url, { data: home });
    isRegistered = true;
    Reflect.set(globalThis, Symbol.for(WAITS), waits);
    return import(CELL_SCHEME + new URLSearchParams({ name, from: url }).toString());
  }
  return Object.assign(load, { meta: { url, dirname } });
}
